// The one judgement of files against the published terms. The Publish page, `import` and the inbox all show it.
import { countOf, oneLine } from "@/lib/common/words";
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog, Class } from "@/lib/model/catalog";
import { describeLink, describePlace, termName, type Place } from "@/lib/model/link";
import type { CorrectionsFile } from "@/lib/reading/documents/corrections-file";
import { semesterIn } from "@/lib/reading/documents/titles";
import { describeList, titleOfList } from "@/lib/reading/names/describe-list";
import { describeNotice } from "@/lib/schedule/calendar/term-dates";
import { changesBetween, type Change } from "@/lib/schedule/revisions/changes";
import { everInForce, inForceOn } from "@/lib/schedule/revisions/in-force";
import { likeness } from "@/lib/schedule/revisions/replaced-sheet";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import { addDates, type DatesChanges } from "./add-dates";
import { dateInName, dateRevision, inOrderOfDate } from "./date-revision";
import {
  endedLongBefore,
  mostlyGuessed,
  repeatsEarlier,
  replacesMost,
  revisesEndedTerm,
  savedEarlier,
  type Hold,
} from "./holds";
import { dayOf, placeSheets, type IncomingSheet } from "./place-sheets";
import type { KnownRevision, KnownTerm } from "./published";
import type { ReadFile, Workbook } from "./read-upload";

/** Its answer goes in these fields of the one file's `Answers`. */
export interface Question {
  fields: ("term" | "campus" | "year" | "date")[];
  text: string;
  /** Where the file has several timetables: the one that it is about, which `Answers.sheet` can take alone. */
  tab?: string;
}

export interface SheetVerdict {
  term: string;
  /** Such as "62-2". */
  id: string;
  catalog: Catalog;
  /** `same`: this very file is published already. */
  effect: "new" | "revision" | "same";
  /** Null where it holds from the term's start. */
  holdsFrom: string | null;
  /** What it takes the place of, and how it differs from that. */
  replaced: Catalog | null;
  changes: Change<Class>[];
  removedBatches: string[];
}

export interface Verdict {
  /** The file, with the term, date and audience that it was given here. */
  read: ReadFile;
  /** Only a `ready` file may be published. A `refused` one has its reason in `read.refusal`. */
  status: "ready" | "asks" | "held" | "refused";
  /** What it is, a line for each thing in it. */
  understood: string[];
  sheets: SheetVerdict[];
  dates: { term: string; changes: DatesChanges }[];
  questions: Question[];
  /** Those that its `Answers.anyway` does not name. */
  holds: Hold[];
  /** Those that it does. */
  waived: Hold[];
}

export function appliesTo({ campus, year }: CorrectionsFile, sheet: Pick<Place, "campus" | "year">): boolean {
  return (campus === null || isSameCampus(campus, sheet.campus)) && (year === null || year === sheet.year);
}

function describe({ workbook, dates = [], lists = [], corrections }: ReadFile): string[] {
  return [
    ...(workbook?.catalogs ?? []).map((catalog) => `Timetable · ${describePlace(catalog)}`),
    ...dates
      .filter((part) => part.dates)
      .map(
        ({ term, audience }) =>
          `Academic calendar · ${termName(term)}${audience ? ` · for ${audience.label}` : ""}`,
      ),
    ...dates.flatMap(({ term, notices = [] }) =>
      notices.map((notice) => `Notice · ${termName(term)} · ${describeNotice(notice)}`),
    ),
    ...(corrections
      ? [
          `Corrections · ${describePlace(corrections)}: ${countOf(corrections.corrections.length, "correction")}`,
        ]
      : []),
    ...dates
      .filter(({ exams }) => exams.length > 0)
      .map(({ term, exams }) => `Date sheet · ${termName(term)}: ${countOf(exams.length, "paper")}`),
    ...lists.map((list) => `${titleOfList(list)}: ${describeList(list).join(" ")}`),
  ];
}

