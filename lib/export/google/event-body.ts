import { hashText } from "@/lib/common/hash";
import type { CalendarEvent } from "@/lib/export/calendar-events";
import type { Color } from "@/lib/model/entry";
import { addDays, INDIA_ZONE } from "@/lib/model/date";

/** On every event that a sync makes. Nothing without it is read, changed or removed. */
export const APP_MARK = "jiit-timetable";

/** Google's banana, sage, grape, flamingo, peacock, basil, tangerine, blueberry, lavender and graphite. */
const COLOR_IDS: Record<Color, string> = {
  amber: "5",
  teal: "2",
  violet: "3",
  rose: "4",
  sky: "7",
  lime: "10",
  orange: "6",
  indigo: "9",
  orchid: "1",
  slate: "8",
};
const TOMATO = "11";

export interface EventBody {
  summary: string;
  start: { dateTime?: string; date?: string };
  extendedProperties: { private: { app: string; uid: string; contentHash: string } };
}

/** Google reads a description as HTML. */
function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

export function eventBody(event: CalendarEvent, reminder: number | null): EventBody {
  const at = (time: string) => ({ dateTime: `${event.date}T${time}:00+05:30`, timeZone: INDIA_ZONE });
  const { lastDate } = event;
  const content = {
    summary: event.title,
    location: event.location,
    description: escapeHtml(event.description),
    start: lastDate ? { date: event.date } : at(event.start),
    end: lastDate ? { date: addDays(lastDate, 1) } : at(event.end),
    transparency: lastDate && "transparent",
    recurrence: event.recurrence.length > 0 ? event.recurrence : undefined,
    colorId: event.color ? COLOR_IDS[event.color] : TOMATO,
    visibility: "private",
    // Writing this status also restores an event that was deleted.
    status: "confirmed",
    reminders: {
      useDefault: false,
      overrides: reminder === null || lastDate ? [] : [{ method: "popup", minutes: reminder }],
    },
  };
  // Google rewrites what it stores, so a change is told by a hash of what was sent.
  const contentHash = hashText(JSON.stringify(content));
  return { ...content, extendedProperties: { private: { app: APP_MARK, uid: event.uid, contentHash } } };
}
