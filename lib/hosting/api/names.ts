import { filesOf, SAMPLE_TERM } from "@/lib/terms/format/manifest";
import { servedTerms } from "@/lib/terms/server/served-terms";
import { readEvidence } from "@/lib/terms/server/term-evidence";
import { jsonAnswer, route, type Answer } from "./respond";

/** It reads every sheet, so the last answer is kept until a term changes. */
let last: { key: string; answer: Answer } | undefined;

/** All that a browser needs to name a dropped sheet as `import` would. */
export const getNames = route(async () => {
  const terms = (await servedTerms()).terms.filter(({ id }) => id !== SAMPLE_TERM);
  const key = JSON.stringify(terms.map(({ id, manifest }) => [id, filesOf(manifest)]));
  if (last?.key !== key) {
    const documents = await Promise.all(
      terms.map(({ id, folder, manifest }) => readEvidence(id, folder, manifest)),
    );
    last = { key, answer: jsonAnswer({ documents: documents.flat() }) };
  }
  return last.answer;
});
