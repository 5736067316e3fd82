import { parseArgs } from "node:util";
import { oneLine } from "@/lib/common/words";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { expandFolders } from "@/lib/terms/import/files";
import { campusOption, dateOption, termOption, yearOption } from "@/lib/terms/import/options";
import { publishFiles } from "@/lib/terms/import/publish-files";
import { judgeFiles, readPaths } from "@/lib/terms/import/read-files";
import { asText, outlineOfImport } from "@/lib/terms/import/report-text";
import { HOLD_KINDS, type Answers, type HoldKind } from "@/lib/terms/judge/clean-file";
import type { Verdict } from "@/lib/terms/judge/judge";
import type { ReadFile } from "@/lib/terms/judge/read-upload";
import { checkWritable } from "@/lib/terms/publish/update-term";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { flag, print, text } from "./command";

export const help = `Usage: jiit-timetable import PATH... [OPTIONS]

Publishes timetables, lists of faculty, electives or rooms, curricula, academic calendars, date sheets, notices
and corrections to the folder in TIMETABLE_DATA (default: timetable-data), in any order. A path may be a
folder, or a file from the Publish page. A running server offers them at once. A list replaces the one with its file's name.

  --date 2026-01-20    The day from which a revision holds. Default: the day that its name starts with,
                       else the day in its title, else today
  --term EVEN26        Overrules the title; of a calendar's two terms, takes this one.
                       Also says the term of a list that names none
  --campus 62          Overrules the title: 62, 128, BCA or another programme's name.
                       Also says whose a list of faculty or rooms is, or a calendar that is imported alone
  --year N             The year's sheet, in a file with several; else it overrules the title
  --sheet NAME         Takes this tab alone
  --corrections FILE   Cells retyped on the review page; may be repeated
  --allow-removal      Takes a calendar that lacks many of the published holidays
  --force              Takes a file that is held
  --json               {folder, files, terms, renamed}: what was understood and published

A suspicious file is held: an old copy, one that replaces most of a sheet, one for a term that has ended, or one
that is mostly guesses. If any file is held or cannot be read, nothing is published.`;

const options = {
  date: text,
  term: text,
  campus: text,
  year: text,
  sheet: text,
  corrections: { type: "string", multiple: true },
  "allow-removal": flag,
  force: flag,
  json: flag,
} as const;

/** --corrections takes no other kind of file. */
function asCorrections(read: ReadFile): ReadFile {
  if (read.corrections || read.refusal) return read;
  const refusal = "This is not a corrections file. Export the corrections again from the review page.";
  return { file: read.file, refusal, notes: [] };
}

/** Why a file is not published, each reason with the flag that answers it. */
function reasonsOf({ read, questions, holds }: Verdict): string[] {
  if (read.refusal) return [read.refusal];
  const asked = questions.map(({ text, fields, tab }) => {
    const alone = tab === undefined ? "" : ", and --sheet to take this sheet alone";
    return `${text} Add ${fields.map((field) => `--${field}`).join(" and ")}${alone}.`;
  });
  const flagOf = (kind: HoldKind) => (kind === "removes-closures" ? "--allow-removal or --force" : "--force");
  return [...holds.map(({ kind, why }) => `Held. ${why} To take it anyway, add ${flagOf(kind)}.`), ...asked];
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  if (positionals.length === 0) throw new Error(`Name a file to import.\n\n${help}`);
  const answers: Answers = {
    date: dateOption(values.date),
    term: termOption(values.term),
    campus: campusOption(values.campus),
    year: yearOption(values.year),
    sheet: values.sheet,
    anyway: values.force ? [...HOLD_KINDS] : values["allow-removal"] ? ["removes-closures"] : [],
  };
  const paths = await expandFolders(positionals);
  await checkWritable(dataFolder());
  const engine = await createNodeEngine();
  const files = (await readPaths(engine, paths, answers)).flat();
  const flagged = (await readPaths(engine, values.corrections ?? [], {})).flat().map(asCorrections);
  const sharesAnswers = [answers.campus, answers.year].some((given) => given !== undefined);
  const verdicts = await judgeFiles([...files, ...flagged].map((file) => ({ ...file, sharesAnswers })));
  const stopped = verdicts.flatMap((verdict) =>
    reasonsOf(verdict).map((why) => `${verdict.read.file}: ${why}`),
  );
  if (stopped.length > 0) throw new Error([...stopped.map(oneLine), "Nothing was published."].join("\n"));
  const report = await publishFiles(engine, verdicts);
  report.files = report.files.slice(0, files.length);
  await print(values.json ? JSON.stringify(report) : asText(outlineOfImport(report)));
}
