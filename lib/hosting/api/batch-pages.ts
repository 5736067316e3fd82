import { endedOverAYearAgo } from "@/lib/export/feed-files";
import type { TermSummary } from "@/lib/model/summary";
import { indiaNow } from "@/lib/model/date";
import { batchPath } from "@/lib/student/share/batch-page";
import { listTerms, loadTermDates } from "@/lib/terms/server/load-parts";

/** The terms that a static site has pages and feeds for. An older one's links open through its 404 page. */
export async function listRecentTerms(): Promise<TermSummary[]> {
  const today = indiaNow(Date.now()).date;
  const recent = (await listTerms()).map(async (term) => {
    const { dates, separate = [] } = await loadTermDates(term.id);
    const calendars = [dates, ...separate.map((each) => each.dates)];
    return calendars.every((each) => endedOverAYearAgo(term.id, each, today)) ? [] : [term];
  });
  return (await Promise.all(recent)).flat();
}

/** The parameters of every batch's page that is rendered ahead, each once. */
export async function listBatchPages(): Promise<Record<"term" | "campus" | "year" | "batch", string>[]> {
  const links = (await listRecentTerms()).flatMap(({ id: term, sheets }) =>
    sheets.flatMap(({ campus, year, batches }) => batches.map((batch) => ({ term, campus, year, batch }))),
  );
  const byPath = new Map(links.map((link) => [batchPath(link), { ...link, year: String(link.year) }]));
  byPath.delete(null);
  return [...byPath.values()];
}
