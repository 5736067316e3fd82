// Sites of one owner share an origin on GitHub Pages, and with it their caches, so each name has the site's path.
import { BASE_PATH } from "@/lib/common/host";

export const PAGES_CACHE = `pages${BASE_PATH}-${BUILD.id}`;
export const RUNTIME_CACHE = `runtime${BASE_PATH}-${BUILD.runtime.version}`;

/** A version is a hash, and has no hyphen. A path may: "pages/jiit-old-1f" is no version of "pages/jiit-2e". */
const withoutVersion = (name: string) => name.replace(/-[^-]*$/, "");

export async function otherVersionsOf(cache: string): Promise<string[]> {
  return (await caches.keys()).filter(
    (name) => name !== cache && withoutVersion(name) === withoutVersion(cache),
  );
}
