import ICAL from "ical.js";

export function icsEvents(text: string) {
  return new ICAL.Component(ICAL.parse(text))
    .getAllSubcomponents("vevent")
    .map((part) => new ICAL.Event(part, { exceptions: [] }));
}

/** Every occurrence by ical.js, which shares no code with the writer, as "UTC start UTC end summary". */
export function expandIcs(text: string) {
  const occurrences = icsEvents(text).flatMap((event) => {
    const found: string[] = [];
    const starts = event.iterator();
    for (let start = starts.next(); start; start = starts.next()) {
      const [from, to] = [0, event.duration.toSeconds()].map((after) =>
        new Date((start.toUnixTime() + after) * 1000).toISOString(),
      );
      found.push(`${from} ${to} ${event.summary}`);
    }
    return found;
  });
  return occurrences.sort();
}
