// Where this build is served. next.config.ts sets both values when the app is built.

/** True in what `site` writes: plain files, with no server of ours behind them. */
export const IS_STATIC_SITE = process.env.STATIC_SITE === "1";

/** Such as "/timetable" on a project's GitHub Pages; empty at a host's root. */
export const BASE_PATH = process.env.BASE_PATH ?? "";

/** The page that a path within the app shows. A batch's page is the week, and a static site's paths end in a slash. */
export function pageOf(path: string): string {
  return path.startsWith("/week/") ? "/" : path.replace(/\/$/, "") || "/";
}

export const currentPage = (): string => pageOf(location.pathname.slice(BASE_PATH.length));

/** For a plain anchor or `history`. Next's own links and router add the base path themselves. */
export function hostPath(pathAndQuery: string): string {
  return BASE_PATH + (IS_STATIC_SITE ? pathAndQuery.replace(/\/?([?#]|$)/, "/$1") : pathAndQuery);
}
