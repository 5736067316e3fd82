import path from "node:path";
import { readDatesFile, type DatesOfTerm } from "@/lib/documents/read-dates-file";
import type { Engine, Overrides } from "@/lib/engine/engine";
import { TERM_ID } from "@/lib/terms/format/manifest";
import type { TermImport, Workbook } from "@/lib/terms/publish/publish-term";
import { printable } from "./command";
import { readInput } from "./files";
import { aboutFile, readChosenSheets } from "./sheets";

type Choice = Overrides & { sheet?: string };

/** A calendar covers two terms, of which --term picks one. */
function importsOfDates(found: DatesOfTerm[], term: string | undefined): TermImport[] {
  const wanted = found.filter((part) => term === undefined || part.term === term || found.length === 1);
  if (wanted.length === 0) {
    throw new Error(`It has the dates of ${found.map((part) => part.term).join(" and ")}, not of ${term}.`);
  }
  return wanted.map(({ dates, exams, ...part }) => {
    if (term && part.term !== term)
      console.error(`  These dates look like ${part.term}'s, but go to ${term}.`);
    return { term: term ?? part.term, workbooks: [], calendars: [{ dates, exams }] };
  });
}

function importsOfWorkbook(workbook: Workbook): TermImport[] {
  for (const catalog of workbook.catalogs) {
    const missing = (["term", "campus", "year"] as const).filter((field) => catalog[field] === null);
    if (missing.length === 0) continue;
    const options = missing.map((field) => `--${field}`).join(" and ");
    const alone = workbook.catalogs.length > 1 ? ", and --sheet to take this sheet alone" : "";
    throw new Error(
      `The title of "${printable(catalog.sheet)}" gives no ${missing.join(" or ")}. Add ${options}${alone}.`,
    );
  }
  return [...new Set(workbook.catalogs.map(({ term }) => term!))].map((term) => ({
    term,
    workbooks: [{ ...workbook, catalogs: workbook.catalogs.filter((catalog) => catalog.term === term) }],
    calendars: [],
  }));
}

async function importsOfFile(engine: Engine, file: string, choice: Choice): Promise<TermImport[]> {
  const [name, bytes] = [path.basename(file), await readInput(file)];
  const dates = await readDatesFile(name, bytes);
  if (!dates)
    return importsOfWorkbook(await readChosenSheets(engine, await engine.open(name, bytes), choice));
  for (const note of dates.notes) console.error(`  ${printable(note)}`);
  return importsOfDates(dates.terms, choice.term);
}

export function termOption(text: string | undefined): string | undefined {
  const term = text?.trim().toUpperCase();
  if (term === undefined || TERM_ID.test(term)) return term;
  throw new Error(`--term takes letters, digits, - and _, as in EVEN26, not "${text}".`);
}

/** What the files hold, by term. All are read before anything is published, so a bad one stops the lot. */
export async function readImports(engine: Engine, files: string[], choice: Choice): Promise<TermImport[]> {
  const terms = new Map<string, TermImport>();
  for (const [at, file] of files.entries()) {
    console.error(`Reading ${file} (${at + 1} of ${files.length})`);
    for (const found of await aboutFile(file, () => importsOfFile(engine, file, choice))) {
      const { workbooks = [], calendars = [] } = terms.get(found.term) ?? {};
      terms.set(found.term, {
        term: found.term,
        workbooks: [...workbooks, ...found.workbooks],
        calendars: [...calendars, ...found.calendars],
      });
    }
  }
  return [...terms.values()];
}