/** The third semester is taught in an odd term. */
function fitsSemester({ title, sheet }: Catalog, term: string): boolean {
  const semester = semesterIn(title) ?? semesterIn(sheet);
  return semester === null || !term.startsWith(semester % 2 === 1 ? "EVEN" : "ODD");
}

/** For a sheet whose title has no term: the one that the titles beside it give, else that of the sheet that it matches. */
function assumeTerm(
  catalog: Catalog,
  date: string | undefined,
  titled: string[],
  published: readonly KnownTerm[],
) {
  const [only, ...more] = titled.filter((term) => fitsSemester(catalog, term));
  if (only && more.length === 0) return { term: only, because: "as other titles give" };
  const isLike = (was: Catalog | undefined) =>
    was &&
    isSameCampus(was.campus, catalog.campus) &&
    was.year === catalog.year &&
    likeness(was, catalog) >= 0.5;
  const [newest] = published
    .filter((term) => fitsSemester(catalog, term.id) && !(date && endedLongBefore(term, date)))
    .filter(({ sheets }) => sheets.some(({ revisions }) => isLike(revisions.at(-1)!.catalog)))
    .map(({ id }) => ({ id, sample: false }))
    .sort((a, b) => termOrder(b) - termOrder(a));
  return newest && { term: newest.id, because: "whose timetable it matches" };
}

/** Gives a timetable its date and its sheets their term, or asks for what is not known. */
function placeWorkbook(
  verdict: Verdict,
  workbook: Workbook,
  titled: string[],
  published: readonly KnownTerm[],
  today: string,
) {
  const { fileName, fileHash } = workbook.file;
  // The file in force, saved again under a later day's name, must not bring back the one before it until then.
  const isInForce = published
    .filter(({ id }) => workbook.catalogs.some(({ term }) => (term ?? id) === id))
    .some(({ sheets }) => sheets.some(({ revisions }) => inForceOn(revisions, today).fileHash === fileHash));
  const named = isInForce ? undefined : dateInName(fileName);
  const date = workbook.date ?? named ?? undefined;
  if (!date && named === null)
    verdict.questions.push({ fields: ["date"], text: "Its name starts with a date that is no day." });
  const notes = [...verdict.read.notes];
  const catalogs = workbook.catalogs.map((read) => {
    const title = `The title of "${oneLine(read.sheet)}"`;
    const assumed = read.term === null ? assumeTerm(read, date, titled, published) : undefined;
    if (assumed) notes.push(`${title} gives no term. ${assumed.term} was assumed, ${assumed.because}.`);
    const catalog = { ...read, term: read.term ?? assumed?.term ?? null };
    const fields = (["term", "campus", "year"] as const).filter((field) => catalog[field] === null);
    const tab = workbook.catalogs.length > 1 ? read.sheet : undefined;
    if (fields.length > 0)
      verdict.questions.push({ fields, text: `${title} gives no ${fields.join(" or ")}.`, tab });
    return catalog;
  });
  verdict.read = { ...verdict.read, workbook: { ...workbook, date, catalogs }, notes };
}

function hold(verdict: Verdict, ...found: (Hold | null | false)[]): void {
  for (const each of found) {
    if (!each || verdict.holds.some(({ why }) => why === each.why)) continue;
    (verdict.read.upload?.answers.anyway?.includes(each.kind) ? verdict.waived : verdict.holds).push(each);
  }
}

const isClear = ({ read, questions, holds }: Verdict) =>
  !read.refusal && questions.length + holds.length === 0;

