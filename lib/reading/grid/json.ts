import * as z from "zod/mini";
import type { GridSheet } from "@/lib/model/grid";
import { CellCollector } from "./collector";
import { ASK_FOR_TIMETABLE, CellBudget, Refusal } from "./limits";

const LEGEND_COLUMNS = ["Code", "Full Code", "Subject"] as const;

const valueSchema = z.nullish(z.union([z.string(), z.number()]));
const yearSchema = z.object({
  timetable: z.record(z.string(), z.record(z.string(), z.union([z.array(valueSchema), valueSchema]))),
  subjects: z.nullish(
    z.array(z.object({ Code: valueSchema, "Full Code": valueSchema, Subject: valueSchema })),
  ),
});

type Value = z.infer<typeof valueSchema>;
type Year = z.infer<typeof yearSchema>;

/** The older JIIT app's timetable JSON, laid out like a workbook with one sheet a year. */
export function readJson(text: string): GridSheet[] {
  const budget = new CellBudget();
  return Object.entries(parseYears(text)).map(([key, year]) => {
    const name = `Year ${key}`;
    const collector = new CellCollector(budget);
    layOut(name, year, (row, col, value) => collector.add(row, col, { text: String(value ?? "") }));
    return { name, hidden: false, hasMerges: false, hasAddresses: false, cells: collector.cells() };
  });
}

function parseOrRefuse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Refusal(
      `This JSON is damaged or was cut off (${(cause as Error).message}). Mend it, or download it again.`,
      { cause },
    );
  }
}

function parseYears(text: string): Record<string, Year> {
  const years = z.safeParse(z.record(z.string(), yearSchema), parseOrRefuse(text));
  if (years.success) return years.data;
  const path = years.error.issues[0]!.path;
  // A fault deep inside means a timetable with a slip; one near the top, some other JSON.
  throw new Refusal(
    path.length > 2
      ? `This timetable JSON has an unexpected value at ${path.join(" > ")}. Mend it, and try again.`
      : `This is JSON, but not a timetable: each year needs a "timetable" of days and slots. ${ASK_FOR_TIMETABLE}`,
  );
}

/** JSON promises no order of keys. No class starts before 8, so smaller hours are afternoon. */
function startHour(slot: string): number {
  const hour = Number(/\d{1,2}/.exec(slot)?.[0] ?? 24);
  return hour < 8 ? hour + 12 : hour;
}

function columnsOf(slots: string[]): Map<string, number> {
  return new Map([...slots].sort((a, b) => startHour(a) - startHour(b)).map((slot, at) => [slot, at + 1]));
}

function layOut(title: string, year: Year, put: (row: number, col: number, value: Value) => void): void {
  const days = Object.entries(year.timetable);
  const widest = days.map(([, day]) => Object.keys(day)).reduce((a, b) => (b.length > a.length ? b : a), []);
  const usual = columnsOf(widest);
  put(0, 0, title);

  let row = 1;
  let header: Map<string, number> | undefined;
  for (const [name, day] of days) {
    // Now and then one day has slots of its own, and so a header of its own.
    const slots = Object.keys(day);
    const columns = slots.every((slot) => usual.has(slot)) ? usual : columnsOf(slots);
    if (columns !== header) {
      columns.forEach((col, slot) => put(row, col, slot));
      header = columns;
      row += 1;
    }
    put(row, 0, name);
    let height = 1;
    for (const [slot, cells] of Object.entries(day)) {
      const values = [cells].flat();
      values.forEach((value, down) => put(row + down, columns.get(slot) ?? 0, value));
      height = Math.max(height, values.length);
    }
    row += height;
  }

  // A blank row parts the legend from the grid.
  LEGEND_COLUMNS.forEach((heading, col) => {
    put(row + 1, col, heading);
    year.subjects?.forEach((subject, down) => put(row + 2 + down, col, subject[heading]));
  });
}
