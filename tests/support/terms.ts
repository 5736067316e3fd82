import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, vi } from "vitest";
import type { Correction } from "@/lib/model/catalog";
import type { TermCalendar } from "@/lib/model/dates";
import type { List } from "@/lib/model/evidence";
import { createNodeEngine } from "@/lib/reading/engine/node";
import type { Publisher } from "@/lib/terms/publish/add-sheets";
import { publishTerm } from "@/lib/terms/publish/publish-term";
import { dataFolder } from "@/lib/terms/server/term-folder";
import { workbookOf } from "@/sample/workbook";

export const engine = await createNodeEngine();

export const LINES = [
  "LA1,A10(CS201)-G1/ALP @ Mon 9, Wed 9",
  "PA1(CS271)-CL01/BRA @ Tue 14-17",
  "TA10(CS201)-TS1/ALP @ Thu 12",
  "LA(99B12HS211)-G2/CHA @ Mon 9",
  "TA(99B12HS211)-TS2/CHA @ Fri 9, Fri 10",
];
const LEGEND = ["CS201 | 99B11CS201 | Data Structures", "CS271 | 99B15CS271 | Data Lab"];

export function workbook({ semester = "IV", tab = "Timetable", lines = LINES, legend = LEGEND } = {}) {
  return workbookOf(
    `B.TECH ${semester} SEMESTER EVEN 2026\n${tab}\n\n${lines.join("\n")}\n\n${legend.join("\n")}`,
  );
}

/** Gives each test an empty TIMETABLE_DATA, inside a folder of its own. */
export function isolateData() {
  const paths = { home: "", data: "" };
  beforeEach(() => {
    paths.home = mkdtempSync(join(tmpdir(), "timetable-"));
    paths.data = join(paths.home, "data");
    vi.stubEnv("TIMETABLE_DATA", paths.data);
  });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
    rmSync(paths.home, { recursive: true });
  });
  return paths;
}

interface Options extends Partial<Publisher> {
  term?: string;
  /** From which the workbooks hold. */
  date?: string;
  calendars?: TermCalendar[];
  lists?: List[];
  corrections?: Correction[];
}

export async function publish(
  books: Uint8Array[],
  { term = "EVEN26", date, calendars = [], lists = [], corrections = [], ...own }: Options = {},
) {
  const workbooks = [];
  for (const bytes of books) {
    const file = await engine.open("timetable.xlsx", bytes);
    workbooks.push({
      file,
      date,
      overrides: { term },
      catalogs: await engine.read(file, { overrides: { term } }),
    });
  }
  const publisher = {
    root: dataFolder(),
    engine,
    correctionsFor: () => corrections,
    progress() {},
    ...own,
  };
  return publishTerm(publisher, { term, workbooks, calendars, lists });
}
