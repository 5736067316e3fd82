import { parseIfValid } from "@/lib/common/format";
import type { PortalFigure } from "@/lib/model/attendance";
import { dateSchema } from "@/lib/model/time";
import { formatDate } from "@/lib/schedule/calendar/date";
import type { Moment, Subject } from "./subjects";

export type FigureValues = Record<"attended" | "held" | "date", string>;

const isCount = (typed: string) => /^\d{1,3}$/.test(typed.trim());

export function problemsOfFigure(
  { attended, held, date }: FigureValues,
  firstDay: string,
  today: string,
): Partial<FigureValues> {
  const problems: Partial<FigureValues> = {};
  if (!isCount(held)) problems.held = "Type a whole number, from 0 to 999.";
  if (!isCount(attended)) problems.attended = "Type a whole number, from 0 to 999.";
  else if (isCount(held) && Number(attended) > Number(held))
    problems.attended = "That is more than were held.";
  if (!parseIfValid(dateSchema, date) || date < firstDay || date > today)
    problems.date = `Choose a day from ${formatDate(firstDay)}, when classes began, to today.`;
  return problems;
}

/** Today's figure cannot hold the classes that are still to come today. */
export function figureOf(
  { subjectId, fullCode, types }: Subject,
  { attended, held, date }: FigureValues,
  now: Moment,
): PortalFigure {
  const time = date === now.date ? now.time : "23:59";
  return { subjectId, fullCode, types, date, time, attended: Number(attended), held: Number(held) };
}
