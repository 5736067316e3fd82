import { toMinutes } from "@/lib/model/time";
import { quoted } from "@/lib/reading/documents/dates/wording";
import { findDates, textAround } from "@/lib/reading/documents/dates/written/dates";
import { findTimes, sessionIn, type Sitting } from "@/lib/reading/documents/dates/written/times";
import type { ParsedCell } from "./parts";

/** A second time further off than this is a length or another sitting, not the end. */
const LONGEST_PAPER_MINUTES = 210;
/** Exams are held by day: outside these hours, AM and PM were mixed up. */
const [EARLIEST, LATEST] = ["07:00", "20:00"];

/** The hours that the lines around the table give. */
export interface StatedHours {
  /** "Morning: 10 AM – 12 noon". */
  sessions: Map<string, Sitting>;
  /** "All papers start at 10 AM", where it is the only time. */
  forAll: Sitting | undefined;
}

export function statedHours(lines: string[]): StatedHours {
  const sessions = new Map<string, Sitting>();
  const all: Sitting[] = [];
  for (const line of lines) {
    const text = textAround(line, findDates(line)).join(" ");
    const times = findTimes(text);
    const before = textAround(
      text,
      times.map(({ index, length }) => ({ index, end: index + length })),
    );
    times.forEach(({ start, end }, at) => {
      if (/report|reach|enter|entry|seated|gate|updated|printed|generated|exported/i.test(before[at]!))
        return;
      const session = sessionIn(before[at]!);
      if (session) sessions.set(session, { start, end });
      if (session || /\btim(?:e|ing)|exam|paper|test/i.test(before[at]!)) all.push({ start, end });
    });
  }
  // Files call the later sitting by either name.
  const later = sessions.get("afternoon") ?? sessions.get("evening");
  if (later) for (const name of ["afternoon", "evening"]) sessions.set(name, sessions.get(name) ?? later);
  return { sessions, forAll: new Set(all.map(({ start }) => start)).size === 1 ? all[0] : undefined };
}

/** The time that neighbouring cells give together, such as "FN", "10:00" and "12:00"; or why they give none. */
export function sittingOf(cells: ParsedCell[], { sessions }: StatedHours): Sitting | string {
  const [first, second] = cells.flatMap(({ times }) => times);
  if (!first) {
    const { session = "", text, dates } = cells[0]!;
    return (
      sessions.get(session) ?? `the file gives no hours for “${quoted(textAround(text, dates).join(" "))}”`
    );
  }
  if (first.start < EARLIEST || first.start > LATEST)
    return `it would start at ${first.start}: check its AM or PM`;
  if (!second) return first;
  const length = toMinutes(second.start) - toMinutes(first.start);
  const isEnd = !first.end && length > 0 && (length <= LONGEST_PAPER_MINUTES || cells.at(-1)?.role === "end");
  if (isEnd) return { start: first.start, end: second.start };
  return cells.some(({ times }) => times.length > 1) ? "it has more than one time" : first;
}
