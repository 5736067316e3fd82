// A batch's page, /week/EVEN26/62/2/B3/. The inline script uses this too, so it may import types alone.
import type { Link } from "@/lib/model/link";

const FIELDS = ["term", "campus", "year", "batch"] as const;

// What is safe as a folder's name on any system.
const FOLDER_NAME = /^\w([\w.-]*\w)?$/;

/** Null where a value is missing, or cannot name a folder. */
export function batchPath(link: Pick<Link, (typeof FIELDS)[number]>): string | null {
  const parts = FIELDS.map((field) => String(link[field] ?? ""));
  return parts.every((part) => FOLDER_NAME.test(part)) ? `/week/${parts.join("/")}/` : null;
}

/** The query that means the same as this address of a batch's page. Null for any other page. */
export function queryOfBatchPage(path: string, search: string): string | null {
  const parts = /\/week\/([^/]+)\/([^/]+)\/([^/]+)\/([^/]+)\/?$/.exec(path)?.slice(1);
  if (!parts) return null;
  const others = search
    .slice(1)
    .split("&")
    .filter((pair) => pair && !FIELDS.some((field) => pair.startsWith(`${field}=`)));
  return `?${[...FIELDS.map((field, at) => `${field}=${parts[at]?.replaceAll("&", "%26")}`), ...others].join("&")}`;
}
