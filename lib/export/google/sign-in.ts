import { GoogleError, type Fault } from "./error";

const SCRIPT = "https://accounts.google.com/gsi/client";
/** Reaches only the calendars that this app made. */
const SCOPE = "https://www.googleapis.com/auth/calendar.app.created";

const POPUP_FAULTS: Record<string, Fault> = {
  popup_failed_to_open: "popup-blocked",
  popup_closed: "popup-closed",
};

let loading: Promise<void> | null = null;

/** Call it ahead of the click: the popup opens only straight from a gesture. */
export function loadSignIn(): Promise<void> {
  loading ??= new Promise((resolve, reject) => {
    const script = Object.assign(document.createElement("script"), { src: SCRIPT });
    script.onload = () => resolve();
    script.onerror = () => {
      script.remove();
      loading = null;
      reject(new GoogleError("sign-in-unavailable"));
    };
    document.head.append(script);
  });
  return loading;
}

/** The token lives in the caller's memory and is never stored. */
export function requestToken(clientId: string): Promise<string> {
  const { oauth2 } = google.accounts;
  return new Promise((resolve, reject) => {
    const callback = (response: google.accounts.oauth2.TokenResponse): void => {
      if (response.error && response.error !== "access_denied") {
        reject(new GoogleError("sign-in-failed", response.error_description || response.error));
      } else if (response.error || !oauth2.hasGrantedAllScopes(response, SCOPE)) {
        reject(new GoogleError("consent-refused"));
      } else {
        resolve(response.access_token);
      }
    };
    oauth2
      .initTokenClient({
        client_id: clientId,
        scope: SCOPE,
        include_granted_scopes: false,
        callback,
        error_callback: ({ type }) => reject(new GoogleError(POPUP_FAULTS[type] ?? "sign-in-failed")),
      })
      .requestAccessToken();
  });
}
