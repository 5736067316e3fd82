import { parseIfValid } from "@/lib/common/format";
import type { PortalFigure } from "@/lib/model/attendance";
import { dateSchema } from "@/lib/model/time";
import { formatDate } from "@/lib/schedule/calendar/date";
import type { Moment } from "./lessons";
import type { Subject } from "./subjects";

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

/** The form opens on the subject's own figure, so that mending a typo does not make it cover later marks. */
export function valuesOfFigure({ figures }: Subject, today: string): FigureValues {
  const date = figures[0]?.date;
  if (!date || figures.some((figure) => figure.date !== date)) return { attended: "", held: "", date: today };
  const total = (field: "attended" | "held") =>
    String(figures.reduce((sum, figure) => sum + figure[field], 0));
  return { attended: total("attended"), held: total("held"), date };
}

/** Today's figure cannot hold the classes that are still to come today. A mended one keeps its time. */
export function figureOf(
  { subjectId, fullCode, types, figures }: Subject,
  { attended, held, date }: FigureValues,
  now: Moment,
): PortalFigure {
  const time = figures.find((old) => old.date === date)?.time ?? (date === now.date ? now.time : "23:59");
  const counts = { attended: Number(attended), held: Number(held) };
  return { id: `${subjectId} ${types}`, subjectId, fullCode, types, date, time, ...counts };
}
