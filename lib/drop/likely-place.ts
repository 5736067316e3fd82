import { halfYearOf } from "@/lib/calendar/half-year";
import { termIn } from "@/lib/documents/titles";
import type { Catalog } from "@/lib/model/catalog";

// What follows only preselects an answer: the student sees it, and can change it.

/** The term of another sheet's title, else of a file's name, else today's. */
export function likelyTerm(catalogs: readonly Catalog[], today: string): string {
  const fromName = catalogs.map(({ fileName }) => termIn(fileName)).find(Boolean);
  return catalogs.find(({ term }) => term)?.term ?? fromName ?? halfYearOf(today).term;
}

/** Sectors share a file with no other campus, whereas programmes often share one. */
export function likelyCampus({ campus, fileHash }: Catalog, catalogs: readonly Catalog[]): string | null {
  const siblings = catalogs.filter((other) => other.fileHash === fileHash);
  return campus ?? siblings.find((other) => /^\d+$/.test(other.campus ?? ""))?.campus ?? null;
}
