import path from "node:path";
import { parseArgs } from "node:util";
import { reportWeek, type WeekReport } from "@/lib/api/week-report";
import { createNodeEngine } from "@/lib/engine/node";
import { findBatch, nearestBatches } from "@/lib/model/batches";
import type { Catalog } from "@/lib/model/catalog";
import { splitList } from "@/lib/model/link";
import type { Plan } from "@/lib/model/plan";
import { DAYS } from "@/lib/model/time";
import { print } from "./command";
import { readInput } from "./files";
import { columns, describeNote } from "./lines";
import { aboutFile, listSheets, readChosenSheets, yearOption } from "./sheets";

export const help = `Usage: jiit-timetable week FILE --batch B3 [OPTIONS]

Shows one student's week: the batch's core subjects, and the electives that you name.

  --batch B3        Needed unless the sheet names no batches
  --subjects A,B    Codes of electives, or of any other subject to add
  --sections A,B    Ids of your groups, where a note asks for them
  --without A,B     Codes of core subjects to leave out
  --sheet NAME      The tab, in a workbook with several
  --year N          The year's sheet, in a file with several; else it overrules the title
  --json            {classes, notes}`;

const text = { type: "string" } as const;
const list = { type: "string", multiple: true, default: [] as string[] } as const;
const options = {
  batch: text,
  subjects: list,
  sections: list,
  without: list,
  sheet: text,
  year: text,
  json: { type: "boolean" },
} as const;

function sheetOf(catalogs: Catalog[], batch: string | undefined): Catalog {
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
  const lines = classes.map(({ start, end, type, subject, room, teacherNames, clash, undecided }) =>
    columns(
      `${start}-${end}`,
      type,
      subject,
      room ?? "",
      teacherNames.join(", "),
      clash ? "CLASH" : "",
      undecided ? "(one of several groups)" : "",
    ),
  );
  return lines.length > 0 ? [day, ...lines] : [];
}

function describeWeek({ classes, notes }: WeekReport, catalog: Catalog, plan: Plan): string {
  const days = DAYS.flatMap((day) =>
    describeDay(
      day,
      classes.filter((item) => item.day === day),
    ),
  );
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

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options });
  const [file] = positionals;
  if (file === undefined || positionals.length > 1) throw new Error(`Name one file.\n\n${help}`);
  const choice = { sheet: values.sheet, year: yearOption(values.year) };
  const engine = await createNodeEngine();
  const { catalogs } = await aboutFile(file, async () =>
    readChosenSheets(engine, await engine.open(path.basename(file), await readInput(file)), choice),
  );
  const catalog = sheetOf(catalogs, values.batch);
  const plan = (await engine.plan(catalog, [batchOf(catalog, values.batch)]))[0]!;
  const week = reportWeek(catalog, plan, {
    selectedSubjects: splitList(values.subjects),
    sections: splitList(values.sections),
    without: splitList(values.without),
  });
  await print(values.json ? JSON.stringify(week) : describeWeek(week, catalog, plan));
}
