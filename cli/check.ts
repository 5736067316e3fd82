import { parseArgs } from "node:util";
import { countOf } from "@/lib/common/words";
import { problemsCsv } from "@/lib/export/problems-csv";
import { describeLink } from "@/lib/model/link";
import { findBookedAcross } from "@/lib/reading/check/booked-twice";
import { checkSheet } from "@/lib/reading/check/check-sheet";
import { findDoubts } from "@/lib/reading/check/doubts";
import { PROBLEM_KINDS } from "@/lib/reading/check/problem";
import { termOption } from "@/lib/terms/import/options";
import { asText, lines, outlineOfProblems } from "@/lib/terms/import/report-text";
import { catalogOf } from "@/lib/terms/server/load-parts";
import { openTerm } from "@/lib/terms/server/served-terms";
import { flag, print, text } from "./command";

export const help = `Usage: jiit-timetable check --term EVEN26 [--json | --csv]

Lists what is wrong in the latest revision of each of a term's sheets, with the cells: batches, rooms and
teachers booked twice, hours unlike other batches', unnamed subjects and unread cells. A room or
teacher that two sheets of one sector book at once is listed under both. First comes what is still
doubtful, with the most students first: names, and teachers or rooms that may be one.

  --json   {problems: [{kind, sheet, cells, why}]}, with other: {sheet, cells} where two sheets disagree,
           and doubts: [{kind, sheet, cells, why, batches}]
  --csv    The problems, as a table for the timetable office`;

const options = { term: text, json: flag, csv: flag };

export async function run(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options });
  const id = termOption(values.term);
  if (!id) throw new Error(`Name a term with --term.\n\n${help}`);
  const term = await openTerm(id);
  const read = await Promise.all(
    term.manifest.sheets.map(async (sheet) => ({
      id: sheet.id,
      label: describeLink({ ...sheet, batch: null }),
      campus: sheet.campus,
      year: sheet.year,
      catalog: await catalogOf({ term, sheet }),
    })),
  );
  const across = findBookedAcross(read);
  const kinds = Object.keys(PROBLEM_KINDS);
  const sheets = read.map(({ id, label, catalog }) => ({
    id,
    name: label,
    problems: [...checkSheet(catalog), ...(across.get(id) ?? [])].sort(
      (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind),
    ),
  }));
  const doubts = findDoubts(read).map(({ kind, sheet, cells, why, batches = 1 }) => ({
    kind,
    sheet,
    cells,
    why,
    batches,
  }));
  if (values.json) {
    const problems = sheets.flatMap(({ id, problems }) =>
      problems.map(({ kind, cells, why, other }) => ({ kind, sheet: id, cells, why, other })),
    );
    return print(JSON.stringify({ problems, doubts }));
  }
  if (values.csv)
    return print(
      problemsCsv(
        sheets.flatMap(({ name, problems }) => problems.map((each) => ({ ...each, sheet: name }))),
      ).slice(0, -1),
    );
  const outline = sheets.map(({ id, name, problems }) => ({
    text: `${id}: ${name}`,
    below: problems.length > 0 ? outlineOfProblems(problems) : lines("Nothing found"),
  }));
  const doubtful = doubts.length > 0 && {
    text: `Still doubtful, with the most students first. Say what you know on the review page: ${doubts.length}`,
    below: doubts.map(({ sheet, why, batches }) => ({
      text: `${sheet}, about ${countOf(batches, "batch", "batches")}: ${why}`,
    })),
  };
  return print(asText([...lines(doubtful), ...outline]) || `${id} has no sheets.`);
}
