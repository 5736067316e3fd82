// The offline copy goes on showing a week when its site has moved or broken. This finds out, so that it can say so.
import * as z from "zod/mini";
import { BASE_PATH, IS_STATIC_SITE } from "@/lib/common/host";
import { formatDate, indiaNow } from "@/lib/model/date";
import { defineStore } from "@/lib/student/storage/store";
import { TERMS_PATH } from "@/lib/terms/format/part-paths";
import { siteTrouble } from "./state";

// Long enough for a phone to pass from Wi-Fi to mobile data.
const ASK_AGAIN_AFTER_MS = 3_000;
// A slow network is no failure.
const PATIENCE_MS = 20_000;
// A host's outage, or the hostel's, is over sooner.
const TELL_AFTER_MS = 2 * 86_400_000;

/** When the site first failed to answer this browser while it was online. Null once it answers. */
export const failingSinceStore = defineStore({
  name: "failing-since",
  migrations: [],
  schema: z.nullable(z.number()),
  initial: null,
  expendable: true,
});

/** By HEAD, which the service worker does not answer. */
async function askSite(): Promise<"answers" | "gone" | "fails"> {
  try {
    const { ok, status, headers } = await fetch(
      BASE_PATH + (IS_STATIC_SITE ? TERMS_PATH.file : TERMS_PATH.route),
      { method: "HEAD", cache: "no-store", signal: AbortSignal.timeout(PATIENCE_MS) },
    );
    if (status === 404 || status === 410) return "gone";
    return ok && headers.get("Content-Type")?.includes("json") ? "answers" : "fails";
  } catch (error) {
    console.info("The site did not answer.", error);
    return "fails";
  }
}

/** What to tell the student. One failure may be chance, so it asks once more. */
async function findTrouble(): Promise<string | null> {
  await new Promise((done) => setTimeout(done, ASK_AGAIN_AFTER_MS));
  const site = await askSite();
  if (site === "answers") failingSinceStore.update(() => null);
  if (site === "answers" || !navigator.onLine) return null;
  if (site === "gone")
    return "Your timetable may be old: this site has moved or closed. Ask for the new link, and take a backup along from More.";
  const since = failingSinceStore.read() ?? Date.now();
  failingSinceStore.update(() => since);
  return Date.now() - since < TELL_AFTER_MS
    ? null
    : `Your timetable may be old: this site has not answered since ${formatDate(indiaNow(since).date, "short")}.`;
}

/** Takes the service worker's word on whether the site answered a request for the list of terms. */
export async function noteSiteReport(answered: boolean): Promise<void> {
  if (answered) failingSinceStore.update(() => null);
  siteTrouble.set(answered ? null : await findTrouble());
}
