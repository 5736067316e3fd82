import * as z from "zod/mini";
import { parseIfValid } from "@/lib/common/format";
import { dateSchema } from "@/lib/model/time";
import { formatDate, weekdayOf } from "@/lib/model/date";
import { tidy, type DatesRows } from "./dates-rows";
import { parseTime } from "./written/times";

const day = z.object({ date: dateSchema });
const calendarRow = z.object({ summary: z.string(), start: day, end: z.nullish(day) });
const examRow = z.object({
  subject_code: z.nullish(z.string()),
  subject_name: z.nullish(z.string()),
  exam_date: z.string(),
  exam_time: z.string(),
  exam_day: z.nullish(z.string()),
});

/** Day first, as India writes dates; or ISO. */
function parseDate(text: string): string | undefined {
  const [, dayPart = "", month = "", year] = /^(\d\d?)[-/.](\d\d?)[-/.](\d{4})$/.exec(text) ?? [];
  return parseIfValid(
    dateSchema,
    year ? `${year}-${month.padStart(2, "0")}-${dayPart.padStart(2, "0")}` : text,
  );
}

/** Each returns why the row was left out, or null. */
function addLine(row: unknown, rows: DatesRows): string | null {
  const data = parseIfValid(calendarRow, row);
  if (!data) return "it needs a summary and dates like 2026-01-26";
  const [from, to] = [data.start.date, (data.end ?? data.start).date];
  if (to < from) return "it ends before it starts";
  rows.lines.push({ name: tidy(data.summary), from, to });
  return null;
}

function addExam(row: unknown, rows: DatesRows): string | null {
  const data = parseIfValid(examRow, row);
  if (!data) return "it needs an exam_date and an exam_time";
  const code = tidy(data.subject_code ?? "").toUpperCase();
  const name = tidy(data.subject_name ?? "") || code;
  const date = parseDate(tidy(data.exam_date));
  const [start, end] = tidy(data.exam_time)
    .split(/[-–]|\bto\b/)
    .map(parseTime);
  if (!name) return "it names no subject";
  if (!date) return `“${tidy(data.exam_date)}” is not a date like 11-05-2026`;
  if (!start) return `“${tidy(data.exam_time)}” is not a time like 10.00 AM`;
  const weekday = tidy(data.exam_day ?? "");
  if (!weekdayOf(date).toLowerCase().startsWith(weekday.slice(0, 3).toLowerCase())) {
    rows.notes.push(
      `${name} is listed for a ${weekday}, but its date is ${formatDate(date, "long")}. The date was used.`,
    );
  }
  rows.exams.push({ code, name, date, start, end: end && end > start ? end : null });
  return null;
}

export function readDatesJson(list: readonly unknown[]): DatesRows {
  const rows: DatesRows = { lines: [], exams: [], notes: [] };
  list.forEach((row, index) => {
    const fields: Record<string, unknown> = Object(row);
    const subject = fields.subject_name ?? fields.subject_code;
    const why = (subject ?? fields.exam_date) === undefined ? addLine(row, rows) : addExam(row, rows);
    const name = subject ?? fields.summary;
    if (why)
      rows.notes.push(
        `Row ${index + 1}${typeof name === "string" ? ` (${tidy(name)})` : ""} was left out: ${why}.`,
      );
  });
  return rows;
}
