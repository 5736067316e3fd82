import { countOf } from "@/lib/common/words";
import { teacherOf, wantsName, type Catalog } from "@/lib/model/catalog";
import { describePlace, termName } from "@/lib/model/labels";
import { describeList, sharedInitials, titleOfList } from "@/lib/names/describe-list";
import { changesBetween } from "@/lib/revisions/changes";
import type { ImportedSheet, PublishedTerm, TermImport } from "@/lib/terms/publish/publish-term";
import { printable } from "./command";
import type { ReadFile } from "./import-files";
import { columns, describeNote } from "./lines";

/** What was understood from one file. */
export function reportFile(
  { file, workbook, dates = [], lists = [], notes }: ReadFile,
  imports: TermImport[],
) {
  const sheets = workbook?.catalogs ?? [];
  const understood = [
    ...sheets.map((catalog) => `Timetable · ${describePlace(catalog)}`),
    ...dates.filter((part) => part.dates).map(({ term }) => `Academic calendar · ${termName(term)}`),
    ...dates
      .filter(({ exams }) => exams.length > 0)
      .map(({ term, exams }) => `Date sheet · ${termName(term)}: ${countOf(exams.length, "paper")}`),
    ...lists.map((list) => `${titleOfList(list)}: ${describeList(list).join(" ")}`),
  ];
  return {
    file,
    kind:
      lists[0]?.kind ?? (workbook ? "timetable" : dates.some((part) => part.dates) ? "calendar" : "exams"),
    understood,
    lists: lists.map((list) => ({
      kind: list.kind,
      term: list.term,
      campus: list.campus,
      keptWith: imports.find((each) => each.lists.includes(list))!.term,
      teachers: list.teachers.length,
      sharedInitials: sharedInitials(list),
      courses: list.courses.length,
    })),
    notes,
  };
}

export function describeFile({ file, understood, notes }: ReturnType<typeof reportFile>): string {
  return [printable(file), ...[...understood, ...notes].map((line) => columns(line))].join("\n");
}

/** What the documents leave open. */
function reportNames(named: Catalog) {
  const { classes, questions = [] } = named;
  const initials = classes.flatMap((item) => item.teachers.filter((typed) => !teacherOf(named, item, typed)));
  return {
    unnamed: [
      ...new Set(classes.filter((item) => wantsName(item) && !item.question).map(({ code }) => code)),
    ].sort(),
    questions: questions.map(({ code, candidates }) => ({
      code,
      candidates: candidates.map(({ name }) => name),
    })),
    unnamedTeachers: [...new Set(initials)].sort(),
  };
}

function reportSheet({ id, catalog, published, corrections }: ImportedSheet, named: Catalog) {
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
    guessed: new Set(
      notes.filter(({ kind, minor }) => kind === "guess" && !minor).map(({ source }) => source),
    ).size,
    unread: notes.filter(({ kind }) => kind === "unread"),
    corrections: corrections.length,
    correctedCells: cells.filter(({ retyped }) => retyped !== null).length,
    changes: changes && { added: count("added"), changed: count("changed"), removed: count("removed") },
    ...reportNames(named),
  };
}

export function reportTerm(id: string, { sheets, calendar, named }: PublishedTerm) {
  const dates = calendar?.dates;
  return {
    id,
    sheets: sheets.map((sheet) => reportSheet(sheet, named.get(sheet.id)!)),
    dates: dates
      ? { firstDay: dates.firstDay, lastDay: dates.lastDay, closures: dates.closures.length }
      : null,
    exams: calendar?.exams.length ?? 0,
  };
}

function describeSheet(sheet: ReturnType<typeof reportSheet>): string[] {
  const { changes, corrections, correctedCells, unread, unnamed, questions, unnamedTeachers } = sheet;
  const counts = `classes ${sheet.classes}, batches ${sheet.batches.length}, guessed ${sheet.guessed}, unread ${unread.length}`;
  const details = [
    changes &&
      columns(`Revised: ${changes.added} added, ${changes.changed} changed, ${changes.removed} removed`),
    corrections > 0 && columns(`Corrections: ${corrections}; cells that they retype: ${correctedCells}`),
    ...unread.map(describeNote),
    unnamed.length > 0 && columns(`No document names: ${unnamed.join(", ")}`),
    ...questions.map(({ code, candidates }) =>
      columns(`Students are asked whether ${code} is ${candidates.join(", or ")}`),
    ),
    unnamedTeachers.length > 0 && columns(`Teachers known only by their initials: ${unnamedTeachers.length}`),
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