/** What a file shows by itself, and by the files beside it. */
function firstLook(
  read: ReadFile,
  files: readonly ReadFile[],
  published: readonly KnownTerm[],
  today: string,
): Verdict {
  const lists = { understood: [], sheets: [], dates: [], questions: [], holds: [], waived: [] };
  const verdict: Verdict = { read, status: "ready", ...lists };
  const { workbook, dates, corrections, sharesAnswers, overruledTitle } = read;
  const { campus, year } = read.upload?.answers ?? {};
  const workbooks = files.flatMap((file) => file.workbook ?? []);
  const catalogs = workbooks.flatMap((each) => each.catalogs);
  if (workbook) {
    placeWorkbook(
      verdict,
      workbook,
      [...new Set(catalogs.flatMap(({ term }) => term ?? []))],
      published,
      today,
    );
    hold(verdict, ...workbook.catalogs.map(mostlyGuessed));
    if (overruledTitle && sharesAnswers && workbooks.length > 1) {
      const why = `Its title says ${overruledTitle}, and the campus or year that was given for all these files would overrule that. Give it with the one file that needs it.`;
      hold(verdict, { kind: "overrules", why });
    }
  }
  // Flags beside timetables are meant for those. Alone, a campus or a year says whose calendar it is.
  if (dates && (campus || year) && !(sharesAnswers && workbooks.length > 0)) {
    const label = describeLink({ batch: null, campus: campus ?? null, year: year ?? null });
    verdict.read = { ...read, dates: dates.map((part) => ({ ...part, audience: { label, campus, year } })) };
  }
  if (corrections) {
    const isWhole = corrections.campus !== null && corrections.year !== null;
    const sheets = published.find(({ id }) => isWhole && id === corrections.term)?.sheets ?? [];
    if (![...catalogs, ...sheets].some((sheet) => appliesTo(corrections, sheet))) {
      const refusal = `These corrections are for campus ${corrections.campus ?? "any"}, year ${corrections.year ?? "any"}. Import them with that sheet.`;
      verdict.read = { ...read, refusal };
    }
  }
  return verdict;
}

type Incoming = IncomingSheet<Workbook & { verdict: Verdict }>;

/** Two files for one sheet and one day, which their saved dates do not put in order. */
function askWhichIsNewer({ workbook }: Incoming, rivals: Incoming[], term: string, today: string): void {
  const { verdict, savedAt, file } = workbook;
  const rival = rivals.find(
    ({ workbook: other }) =>
      other.file.fileHash !== file.fileHash &&
      dayOf(other, term, today) === dayOf(workbook, term, today) &&
      (!savedAt || !other.savedAt || savedAt === other.savedAt),
  );
  if (!rival || verdict.read.upload?.answers.anyway?.includes("older")) return;
  const text = `${rival.workbook.file.fileName} is for the same timetable and day, and the files do not say which is newer. Leave the older out, or give each its own day.`;
  verdict.questions.push({ fields: ["date"], text });
}

