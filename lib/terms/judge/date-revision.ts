// From which day an imported file holds, and whether it is a new revision at all.
import { parseIfValid } from "@/lib/common/format";
import { dateSchema } from "@/lib/model/time";
import { findDates } from "@/lib/reading/documents/dates/written/dates";
import { termNamed } from "@/lib/reading/documents/dates/written/period";
import { isoOf } from "@/lib/reading/documents/dates/written/day-order";
import { inForceOn } from "@/lib/schedule/revisions/in-force";

const HOLDS_FROM =
  /\b(?:w\W{0,2}e\W{0,2}f|effect(?:ive)?(?: date)?|applicable|valid|revised|updated|dated|as (?:on|of))(?![a-z])\W*(?:(?:from|on)\W*)?/gi;

/** The day from which a timetable's title says that it holds: "w.e.f. 12/01/2027", "revised on 3 Feb". */
export function statedDate(title: string, term: string): string | undefined {
  const usualYear = Number(termNamed(term)?.from.slice(0, 4));
  const stated = [...title.matchAll(HOLDS_FROM)].flatMap(({ 0: words, index }) => {
    const [found] = findDates(title.slice(index + words.length));
    const date = found?.index === 0 && isoOf(found.from, found.from.year ?? usualYear);
    return date ? [{ date, isStart: !/revised|updated|dated|as o/i.test(words) }] : [];
  });
  return (stated.findLast(({ isStart }) => isStart) ?? stated.at(-1))?.date;
}

/** The day that a file's name starts with: "2026-02-10 iv.xlsx" or "10-02-2026 iv.xlsx". Null if that is no day. */
export function dateInName(fileName: string): string | null | undefined {
  const [, first, month, last] =
    /^(\d{4})[-._](\d\d?)[-._](\d\d?)(?!\d)/.exec(fileName) ??
    /^(\d\d?)[-._](\d\d?)[-._](\d{4})(?!\d)/.exec(fileName) ??
    [];
  if (!first || !month || !last) return undefined;
  const parts = first.length === 4 ? [first, month, last] : [last, month, first];
  return parseIfValid(dateSchema, parts.map((part) => part.padStart(2, "0")).join("-")) ?? null;
}

interface KeptRevision {
  date: string | null;
  stated?: string;
  fileHash: string;
}

export interface IncomingFile {
  fileHash: string;
  /** `date` is from --date or an upload's name, and `stated` from the sheet's title. */
  date?: string;
  stated?: string;
  /**
   * True if the file comes with corrections or with other revisions of its sheet. If it is a past revision's
   * file, it then amends that revision, instead of coming back into force.
   */
  staysInPlace: boolean;
}

export interface Dating<Revision> {
  date: string | null;
  /** The revision that came from the same file, and is read again in its place. */
  amends?: Revision;
}

export function dateRevision<Revision extends KeptRevision>(
  kept: readonly Revision[],
  { fileHash, date, stated, staysInPlace }: IncomingFile,
  today: string,
): Dating<Revision> {
  if (kept.length === 0) return { date: date ?? stated ?? null };
  const sameFile = kept.filter((revision) => revision.fileHash === fileHash);
  const isPast = (revision: Revision) => kept.indexOf(revision) < kept.indexOf(inForceOn(kept, today));
  const amends = date
    ? sameFile.findLast((revision) => revision.date === date || revision === kept.at(-1))
    : sameFile.findLast((revision) => staysInPlace || !isPast(revision));
  if (amends) return { date: date ?? amends.date, amends };
  if (date) return { date };
  // Titles are often not updated, so a day that has passed counts only if no kept revision stated it too.
  if (stated && (stated >= today || !kept.some((revision) => revision.stated === stated)))
    return { date: stated };
  // Before the term, the first revision's date may be in the future. This one must not sort before it.
  const first = kept[0]!.date ?? today;
  return { date: first > today ? first : today };
}

/** The oldest first. Of one day's, the later import comes later. */
export function inOrderOfDate<Revision extends Pick<KeptRevision, "date">>(
  revisions: readonly Revision[],
): Revision[] {
  return [...revisions].sort((a, b) => (a.date ?? "").localeCompare(b.date ?? ""));
}
