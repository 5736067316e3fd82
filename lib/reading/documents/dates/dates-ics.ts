import ICAL from "ical.js";
import { addDays, indiaNow } from "@/lib/model/date";
import { asClosure } from "./classify-event";
import { tidy, type DatesRows } from "./dates-rows";
import { FULL_CODE } from "./written/codes";

interface WallTime {
  date: string;
  time: string;
}

/** A time without a zone is taken as India's. */
function inIndia(time: ICAL.Time): WallTime {
  if (!time.isDate && time.zone !== ICAL.Timezone.localTimezone) return indiaNow(time.toUnixTime() * 1000);
  const wall = time.toString();
  return { date: wall.slice(0, 10), time: wall.slice(11, 16) || "00:00" };
}

function hasUnknownZone({ component, startDate }: ICAL.Event): boolean {
  const zone = component.getFirstProperty("dtstart")?.getParameter("tzid");
  return (
    !!zone && startDate.zone === ICAL.Timezone.localTimezone && !/kolkata|calcutta|india/i.test(String(zone))
  );
}

function isTaggedHoliday({ component, description }: ICAL.Event): boolean {
  const categories = component.getAllProperties("categories").flatMap((property) => property.getValues());
  return [...categories, description].some((tag) => /^(?:public |gazetted )?holidays?\b/i.test(String(tag)));
}

function addEvent(event: ICAL.Event, name: string, rows: DatesRows): void {
  const [start, end] = [inIndia(event.startDate), inIndia(event.endDate)];
  // An .ics end is exclusive: midnight belongs to the day before.
  const last = end.time === "00:00" ? addDays(end.date, -1) : end.date;
  const line = {
    name,
    from: start.date,
    to: last < start.date ? start.date : last,
    holiday: isTaggedHoliday(event),
  };
  const code = FULL_CODE.exec(`${name} ${event.description ?? ""}`)?.[0] ?? "";
  const isSitting = !event.startDate.isDate && line.from === line.to;
  if (isSitting && (code || (/\bexam\b/i.test(name) && !asClosure(line) && !/before|after/i.test(name)))) {
    const subject = name
      .replace(code, "")
      .replace(/\(\)|^exam ?:| exam$/gi, "")
      .replace(/^[ :–-]+|[ :–-]+$/g, "");
    rows.exams.push({
      code,
      name: subject || code,
      date: start.date,
      start: start.time,
      end: end.time > start.time ? end.time : null,
    });
  } else {
    rows.lines.push(line);
  }
}

export function readDatesIcs(text: string): DatesRows {
  const rows: DatesRows = { lines: [], exams: [], notes: [] };
  for (const component of new ICAL.Component(ICAL.parse(text)).getAllSubcomponents("vevent")) {
    const event = new ICAL.Event(component, { exceptions: [] });
    const name = tidy(event.summary ?? "") || "Untitled";
    const leaveOut = (why: string): number => rows.notes.push(`“${name}” was left out: ${why}.`);
    if (!component.hasProperty("dtstart")) leaveOut("it has no date");
    else if (component.getFirstPropertyValue("status") === "CANCELLED") leaveOut("it is cancelled");
    else if (event.isRecurring()) leaveOut("it repeats, which holidays and exams do not");
    else if (hasUnknownZone(event)) leaveOut("the file does not define its time zone");
    else addEvent(event, name, rows);
  }
  return rows;
}