/** Takes a term's timetables in the order of their import, each against what those before it have left. */
function judgeSheets(term: KnownTerm, verdicts: Verdict[], today: string): void {
  const workbooks = verdicts.flatMap((verdict) => {
    const { workbook } = verdict.read;
    const catalogs = workbook?.catalogs.filter((catalog) => catalog.term === term.id) ?? [];
    return workbook && catalogs.length > 0 ? { ...workbook, catalogs, verdict } : [];
  });
  const kept = new Map(term.sheets.map(({ id, revisions }) => [id, revisions]));
  const latest = [...kept].flatMap(([id, revisions]) => {
    const { catalog } = revisions.at(-1)!;
    return catalog ? { id, catalog } : [];
  });
  const incoming = placeSheets(workbooks, latest, { term: term.id, today, taken: [...kept.keys()] });
  for (const item of incoming) {
    const { id, catalog, stated, workbook } = item;
    const { verdict, savedAt, file } = workbook;
    const { fileName, fileHash } = file;
    const revisions = kept.get(id) ?? [];
    const rivals = incoming.filter((other) => other !== item && other.id === id);
    const staysInPlace =
      rivals.length > 0 ||
      verdicts.some(({ read }) => read.corrections && appliesTo(read.corrections, catalog));
    const { date, amends } = dateRevision(
      revisions,
      { fileHash, date: workbook.date, stated, staysInPlace },
      today,
    );
    const before =
      amends || revisions.length === 0 ? undefined : inForceOn(everInForce(revisions), date ?? today);
    const replaced = (before && (before.catalog ?? revisions.at(-1)!.catalog)) ?? null;
    const changes = replaced ? changesBetween(replaced.classes, catalog.classes) : [];
    const removedBatches = replaced?.batches.filter((batch) => !catalog.batches.includes(batch)) ?? [];

    if (!amends) {
      const isPlaced = Boolean(workbook.overrides.term ?? workbook.date);
      const earlier = before ? revisions.slice(0, revisions.indexOf(before) + 1) : [];
      const repeat = before?.fileHash === fileHash ? null : repeatsEarlier(fileHash, revisions);
      askWhichIsNewer(item, rivals, term.id, today);
      hold(
        verdict,
        repeat ?? savedEarlier(savedAt, earlier, today),
        replaced && replacesMost(replaced, changes, removedBatches),
        !isPlaced && revisesEndedTerm(term, catalog, savedAt, today),
      );
    }
    const revision: KnownRevision = { date, stated, fileName, fileHash, savedAt, catalog };
    const after = inOrderOfDate(
      amends ? revisions.map((each) => (each === amends ? revision : each)) : [...revisions, revision],
    );
    if (isClear(verdict)) kept.set(id, after);
    const effect = amends ? "same" : before ? "revision" : "new";
    const holdsFrom = after[0] === revision ? null : date;
    verdict.sheets.push({ term: term.id, id, catalog, effect, holdsFrom, replaced, changes, removedBatches });
  }
}

function judgeDates(term: KnownTerm, verdicts: Verdict[]): void {
  let { calendar } = term;
  for (const verdict of verdicts) {
    const parts = verdict.read.dates?.filter((part) => part.term === term.id) ?? [];
    if (parts.length === 0) continue;
    const added = addDates(calendar, parts);
    verdict.dates.push({ term: term.id, changes: added.changes });
    hold(verdict, ...added.doubts.map((why) => ({ kind: "removes-closures" as const, why })));
    if (isClear(verdict)) calendar = added.calendar;
  }
}

function judgeTogether(
  files: readonly ReadFile[],
  published: readonly KnownTerm[],
  today: string,
): Verdict[] {
  const verdicts = files.map((file) => firstLook(file, files, published, today));
  const placed = verdicts.filter(({ read, questions }) => !read.refusal && questions.length === 0);
  const parts = placed.flatMap(({ read }) => [...(read.workbook?.catalogs ?? []), ...(read.dates ?? [])]);
  for (const id of new Set(parts.map(({ term }) => term!))) {
    const term = published.find((each) => each.id === id) ?? { id, calendar: null, sheets: [] };
    judgeSheets(term, placed, today);
    judgeDates(term, placed);
  }
  return verdicts.map((verdict) => {
    const { read, questions, holds } = verdict;
    const status = read.refusal
      ? "refused"
      : questions.length > 0
        ? "asks"
        : holds.length > 0
          ? "held"
          : "ready";
    return { ...verdict, status, understood: describe(read) };
  });
}

/**
 * A verdict for each file, in the order given. `published` comes from `withCatalogs`. The ready files are ready
 * without the others: a sheet that took its term from a held file's title, for example, asks for one.
 */
export function judge(files: readonly ReadFile[], published: readonly KnownTerm[], today: string): Verdict[] {
  const verdicts = judgeTogether(files, published, today);
  const ready = files.filter((_, at) => verdicts[at]!.status === "ready");
  if (ready.length === files.length) return verdicts;
  const again = judge(ready, published, today);
  return verdicts.map((verdict) => (verdict.status === "ready" ? again.shift()! : verdict));
}
