import { LRUCache } from "lru-cache";
import { picksOf, type Picks } from "@/lib/model/link";
import type { LinkedPlan } from "@/lib/terms/server/resolve-plan";
import type { Answer } from "./respond";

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
