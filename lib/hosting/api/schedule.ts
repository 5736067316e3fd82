import { LRUCache } from "lru-cache";
import { parseLink, picksOf, type Link, type Picks } from "@/lib/model/link";
import { TermError } from "@/lib/terms/format/error";
import { resolvePlan, type LinkedPlan } from "@/lib/terms/server/resolve-plan";
import { jsonAnswer, route, type Answer } from "./respond";
import { reportWeek } from "./week-report";

const ENTRY_OVERHEAD = 1000;

// A week is some 15 kB, so this holds every batch of a term a few times over.
const answers = new LRUCache<string, Answer>({
  maxSize: 8_000_000,
  sizeCalculation: ({ body }, key) => body.length + key.length + ENTRY_OVERHEAD,
});

/** `variant` names all that the answer depends on beside the plan and the picks. */
export async function cachedAnswer(
  { sheet, plan }: LinkedPlan,
  picks: Picks,
  variant: string,
  make: () => Answer | Promise<Answer>,
): Promise<Answer> {
  const key = JSON.stringify([variant, sheet.version, plan.batch, picksOf(picks)]);
  const answer = answers.get(key) ?? (await make());
  answers.set(key, answer);
  return answer;
}

export function linkOf(query: URLSearchParams): Link {
  const { link, problems } = parseLink(query);
  const messages = Object.entries(problems).map(([field, problem]) => `${field}: ${problem}`);
  if (messages.length > 0) throw new TermError("bad_parameter", messages.join(" "));
  return link;
}

export const getSchedule = route(async (query) => {
  const link = linkOf(query);
  const linked = await resolvePlan(link);
  return cachedAnswer(linked, link, "week", () => jsonAnswer(reportWeek(linked.catalog, linked.plan, link)));
});
