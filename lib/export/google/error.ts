const MESSAGES = {
  "sign-in-unavailable":
    "Google's sign-in could not be loaded. Check your connection, or allow it in your content blocker.",
  "popup-blocked": "Your browser blocked Google's sign-in window. Allow pop-ups for this site and try again.",
  "popup-closed": "The sign-in window was closed before it finished. Sign in again when you are ready.",
  "consent-refused":
    "Google Calendar access was not given. To sync, sign in again and leave the calendar permission ticked.",
  "sign-in-failed": "Google could not sign you in. Try again, or use the calendar file.",
  expired: "Your Google sign-in has expired. Sign in again to go on from where it stopped.",
  offline: "Google could not be reached. Check your connection; the sync goes on from where it stopped.",
  busy: "Google is busy. Wait a minute; the sync goes on from where it stopped.",
  quota:
    "Google's usage limit for this account has been reached. Try again in a few hours, or use the calendar file.",
  "calendar-unsure":
    "Google did not say whether it made the calendar. Look in Google Calendar: if an empty one of this name is there, delete it. Then try again.",
  missing: "The calendar was deleted during the sync. Try again to make a new one.",
  duplicate: "Google already has this event. Try again.",
  forbidden: "Google refused the change. Use the calendar file instead.",
  rejected: "Google did not accept the request. Use the calendar file instead.",
};

export type Fault = keyof typeof MESSAGES;

/** Its message is for the student: the cause, and the way out. */
export class GoogleError extends Error {
  constructor(
    readonly fault: Fault,
    detail?: string,
    options?: ErrorOptions,
  ) {
    super(detail ? `${MESSAGES[fault]} Google said: “${detail}”` : MESSAGES[fault], options);
  }
}

/** Resolves to the GoogleError, instead of rejecting, if its fault is one of `faults`. */
export function expecting<T>(request: Promise<T>, ...faults: Fault[]): Promise<T | GoogleError> {
  return request.catch((error: unknown) =>
    error instanceof GoogleError && faults.includes(error.fault) ? error : Promise.reject(error),
  );
}
