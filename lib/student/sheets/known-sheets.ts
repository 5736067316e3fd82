import { hashText } from "@/lib/common/hash";
import type { Correction } from "@/lib/model/catalog";
import type { List } from "@/lib/model/evidence";
import { placeKey, type Place } from "@/lib/model/link";
import type { OwnDates } from "@/lib/model/stored";
import type { DroppedSheet, SheetSummary, TermSummary } from "@/lib/model/summary";
import { sheetRefs, type SheetRef } from "@/lib/schedule/week/find-sheet";

/** Where a sheet's content lies: in this browser if it was dropped, else on the server. */
export type StoredSheet = Pick<KnownSheet, "id" | "version" | "dropped"> & { ofAnyDay?: boolean };

/** What may name the subjects and teachers that a sheet's legend lacks. */
export interface NameSources {
  /** The versions of dropped sheets. */
  sheets: string[];
  dates: OwnDates[];
  lists: List[];
  /** All published sheets' versions, as a cache key for their names. Null for the sample term, which takes none. */
  published: string | null;
}

/** Its `version` is the stored one, then a "+" and a hash of whatever this browser adds to that. */
export interface KnownSheet extends SheetSummary {
  dropped: boolean;
  stored: StoredSheet;
  /** The student's own. */
  corrections: Correction[];
  nameSources: NameSources;
}
export type KnownRef = SheetRef<KnownSheet>;

interface Own {
  dropped: DroppedSheet[];
  corrections: Record<string, Correction[]>;
  dates: OwnDates[];
  lists: List[];
}

/** Every sheet that a link can mean. A dropped one hides the published ones of its term, campus and year. */
export function knownRefs(published: TermSummary[], own: Own): KnownRef[] {
  const real = published.filter(({ sample }) => !sample);
  const withExams = own.dates
    .map((term) => ({ ...term, exams: term.exams.filter(({ typed }) => !typed) }))
    .filter(({ exams }) => exams.length > 0);
  // Hashed once, since lists and exam schedules are long.
  const stamp = hashText(
    JSON.stringify([process.env.ENGINE_STAMP, own.lists, withExams.map(({ exams }) => exams)]),
  );
  const publishedVersions = real.flatMap(({ sheets }) => sheets.map(({ version }) => version)).join();

  function nameSourcesOf(term: string, dropped: boolean): NameSources {
    const isSample = published.some(({ id, sample }) => id === term && sample);
    // `import` gave a published sheet the names from every term, so only its own term's dropped files are
    // added.
    const counts = (other: string) => other === term || (dropped && !isSample);
    return {
      sheets: own.dropped.filter((sheet) => counts(sheet.term)).map(({ version }) => version),
      dates: withExams.filter(({ id }) => counts(id)),
      lists: isSample ? [] : own.lists,
      published: isSample ? null : publishedVersions,
    };
  }

  function know(term: string, sheet: SheetSummary, dropped: boolean): KnownSheet {
    const corrections = own.corrections[placeKey({ ...sheet, term })] ?? [];
    const nameSources = nameSourcesOf(term, dropped);
    const { sheets, dates, lists } = nameSources;
    const asPublished = !dropped && [corrections, sheets, dates, lists].every(({ length }) => length === 0);
    const added = [stamp, corrections, sheets, dropped && publishedVersions];
    const version = asPublished ? sheet.version : `${sheet.version}+${hashText(JSON.stringify(added))}`;
    const stored = { id: sheet.id, version: sheet.version, dropped };
    return { ...sheet, version, dropped, stored, corrections, nameSources };
  }

  const taken = new Set(own.dropped.map(placeKey));
  return sheetRefs<KnownSheet>([
    ...own.dropped.map((sheet) => ({
      id: sheet.term,
      sample: false,
      sheets: [know(sheet.term, sheet, true)],
    })),
    ...published.map((term) => ({
      ...term,
      sheets: term.sheets
        .filter((sheet) => !taken.has(placeKey({ ...sheet, term: term.id })))
        .map((sheet) => know(term.id, sheet, false)),
    })),
  ]);
}

export function placeOf({ term, sheet: { campus, year } }: KnownRef): Place {
  return { term: term.id, campus, year };
}
