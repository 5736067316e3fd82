import { parseArgs } from "node:util";
import { messageOf } from "@/lib/common/words";
import type { TermCalendar } from "@/lib/model/dates";
import { describeLink } from "@/lib/model/link";
import { termNamed } from "@/lib/reading/documents/dates/written/period";
import { byRange, formatDate, indiaNow } from "@/lib/model/date";
import { datesOfSheet, describeNotice } from "@/lib/schedule/calendar/term-dates";
import { inForceOn } from "@/lib/schedule/revisions/in-force";
import { revisionsOf, type PublishedSheet } from "@/lib/terms/format/manifest";
import { asText, lines, type Outline } from "@/lib/terms/import/report-text";
import { calendarOf, catalogOf } from "@/lib/terms/server/load-parts";
import { openTerm, publishedIds, type ServedTerm } from "@/lib/terms/server/served-terms";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { fail, flag, print } from "./command";

export const help = `Usage: jiit-timetable status [--json]

Lists the terms in TIMETABLE_DATA, with each sheet's id and revisions.

  --json   {terms: [{id, sheets: [{id, revisions: [{date}]}]}], damaged}, the oldest revision first`;

async function statusOfSheet(term: ServedTerm, calendar: TermCalendar, sheet: PublishedSheet) {
  const { id, campus, year } = sheet;
  const all = revisionsOf(sheet);
  const today = indiaNow(Date.now()).date;
  // A sheet may be revised before its term begins.
  const starts = [
    datesOfSheet(calendar, sheet)?.firstDay ?? termNamed(term.id)?.from ?? all[0]?.importedOn,
    all[1]?.date,
  ];
  const start = starts.filter((day) => typeof day === "string").sort()[0] ?? null;
  const revisions = all.map(async (revision) => {
    const { fileName, classes } = await catalogOf({ term, sheet: { ...revision, id } });
    const { date, version } = revision;
    return {
      date: date ?? start,
      inForce: revision === inForceOn(all, today),
      file: fileName,
      classes: classes.length,
      version,
    };
  });
  return { id, sheet: sheet.sheet, campus, year, revisions: await Promise.all(revisions) };
}

async function statusOfTerm(id: string) {
  const term = await openTerm(id);
  const calendar = await calendarOf(term);
  const { dates, exams, notices = [] } = calendar;
  return {
    id,
    sheets: await Promise.all(term.manifest.sheets.map((sheet) => statusOfSheet(term, calendar, sheet))),
    dates: dates && { firstDay: dates.firstDay, lastDay: dates.lastDay, closures: dates.closures.length },
    exams: exams.length,
    notices,
  };
}

export async function readStatus() {
  const ids = publishedIds();
  const results = await Promise.allSettled(ids.map(statusOfTerm));
  return {
    folder: dataFolder(),
    terms: results.flatMap((result) => (result.status === "fulfilled" ? result.value : [])),
    damaged: results.flatMap((result, at) =>
      result.status === "rejected" ? { id: ids[at]!, why: messageOf(result.reason) } : [],
    ),
  };
}

export function outlineOfStatus({ terms }: Awaited<ReturnType<typeof readStatus>>): Outline[] {
  return terms.map(({ id, sheets, dates, exams, notices }) => ({
    text: id,
    folded: true,
    below: lines(
      ...sheets.map((sheet) => ({
        text: `${sheet.id}: ${describeLink({ ...sheet, batch: null })}`,
        below: sheet.revisions.map(({ date, inForce, file, classes }, at) => ({
          text: `From ${at > 0 && date ? formatDate(date) : "the term's start"}: ${file}, classes ${classes}${inForce ? " (in force)" : ""}`,
        })),
      })),
      dates ? `Dates: ${dates.firstDay} to ${dates.lastDay}` : "Dates: none",
      `Exams: ${exams}`,
      notices.length > 0 && {
        text: "Notices",
        below: lines(...[...notices].sort(byRange).map(describeNotice)),
      },
    ),
  }));
}

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { json: flag } });
  const status = await readStatus();
  await print(
    values.json
      ? JSON.stringify(status)
      : asText(outlineOfStatus(status)) || `No term is served from ${status.folder}.`,
  );
  for (const { why } of status.damaged) fail(why);
}
