import { parseArgs } from "node:util";
import { expandFolders } from "@/lib/terms/import/files";
import { campusOption, dateOption, termOption, yearOption } from "@/lib/terms/import/options";
import { publishFiles } from "@/lib/terms/import/publish-files";
import { asText, outlineOfImport } from "@/lib/terms/import/report-text";
import { flag, print, text } from "./command";

export const help = `Usage: jiit-timetable import PATH... [OPTIONS]

Publishes timetables, lists of faculty, electives or rooms, curricula, academic calendars, date sheets, notices
and corrections to the folder in TIMETABLE_DATA (default: timetable-data), in any order. A path may be a
folder. A running server offers them at once. A list replaces the one with its file's name.

  --date 2026-01-20    The day from which a revision holds. Default: the day in its title, else today
  --term EVEN26        Overrules the title; of a calendar's two terms, takes this one.
                       Also says the term of a list that names none
  --campus 62          Overrules the title: 62, 128, BCA or another programme's name.
                       Also says whose a list of faculty or rooms is, or a calendar that is imported alone
  --year N             The year's sheet, in a file with several; else it overrules the title
  --sheet NAME         Takes this tab alone
  --corrections FILE   Cells retyped on the review page; may be repeated
  --allow-removal      Takes a calendar that lacks many of the published holidays
  --json               {folder, files, terms, renamed}: what was understood and published

If any file cannot be read, nothing is published.`;

const options = {
  date: text,
  term: text,
  campus: text,
  year: text,
  sheet: text,
  corrections: { type: "string", multiple: true },
  "allow-removal": flag,
  json: flag,
} as const;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  if (positionals.length === 0) throw new Error(`Name a file to import.\n\n${help}`);
  const choices = {
    date: dateOption(values.date),
    term: termOption(values.term),
    campus: campusOption(values.campus),
    year: yearOption(values.year),
    sheet: values.sheet,
    corrections: values.corrections,
    allowRemoval: values["allow-removal"],
  };
  const files = await expandFolders(positionals);
  const report = await publishFiles(
    files.map((file) => ({ file })),
    choices,
  );
  await print(values.json ? JSON.stringify(report) : asText(outlineOfImport(report)));
}
