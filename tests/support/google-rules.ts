import ICAL from "ical.js";

export interface GoogleEvent {
  id: string;
  status?: string;
  summary?: string;
  description?: string;
  visibility?: string;
  iCalUID?: string;
  colorId?: string;
  sequence?: number;
  recurringEventId?: string;
  start?: { dateTime: string; date?: string; timeZone?: string };
  end?: { dateTime: string; date?: string; timeZone?: string };
  recurrence?: string[];
  reminders?: { useDefault: boolean; overrides?: { method: string; minutes: number }[] };
  extendedProperties?: { private?: Record<string, string> };
}

function brokenRecurrence({ start, end, recurrence = [] }: GoogleEvent) {
  if (recurrence.length > 0 && !(start?.timeZone && end?.timeZone))
    return "a recurring event needs a time zone";
  if (recurrence.length === 0) return;
  const first = start!.dateTime.slice(0, 19);
  for (const line of recurrence) {
    if (line.startsWith("RRULE:")) {
      if (/UNTIL=(?!\d{8}T\d{6}Z)/.test(line) || /UNTIL.*COUNT|COUNT.*UNTIL/.test(line))
        return "UNTIL must be in UTC, without COUNT";
      const byDay = ICAL.Recur.fromString(line.slice(6)).parts.BYDAY;
      const weekday = ICAL.Recur.numericDayToIcalDay(ICAL.Time.fromDateTimeString(first).dayOfWeek());
      if (byDay && !byDay.includes(weekday)) return "the start does not fit the rule";
    } else {
      const dates = line.split(`DATE;TZID=${start!.timeZone}:`)[1]?.split(",");
      const time = first.slice(10).replaceAll(":", "");
      if (!/^(EX|R)DATE/.test(line) || !dates?.every((date) => date.endsWith(time)))
        return `bad recurrence line ${line}`;
    }
  }
}

/** Which documented rule of Google Calendar v3 the event breaks, if any. */
export function brokenRule(event: GoogleEvent) {
  const { useDefault, overrides = [] } = event.reminders ?? {};
  if (!/^[0-9a-v]{5,1024}$/.test(event.id)) return "an id is 5 to 1024 of 0-9a-v";
  if (event.iCalUID) return "id and iCalUID cannot both be sent";
  const [start, end] = [event.start, event.end].map((at) => Date.parse(at?.dateTime ?? at?.date));
  if (!(start < end)) return "empty time range";
  if (event.colorId && !/^([1-9]|1[01])$/.test(event.colorId)) return "unknown colour";
  if (/[<>]|&(?!amp;|lt;|gt;)/.test(event.description ?? "")) return "the description would be read as HTML";
  if (overrides.length > (useDefault ? 0 : 5)) return "too many reminders";
  if (
    overrides.some(({ method, minutes }) => !/^(popup|email)$/.test(method) || minutes < 0 || minutes > 40320)
  )
    return "bad reminder";
  return brokenRecurrence(event);
}

/** Google silently drops long keys and cuts long values. */
export function asStored(event: GoogleEvent): GoogleEvent {
  const kept = Object.entries(event.extendedProperties?.private ?? {})
    .filter(([key]) => key.length <= 44)
    .map(([key, value]) => [key, value.slice(0, 1024)]);
  return { status: "confirmed", ...event, extendedProperties: { private: Object.fromEntries(kept) } };
}

/** Stands in for Google Identity Services. The server decides how each sign-in ends. */
export const SIGN_IN_SCRIPT = `window.google = { accounts: { oauth2: {
  hasGrantedAllScopes: (response, ...scopes) => scopes.every((scope) => response.scope.split(" ").includes(scope)),
  initTokenClient: ({ client_id, scope, callback, error_callback }) => ({
    async requestAccessToken() {
      if (!navigator.userActivation.isActive) return error_callback({ type: "popup_failed_to_open" });
      const response = await fetch("https://accounts.google.com/gsi/token?" + new URLSearchParams({ client_id, scope }));
      const answer = await response.json();
      (answer.type ? error_callback : callback)(answer);
    },
  }),
} } };`;
