// A page cannot tell the kept list of terms from a fresh one, so the worker says whether the site answered.
import type { SerwistPlugin } from "serwist";
import { BASE_PATH } from "@/lib/common/host";
import { TERMS_PATH } from "@/lib/terms/format/part-paths";

declare const self: ServiceWorkerGlobalScope;

/** Of the last request for the list. Undefined until there has been one. */
let answered: boolean | undefined;

/** For lib/offline/site-trouble.ts, which loads after a visit's first request and so also asks for this. */
export async function reportSite(): Promise<void> {
  if (answered === undefined) return;
  for (const page of await self.clients.matchAll()) page.postMessage({ type: "SITE_REPORT", answered });
}

async function record({ url }: Request, event: ExtendableEvent, outcome: boolean): Promise<void> {
  // A CACHE_URLS message fetches the list too, but may get it from the browser's HTTP cache, which proves nothing.
  if (event.type !== "fetch") return;
  if (![TERMS_PATH.route, TERMS_PATH.file].includes(new URL(url).pathname.slice(BASE_PATH.length))) return;
  answered = outcome;
  await reportSite();
}

export const watchSite: SerwistPlugin = {
  async fetchDidSucceed({ request, event, response }) {
    await record(request, event, response.ok);
    return response;
  },
  async cachedResponseWillBeUsed({ request, event, cachedResponse }) {
    await record(request, event, false);
    return cachedResponse;
  },
};
