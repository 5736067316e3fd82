import { parseArgs } from "node:util";
import { reportWeek, type WeekReport } from "@/lib/hosting/api/week-report";
import { findBatch, nearestBatches } from "@/lib/model/batches";
import type { Catalog, Plan } from "@/lib/model/catalog";
import type { Evidence } from "@/lib/model/evidence";
import { splitList } from "@/lib/model/link";
import { DAYS } from "@/lib/model/time";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { examEvidence, sheetEvidence } from "@/lib/reading/names/evidence";
import { nameSheet } from "@/lib/reading/names/join";
import { yearOption } from "@/lib/terms/import/options";
import { readPath } from "@/lib/terms/import/read-files";
import type { Answers } from "@/lib/terms/judge/clean-file";
import { listSheets, type ReadFile } from "@/lib/terms/judge/read-upload";
import { columns, describeNote, flag, print, text } from "./command";

export const help = `Usage: jiit-timetable week FILE --batch B3 [OPTIONS]

Shows one student's week: the batch's core subjects, and the electives that you name.

  --batch B3        Needed unless the sheet names no batches
  --subjects A,B    Codes of electives, or of any other subject to add
  --sections A,B    Ids of your groups, where a note asks for them
  --without A,B     Codes of core subjects to leave out
  --courses A,B     Answers about which course a code is, where a note asks for them
  --with FILE       Another document to take names from, such as a faculty list; may be repeated
  --sheet NAME      The tab, in a workbook with several
  --year N          The year's sheet, in a file with several; else it overrules the title
  --json            {classes, notes}`;

const list = { type: "string", multiple: true, default: [] as string[] } as const;
const options = {
  batch: text,
  subjects: list,
  sections: list,
  without: list,
  courses: list,
  with: list,
  sheet: text,
  year: text,
  json: flag,
} as const;

function pickCatalog(catalogs: Catalog[], batch: string | undefined): Catalog {
  const having = catalogs.filter(({ batches }) => batch !== undefined && findBatch(batch, batches));
  const [catalog, ...others] = having.length > 0 ? having : catalogs;
  if (catalog && others.length === 0) return catalog;
  throw new Error(`Choose a sheet with --sheet or --year: ${listSheets(catalogs)}.`);
}

function batchOf({ batches }: Catalog, typed: string | undefined): string | null {
  if (batches.length === 0) return null;
  if (typed === undefined) throw new Error(`Name a batch with --batch: ${batches.join(", ")}.`);
  const batch = findBatch(typed, batches);
  if (batch) return batch;
  throw new Error(
    `There is no batch "${typed}". The nearest are ${nearestBatches(typed, batches).join(", ")}.`,
  );
}

function describeDay(day: string, classes: WeekReport["classes"]): string[] {
  const ofDay = classes.filter((item) => item.day === day);
  const lines = ofDay.map(({ start, end, type, subject, room, teacherNames, remark, clash, undecided }) =>
    columns(
      `${start}-${end}`,
      type,
      subject,
      room ?? "",
      teacherNames.join(", "),
      remark ?? "",
      clash ? "CLASH" : "",
      undecided ? "(one of several groups)" : "",
    ),
  );
  return lines.length > 0 ? [day, ...lines] : [];
}

function describeWeek({ classes, notes }: WeekReport, catalog: Catalog, plan: Plan): string {
  const days = DAYS.flatMap((day) => describeDay(day, classes));
  const electives = plan.offers
    .filter(
      ({ role, subjectId }) => role === "elective" && !classes.some((item) => item.subjectId === subjectId),
    )
    .map(({ subjectId, basket }) =>
      columns(subjectId, catalog.subjects.find(({ id }) => id === subjectId)?.name ?? "", basket ?? ""),
    );
  return [
    ...(days.length > 0 ? days : ["No classes."]),
    ...(notes.length > 0 ? ["", "Notes", ...notes.map(describeNote)] : []),
    ...(electives.length > 0 ? ["", "Electives that --subjects can add", ...electives] : []),
  ].join("\n");
}

function evidenceIn({ workbook, dates = [], lists = [] }: ReadFile): Evidence[] {
  return [
    ...(workbook?.catalogs ?? []).map(sheetEvidence),
    ...dates.map(({ term, exams }) => examEvidence(term, exams)),
    ...lists,
  ];
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new Error(`Name one file.\n\n${help}`);
  const choice = { sheet: values.sheet, year: yearOption(values.year) };
  const engine = await createNodeEngine();
  async function readAll(path: string, answers: Answers): Promise<ReadFile[]> {
    const files = await readPath(engine, path, answers);
    for (const { file, refusal } of files) if (refusal) throw new Error(`${file}: ${refusal}`);
    return files;
  }
  const files = await readAll(file, choice);
  const own = files.flatMap(({ workbook }) => workbook?.catalogs ?? []);
  if (own.length === 0)
    throw new Error(`${file}: This is not a timetable. Name one, and give this file with --with.`);
  const others = await Promise.all(values.with.map((other) => readAll(other, {})));
  const read = pickCatalog(own, values.batch);
  const catalog = nameSheet(read, [...files, ...others.flat()].flatMap(evidenceIn));
  const plan = (await engine.plan(read, [batchOf(catalog, values.batch)]))[0]!;
  const week = reportWeek(catalog, plan, {
    selectedSubjects: splitList(values.subjects),
    sections: splitList(values.sections),
    without: splitList(values.without),
    courses: splitList(values.courses),
  });
  await print(values.json ? JSON.stringify(week) : describeWeek(week, catalog, plan));
}
