import path from "node:path";
import { parseArgs } from "node:util";
import { messageOf, oneLine } from "@/lib/common/words";
import type { Catalog, Class } from "@/lib/model/catalog";
import { createNodeEngine } from "@/lib/reading/engine/node";
import { readInput } from "@/lib/terms/import/files";
import { columns, describeNote, fail, flag, print } from "./command";

export const help = `Usage: jiit-timetable read FILE... [--json]

Lists every class in each file, and each cell that was guessed at or could not be read.
A file can be .xlsx, .xls, CSV, a PDF with a ruled table, or the older JIIT app's JSON.

  --json   One line a file: {file, sheets} or {file, error}

If a file is refused, the others are still read, and the exit status is 1.`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: { json: flag } });
  if (positionals.length === 0) throw new Error(`Name a file to read.\n\n${help}`);
  const engine = await createNodeEngine();
  for (const file of positionals) {
    try {
      const catalogs = await engine.read(await engine.open(path.basename(file), await readInput(file)));
      if (values.json) await print(JSON.stringify({ file, sheets: catalogs.map(toSheet) }));
      else await print(catalogs.map((catalog) => describeSheet(file, catalog)).join("\n"));
    } catch (error) {
      fail(`${file}: ${messageOf(error)}`);
      if (values.json) await print(JSON.stringify({ file, error: messageOf(error) }));
    }
  }
}

function toSheet({ sheet, term, campus, year, batches, classes, notes }: Catalog): object {
  return { sheet, term, campus, year, batches, classes, notes };
}

function describeClass(item: Class): string {
  return columns(
    `${item.day.slice(0, 3)} ${item.start}-${item.end}`,
    item.type,
    item.subject === item.code ? item.code : `${item.subject} (${item.code})`,
    item.batches.join(",") || "everyone",
    item.room ?? "",
    item.teachers.join(","),
    item.elective ? "elective" : "",
  );
}

function describeSheet(file: string, catalog: Catalog): string {
  const { sheet, term, campus, year, batches, classes } = catalog;
  const notes = catalog.notes.filter((note) => note.kind !== "label");
  return [
    oneLine(`${file}, sheet "${sheet}": term ${term ?? "?"}, campus ${campus ?? "?"}, year ${year ?? "?"}`),
    `Batches: ${batches.join(" ") || "none named"}`,
    `Classes: ${classes.length}`,
    ...classes.map(describeClass),
    `Notes: ${notes.length}`,
    ...notes.map(describeNote),
    "",
  ].join("\n");
}
