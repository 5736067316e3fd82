// What makes a timetable suspicious. Each rule gives its reason in words for the publisher.
import { countOf } from "@/lib/common/words";
import { isSameCampus } from "@/lib/model/campus";
import { doubtsClass, type Catalog, type Class } from "@/lib/model/catalog";
import { termName } from "@/lib/model/link";
import { listOf } from "@/lib/reading/check/problem";
import { addMonths, formatDate, halfYearOfTerm, indiaNow } from "@/lib/model/date";
import type { Change } from "@/lib/schedule/revisions/changes";
import type { HoldKind } from "./clean-file";
import type { KnownRevision, KnownTerm } from "./published";

export interface Hold {
  kind: HoldKind;
  why: string;
}

/** A sheet of two classes may well change both. */
const A_FEW_CLASSES = 4;

const tabOf = ({ sheet }: Catalog) => `"${sheet.trim()}"`;
const savedOn = (instant: string) => indiaNow(Date.parse(instant)).date;
const since = ({ date }: KnownRevision) => (date ? `from ${formatDate(date)}` : "from the term's start");

/** The last day of classes, else of the half-year, if that is over a month before `day`. */
export function endedLongBefore(
  { id, calendar }: Pick<KnownTerm, "id" | "calendar">,
  day: string,
): string | null {
  const all = [calendar?.dates, ...(calendar?.separate ?? []).map(({ dates }) => dates)];
  const lastDays = all.flatMap((dates) => dates?.lastDay ?? []).sort();
  // One programme's own calendar does not say when the others end.
  const end = calendar?.dates ? lastDays.at(-1) : halfYearOfTerm(id)?.to;
  return end && addMonths(end, 1) < day ? end : null;
}

/** `before` are the sheet's revisions up to the one that the file would replace. */
export function savedEarlier(
  savedAt: string | undefined,
  before: KnownRevision[],
  today: string,
): Hold | null {
  // A date from a clock that runs ahead would hold every later file.
  const newer = before.findLast((each) => each.savedAt && savedOn(each.savedAt) <= today);
  if (!savedAt || !newer?.savedAt || savedAt >= newer.savedAt) return null;
  const when = (instant: string) =>
    `${formatDate(savedOn(instant))} at ${indiaNow(Date.parse(instant)).time}`;
  return {
    kind: "older",
    why: `It looks like an old copy: it was last saved on ${when(savedAt)}, before ${newer.fileName}, which was saved on ${when(newer.savedAt)} and holds ${since(newer)}.`,
  };
}

export function repeatsEarlier(fileHash: string, revisions: KnownRevision[]): Hold | null {
  const same = revisions.findLast((each) => each.fileHash === fileHash);
  if (!same) return null;
  return {
    kind: "repeat",
    why: `This is the file of an earlier revision: ${same.fileName}, which held ${since(same)}. It would undo every change since.`,
  };
}

/** The real revisions of two terms each changed at most 41% of their sheet, and dropped at most one batch. */
export function replacesMost(was: Catalog, changes: Change<Class>[], gone: string[]): Hold | null {
  const replaced = changes.filter(({ kind }) => kind !== "added").length;
  const isMost = 2 * replaced > was.classes.length || 2 * gone.length > was.batches.length;
  if (!isMost || replaced < A_FEW_CLASSES) return null;
  const drops =
    gone.length > 0 ? `, and drops ${countOf(gone.length, "batch", "batches")} (${listOf(gone)})` : "";
  return {
    kind: "replaces",
    why: `It replaces most of the published timetable: it changes or removes ${replaced} of the ${was.classes.length} classes of ${tabOf(was)}${drops}. Is it another year's, or only a part?`,
  };
}

/**
 * Last year's title on this year's sheet. A past term may still get a sheet that it lacks, so the file must be for
 * a campus and year that the term has, or be saved long after its end.
 */
export function revisesEndedTerm(
  term: KnownTerm,
  { campus, year }: Catalog,
  savedAt: string | undefined,
  today: string,
): Hold | null {
  const end = endedLongBefore(term, today);
  const isTaken = term.sheets.some((sheet) => isSameCampus(sheet.campus, campus) && sheet.year === year);
  const isLate = term.sheets.length > 0 && savedAt && endedLongBefore(term, savedOn(savedAt));
  if (!end || !(isTaken || isLate)) return null;
  return {
    kind: "ended",
    why: `It would change ${termName(term.id)}, which ended on ${formatDate(end)}. If its title is last year's, give its real term; else give the day from which it holds.`,
  };
}

/** A real sheet has at most 35% guessed, as a CSV that has lost its merged cells. Another university's has 86%. */
export function mostlyGuessed(catalog: Catalog): Hold | null {
  const { classes, notes, batches } = catalog;
  const guessed = classes.filter((item) => notes.some((note) => doubtsClass(note, item))).length;
  const unread = notes.filter(({ kind }) => kind === "unread").length;
  if (2 * (guessed + unread) <= classes.length + unread || guessed + unread < A_FEW_CLASSES) return null;
  const also = [
    unread > 0 ? `, ${countOf(unread, "cell")} could not be read` : "",
    batches.length === 0 ? ", and no batch was found" : "",
  ];
  return {
    kind: "guesses",
    why: `${tabOf(catalog)} is mostly guesses: ${guessed} of its ${classes.length} classes are guessed${also.join("")}. Is it one of JIIT's timetables?`,
  };
}
