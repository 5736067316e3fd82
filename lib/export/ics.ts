import ical, {
  escape,
  ICalAlarmType,
  ICalEventClass,
  ICalEventStatus,
  ICalEventTransparency,
  type ICalLuxonDateTimeStub,
} from "ical-generator";
import { addDays, INDIA_ZONE, instantOf } from "@/lib/model/date";
import type { CalendarEvent } from "./calendar-events";
import { printable } from "./wording";

const INDIA_VTIMEZONE = `BEGIN:VTIMEZONE
TZID:${INDIA_ZONE}
BEGIN:STANDARD
DTSTART:19700101T000000
TZOFFSETFROM:+0530
TZOFFSETTO:+0530
TZNAME:IST
END:STANDARD
END:VTIMEZONE`;

const REFRESH_SECONDS = 6 * 3600;
const MINUTE_MS = 60_000;
/** DTSTAMP is this plus a minute for each step of SEQUENCE: it rises with a revision, and never otherwise. */
const FIRST_STAMP = Date.UTC(2025, 0, 1);

/** The `sequence` for a file saved at that instant, so that a later file updates an earlier one's events. */
export function sequenceAt(instant: number): number {
  return Math.max(0, Math.floor((instant - FIRST_STAMP) / MINUTE_MS));
}

/**
 * ical-generator reads Dates and strings in the host's zone, where summer time leaves some hours out.
 * From a Luxon-like value it takes the digits as they are.
 */
function wallClock(date: string, time: string): ICalLuxonDateTimeStub {
  const value: ICalLuxonDateTimeStub = {
    isValid: true,
    zone: { type: "iana" },
    setZone: () => value,
    toFormat: (format) => (format === "HHmmss" ? `${time}00` : date).replace(/\D/g, ""),
    toJSDate: () => instantOf(date, time),
    toJSON: () => `${date}T${time}`,
  };
  return value;
}

export interface IcsOptions {
  name: string;
  description?: string;
  /** Minutes before each event. */
  reminder?: number | null;
  /** Asks subscribers to come back. */
  feed?: boolean;
}

/** The same events always give the same text. */
export function toIcs(
  events: readonly CalendarEvent[],
  { name, description = "", reminder = null, feed = false }: IcsOptions,
): string {
  const calendar = ical({
    prodId: "//JIIT Timetable//Timetable//EN",
    // The library escapes events' text, but not these.
    name: escape(printable(name), false),
    description: escape(printable(description), false) || null,
    // With a name here, the library would write DTSTAMP in local time.
    timezone: { name: null, generator: () => INDIA_VTIMEZONE },
    ttl: feed ? REFRESH_SECONDS : null,
  });
  for (const event of events) {
    const { lastDate } = event;
    calendar.createEvent({
      id: event.uid,
      sequence: event.sequence,
      stamp: new Date(FIRST_STAMP + event.sequence * MINUTE_MS),
      timezone: INDIA_ZONE,
      start: wallClock(event.date, event.start),
      end: wallClock(lastDate ? addDays(lastDate, 1) : event.date, event.end),
      ...(lastDate && { allDay: true, transparency: ICalEventTransparency.TRANSPARENT }),
      repeating: event.recurrence.join("\n") || null,
      summary: event.title,
      location: event.location || null,
      description: event.description || null,
      // Google shows a subscriber a private event as "Busy", with no title.
      class: feed ? null : ICalEventClass.PRIVATE,
      status: event.tentative ? ICalEventStatus.TENTATIVE : ICalEventStatus.CONFIRMED,
      alarms: reminder === null || lastDate ? [] : [{ type: ICalAlarmType.display, trigger: reminder * 60 }],
    });
  }
  const text = `${calendar.toString()}\r\n`;
  // A calendar must hold a component, and the library writes the zone only for an event in it.
  return text.includes("\r\nBEGIN:VTIMEZONE\r\n")
    ? text
    : text.replace(/END:VCALENDAR\r\n$/, `${INDIA_VTIMEZONE.replaceAll("\n", "\r\n")}\r\n$&`);
}
