import { hashText } from "@/lib/common/hash";
import type { Correction } from "@/lib/model/catalog";
import type { DroppedSheet } from "@/lib/model/dropped";
import { placeKey, type Place } from "@/lib/model/place";
import type { OwnDates } from "@/lib/model/schedule";
import type { SheetSummary, TermSummary } from "@/lib/model/summary";
import { sheetRefs, type SheetRef } from "@/lib/week/find-sheet";
import { namesInExams, type KnownName } from "@/lib/week/names";

/** Where a sheet's content lies: in this browser if it was dropped, else on the server. */
export type StoredSheet = Pick<KnownSheet, "id" | "version" | "dropped">;

/** What may name a subject that a sheet's legend lacks. */
interface NameSources {
  sheets: StoredSheet[];
  exams: KnownName[];
  publishedExams: boolean;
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
}

const storedAs = ({ id, version }: SheetSummary, dropped: boolean): StoredSheet => ({ id, version, dropped });

/** Every sheet that a link can mean. A dropped one hides the published ones of its term, campus and year. */
export function knownRefs(published: TermSummary[], own: Own): KnownRef[] {
  function nameSourcesOf(term: string, named: SheetSummary, dropped: boolean): NameSources {
    // A published sheet has had the other published ones' names already.
    const fromServer = dropped ? published.find(({ id }) => id === term) : undefined;
    const fromHere = own.dropped.filter((sheet) => sheet.term === term && sheet !== named);
    const exams = own.dates.find(({ id }) => id === term)?.exams ?? [];
    return {
      sheets: [
        ...fromHere.map((sheet) => storedAs(sheet, true)),
        ...(fromServer?.sheets ?? []).map((sheet) => storedAs(sheet, false)),
      ],
      exams: namesInExams(exams),
      publishedExams: fromServer !== undefined,
    };
  }

  function know(term: string, sheet: SheetSummary, dropped: boolean): KnownSheet {
    const corrections = own.corrections[placeKey({ ...sheet, term })] ?? [];
    const nameSources = nameSourcesOf(term, sheet, dropped);
    const asPublished =
      !dropped && corrections.length + nameSources.sheets.length + nameSources.exams.length === 0;
    const version = asPublished
      ? sheet.version
      : `${sheet.version}+${hashText(JSON.stringify([process.env.ENGINE_STAMP, corrections, nameSources]))}`;
    return { ...sheet, version, dropped, stored: storedAs(sheet, dropped), corrections, nameSources };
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
