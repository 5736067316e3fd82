import { teacherOf, wantsName, type Catalog, type Class } from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import { TYPE_NAMES } from "@/lib/model/entry";
import { checkSheet } from "@/lib/reading/check/check-sheet";
import { sharedInitials } from "@/lib/reading/names/describe-list";
import { datesOfSheet } from "@/lib/schedule/calendar/term-dates";
import { changesBetween, type Change } from "@/lib/schedule/revisions/changes";
import type { Verdict } from "@/lib/terms/judge/judge";
import type { ImportedSheet } from "@/lib/terms/publish/add-sheets";
import type { PublishedTerm, TermImport } from "@/lib/terms/publish/publish-term";
import { latestOf } from "@/lib/terms/publish/term-draft";

/** What was understood from one file. */
export function reportFile({ read, understood, waived }: Verdict, imports: TermImport[]) {
  const { file, workbook, dates = [], lists = [], corrections, notes } = read;
  const kindOfDates = dates.some((part) => part.dates) ? "calendar" : dates[0]?.notices ? "notices" : "exams";
  return {
    file,
    kind: lists[0]?.kind ?? (workbook ? "timetable" : corrections ? "corrections" : kindOfDates),
    understood,
    lists: lists.map((list) => ({
      kind: list.kind,
      term: list.term,
      campus: list.campus,
      keptWith: imports.find((each) => each.lists.includes(list))!.term,
      teachers: list.teachers.length,
      sharedInitials: sharedInitials(list),
      courses: list.courses.length,
      ...(list.rooms && { rooms: list.rooms.length }),
    })),
    notes: [...notes, ...waived.map(({ why }) => `Taken anyway. ${why}`)],
  };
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

function reportSheet(
  { id, revision, replaced, corrections }: ImportedSheet,
  { drafts, named }: PublishedTerm,
) {
  const { sheet, campus, year, batches, classes, notes, cells } = revision.catalog;
  const { revisions } = drafts.find((draft) => draft.id === id)!;
  const at = revisions.indexOf(revision);
  const withNames = at === revisions.length - 1 ? named.get(id)! : revision.catalog;
  const changes =
    replaced && changesBetween((replaced.published ?? replaced.catalog).classes, withNames.classes);
  const count = (kind: string) => changes?.filter((change) => change.kind === kind).length;
  return {
    id,
    sheet,
    campus,
    year,
    batches,
    /** Null where it holds from the term's start. */
    holdsFrom: at === 0 ? null : revision.date,
    nextRevision: revisions[at + 1]?.date ?? null,
    classes: classes.length,
    guessed: new Set(
      notes.filter(({ kind, minor }) => kind === "guess" && !minor).map(({ source }) => source),
    ).size,
    unread: notes.filter(({ kind }) => kind === "unread"),
    corrections: corrections.length,
    correctedCells: cells.filter(({ retyped }) => retyped !== null).length,
    changes: changes && { added: count("added"), changed: count("changed"), removed: count("removed") },
    changeList: (changes ?? []).map((change) => ({
      batches: change.item.batches,
      what: describeChange(change),
    })),
    removedBatches: replaced?.catalog.batches.filter((batch) => !batches.includes(batch)) ?? [],
    problems: checkSheet(withNames).map(({ sources, ...problem }) => problem),
    ...reportNames(withNames),
  };
}

function describeChange(change: Change<Class>): string {
  const details = ({ day, start, end, room, teachers }: Class) =>
    [`${day} ${start}-${end}`, room, teachers.join(", ")].filter(Boolean).join(", ");
  const { subject, type } = change.item;
  const what = `${subject} (${TYPE_NAMES[type].toLowerCase()})`;
  return change.kind === "changed"
    ? `${what} is now ${details(change.item)}; it was ${details(change.was)}`
    : `${what} is ${change.kind}: ${details(change.item)}`;
}

const reportDates = ({ firstDay, lastDay, closures }: TermDates) => ({
  firstDay,
  lastDay,
  closures: closures.length,
});

export function reportTerm(id: string, term: PublishedTerm) {
  const { calendar, drafts, datesChanges, replacedLists } = term;
  const dates = calendar?.dates ?? calendar?.separate?.[0]?.dates;
  return {
    id,
    sheets: term.sheets.map((sheet) => reportSheet(sheet, term)),
    dates: dates ? reportDates(dates) : null,
    separateCalendars: (calendar?.separate ?? []).map((separate) => ({
      for: separate.audience.label,
      ...reportDates(separate.dates),
      sheets: drafts
        .filter((sheet) => datesOfSheet(calendar!, latestOf(sheet).catalog) === separate.dates)
        .map((sheet) => sheet.id),
    })),
    exams: calendar?.exams.length ?? 0,
    notices: calendar?.notices?.length ?? 0,
    datesChanges,
    replacedLists: replacedLists.map(({ label }) => label),
  };
}

export interface ImportReport {
  folder: string;
  files: ReturnType<typeof reportFile>[];
  terms: ReturnType<typeof reportTerm>[];
  /** Other terms, which took names from these files. */
  renamed: string[];
}
