import ICAL from "ical.js";

export function icsEvents(text: string) {
  return new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents("vevent")
    .map((part) => new ICAL.Event(part, { exceptions: [] }));
}

/** Every occurrence by ical.js, which shares no code with the writer, as "UTC start UTC end summary". */
export function expandIcs(text: string, { withRoom = false } = {}) {
  const occurrences = icsEvents(text).flatMap((event) => {
    if (event.startDate.isDate) return `${event.startDate} ${event.endDate} ${event.summary}`;
    const found: string[] = [];
    const starts = event.iterator();
    for (let start = starts.next(); start; start = starts.next()) {
      const [from, to] = [0, event.duration.toSeconds()].map((after) =>
        new Date((start.toUnixTime() + after) * 1000).toISOString(),
      );
      found.push(`${from} ${to} ${event.summary}${withRoom ? ` in ${event.location ?? ""}` : ""}`);
    }
    return found;
  });
  return occurrences.sort();
}

/** The same for the events of a Google calendar, each written out as Google reads it. */
export function expandGoogle(events, options) {
  const at = (name, { date, dateTime }) =>
    date
      ? `${name};VALUE=DATE:${date.replaceAll("-", "")}`
      : `${name};TZID=Asia/Kolkata:${dateTime.slice(0, 19).replace(/[-:]/g, "")}`;
  const zone = [
    "TZID:Asia/Kolkata",
    "BEGIN:STANDARD",
    "DTSTART:19700101T000000",
    "TZOFFSETFROM:+0530",
    "TZOFFSETTO:+0530",
    "END:STANDARD",
  ];
  const part = (name, lines) => [`BEGIN:${name}`, ...lines, `END:${name}`];
  const parts = events.flatMap(({ id, start, end, summary, location, recurrence = [] }) =>
    part("VEVENT", [
      `UID:${id}`,
      at("DTSTART", start),
      at("DTEND", end),
      `SUMMARY:${summary}`,
      `LOCATION:${location}`,
      ...recurrence,
    ]),
  );
  return expandIcs(part("VCALENDAR", [...part("VTIMEZONE", zone), ...parts]).join("\r\n"), options);
}
