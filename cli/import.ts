import { parseArgs } from "node:util";
import { naturalOrder } from "@/lib/common/natural-order";
import { messageOf } from "@/lib/common/words";
import { decodeCorrections, type CorrectionsFile } from "@/lib/documents/corrections-file";
import { createNodeEngine } from "@/lib/engine/node";
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";
import { decodeText } from "@/lib/sheet/text";
import { storedTerms } from "@/lib/terms/publish/other-terms";
import { publishTerm, type PublishedTerm, type Publisher } from "@/lib/terms/publish/publish-term";
import { renameTerms } from "@/lib/terms/publish/rename-terms";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { print } from "./command";
import { readInput } from "./files";
import { importsOf, readFiles, termOption } from "./import-files";
import { describeFile, describeTerm, reportFile, reportTerm } from "./import-report";
import { aboutFile, yearOption } from "./sheets";

export const help = `Usage: jiit-timetable import FILE... [OPTIONS]

Publishes timetables, faculty lists, elective lists, curricula, academic calendars and date sheets to
the folder in TIMETABLE_DATA (default: timetable-data), in any order. A running server offers them at
once. A revised sheet replaces the old one, and a list replaces the one with its file's name.

  --term EVEN26        Overrules the title; of a calendar's two terms, takes this one.
                       Also says the term of a list that names none
  --campus 62          Overrules the title: 62, 128, BCA or another programme's name.
                       Also says whose a faculty list is
  --year N             The year's sheet, in a file with several; else it overrules the title
  --sheet NAME         Takes this tab alone
  --corrections FILE   Cells retyped on the review page; may be repeated
  --json               {folder, files, terms, renamed}: what was understood and published

If any file cannot be read, nothing is published.`;

const text = { type: "string" } as const;
const options = {
  term: text,
  campus: text,
  year: text,
  sheet: text,
  corrections: { type: "string", multiple: true, default: [] as string[] },
  json: { type: "boolean" },
} as const;

function campusOption(typed: string | undefined): string | undefined {
  const campus = typed?.trim().replace(/^bca$/i, "BCA");
  if (campus === undefined || /^[^\p{Cc}]{1,40}$/u.test(campus)) return campus;
  throw new Error("--campus takes a short name, such as 62, 128, BCA or M.Tech.");
}

function concerns({ campus, year }: CorrectionsFile, catalog: Catalog): boolean {
  const sameCampus = campus === null || isSameCampus(campus, catalog.campus);
  return sameCampus && (year === null || year === catalog.year);
}

function readCorrections(file: string, catalogs: Catalog[]): Promise<CorrectionsFile> {
  return aboutFile(file, async () => {
    const corrections = decodeCorrections(decodeText(await readInput(file)) ?? "");
    if (catalogs.some((catalog) => concerns(corrections, catalog))) return corrections;
    const { campus, year } = corrections;
    throw new Error(
      `These corrections are for campus ${campus ?? "any"}, year ${year ?? "any"}. Import them with that sheet.`,
    );
  });
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  if (positionals.length === 0) throw new Error(`Name a file to import.\n\n${help}`);
  const choice = {
    term: termOption(values.term),
    campus: campusOption(values.campus),
    year: yearOption(values.year),
    sheet: values.sheet,
  };
  const engine = await createNodeEngine();
  const read = await readFiles(engine, positionals, choice);
  const stored = read.some(({ lists }) => lists) ? await storedTerms(dataFolder(), console.error) : [];
  const imports = importsOf(read, choice.term, stored);
  const catalogs = imports.flatMap(({ workbooks }) => workbooks).flatMap((workbook) => workbook.catalogs);
  const retyped = await Promise.all(values.corrections.map((file) => readCorrections(file, catalogs)));
  const publisher: Publisher = {
    root: dataFolder(),
    engine,
    correctionsFor: (catalog) =>
      retyped.filter((file) => concerns(file, catalog)).flatMap((file) => file.corrections),
    progress: console.error,
  };

  const published = new Map<string, PublishedTerm>();
  // In one order, however the files came. Terms with sheets go last, so that they seldom need naming twice.
  const inTurn = [...imports].sort(
    (a, b) => a.workbooks.length - b.workbooks.length || naturalOrder(a.term, b.term),
  );
  for (const termImport of inTurn) {
    const term = await publishTerm(publisher, termImport).catch((cause) => {
      throw new Error(`${termImport.term} was left as it was: ${messageOf(cause)}`, { cause });
    });
    console.error(`Wrote ${termImport.term} to ${publisher.root}`);
    published.set(termImport.term, term);
  }
  const others = await renameTerms(publisher.root, inTurn.at(-1)!.term, console.error);

  const terms = imports.map(({ term: id }) => {
    const term = published.get(id)!;
    return reportTerm(id, { ...term, named: others.find((other) => other.id === id)?.named ?? term.named });
  });
  const files = read.map((file) => reportFile(file, imports));
  const renamed = others.filter(({ id, changed }) => changed && !published.has(id)).map(({ id }) => id);
  const lines = [
    ...files.map(describeFile),
    ...terms.map(describeTerm),
    ...renamed.map((id) => `${id} took names from these files too`),
  ];
  await print(
    values.json ? JSON.stringify({ folder: publisher.root, files, terms, renamed }) : lines.join("\n"),
  );
}
