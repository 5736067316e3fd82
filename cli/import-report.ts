import { changesBetween } from "@/lib/revisions/changes";
import type { ImportedSheet, PublishedTerm } from "@/lib/terms/publish/publish-term";
import { printable } from "./command";
import { columns, describeNote } from "./lines";

function reportSheet({ id, catalog, published, corrections }: ImportedSheet) {
  const { sheet, campus, year, batches, classes, notes, cells } = catalog;
  const changes = published && changesBetween(published.classes, classes);
  const count = (kind: string) => changes?.filter((change) => change.kind === kind).length;
  return {
    id,
    sheet,
    campus,
    year,
    batches,
    classes: classes.length,
    guessed: new Set(notes.filter(({ kind }) => kind === "guess").map(({ source }) => source)).size,
    unread: notes.filter(({ kind }) => kind === "unread"),
    corrections: corrections.length,
    correctedCells: cells.filter(({ retyped }) => retyped !== null).length,
    changes: changes && { added: count("added"), changed: count("changed"), removed: count("removed") },
  };
}

export function reportTerm(id: string, { sheets, calendar }: PublishedTerm) {
  const dates = calendar?.dates;
  return {
    id,
    sheets: sheets.map(reportSheet),
    dates: dates
      ? { firstDay: dates.firstDay, lastDay: dates.lastDay, closures: dates.closures.length }
      : null,
    exams: calendar?.exams.length ?? 0,
  };
}

function describeSheet(sheet: ReturnType<typeof reportSheet>): string[] {
  const { changes, corrections, correctedCells, unread } = sheet;
  const counts = `classes ${sheet.classes}, batches ${sheet.batches.length}, guessed ${sheet.guessed}, unread ${unread.length}`;
  const details = [
    changes &&
      columns(`Revised: ${changes.added} added, ${changes.changed} changed, ${changes.removed} removed`),
    corrections > 0 && columns(`Corrections: ${corrections}; cells that they retype: ${correctedCells}`),
    ...unread.map(describeNote),
  ];
  return [
    columns(`${sheet.campus}, year ${sheet.year}, "${printable(sheet.sheet)}": ${counts}`),
    ...details.filter(Boolean).map((line) => `  ${line}`),
  ];
}

export function describeTerm({ id, sheets, dates, exams }: ReturnType<typeof reportTerm>): string {
  return [
    `Published ${id}`,
    ...sheets.flatMap(describeSheet),
    dates
      ? `  Dates: ${dates.firstDay} to ${dates.lastDay}; holidays, breaks and exam weeks: ${dates.closures}`
      : "  Dates: none. Import the academic calendar to give this term a feed.",
    `  Exams: ${exams}`,
  ].join("\n");
}
