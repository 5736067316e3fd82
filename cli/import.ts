import { parseArgs } from "node:util";
import { messageOf } from "@/lib/common/words";
import { decodeCorrections, type CorrectionsFile } from "@/lib/documents/corrections-file";
import { createNodeEngine } from "@/lib/engine/node";
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";
import { decodeText } from "@/lib/sheet/text";
import { publishTerm, type Publisher } from "@/lib/terms/publish/publish-term";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { print } from "./command";
import { readInput } from "./files";
import { readImports, termOption } from "./import-files";
import { describeTerm, reportTerm } from "./import-report";
import { aboutFile, yearOption } from "./sheets";

export const help = `Usage: jiit-timetable import FILE... [OPTIONS]

Publishes timetables, academic calendars and exam schedules to the folder in TIMETABLE_DATA
(default: timetable-data). A running server offers them at once. A revised sheet replaces the old one.

  --term EVEN26        Overrules the title; of a calendar's two terms, takes this one
  --campus 62          Overrules the title: 62, 128, BCA or another programme's name
  --year N             The year's sheet, in a file with several; else it overrules the title
  --sheet NAME         Takes this tab alone
  --corrections FILE   Cells retyped on the review page; may be repeated
  --json               {folder, terms}: what was published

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
  const imports = await readImports(engine, positionals, choice);
  const catalogs = imports.flatMap(({ workbooks }) => workbooks).flatMap((workbook) => workbook.catalogs);
  const retyped = await Promise.all(values.corrections.map((file) => readCorrections(file, catalogs)));
  const publisher: Publisher = {
    root: dataFolder(),
    engine,
    correctionsFor: (catalog) =>
      retyped.filter((file) => concerns(file, catalog)).flatMap((file) => file.corrections),
    progress: console.error,
  };

  const terms = [];
  for (const termImport of imports) {
    const published = await publishTerm(publisher, termImport).catch((cause) => {
      throw new Error(`${termImport.term} was left as it was: ${messageOf(cause)}`, { cause });
    });
    console.error(`Wrote ${termImport.term} to ${publisher.root}`);
    terms.push(reportTerm(termImport.term, published));
  }
  await print(
    values.json ? JSON.stringify({ folder: publisher.root, terms }) : terms.map(describeTerm).join("\n"),
  );
}
