import { batchPath } from "@/lib/student/share/batch-page";
import { listTerms } from "@/lib/terms/server/load-parts";

/** The parameters of every batch's page, each once. */
export async function listBatchPages(): Promise<Record<"term" | "campus" | "year" | "batch", string>[]> {
  const links = (await listTerms()).flatMap(({ id: term, sheets }) =>
    sheets.flatMap(({ campus, year, batches }) => batches.map((batch) => ({ term, campus, year, batch }))),
  );
  const byPath = new Map(links.map((link) => [batchPath(link), { ...link, year: String(link.year) }]));
  byPath.delete(null);
  return [...byPath.values()];
}
