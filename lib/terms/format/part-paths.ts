// Where the browser finds each part of the published terms: a route of `serve`, or a file of a static site.

export interface PartPath {
  route: string;
  /** Its name holds what the route has in its query. */
  file: string;
}

export const TERMS_PATH: PartPath = { route: "/api/terms", file: "/api/terms.json" };
export const NAMES_PATH: PartPath = { route: "/api/terms/names", file: "/api/terms/names.json" };

const termPath = (term: string) => `/api/terms/${encodeURIComponent(term)}`;

/** With a version it never changes. The sample term's dates follow the day, and have none. */
export function datesPath(term: string, version?: string): PartPath {
  const path = `${termPath(term)}/dates`;
  return version
    ? { route: `${path}?v=${version}`, file: `${path}.${version}.json` }
    : { route: path, file: `${path}.json` };
}

export interface SheetVersion {
  id: string;
  version: string;
  /** Asks for this version even if another is in force today. */
  ofAnyDay?: boolean;
}

export function sheetPath(
  term: string,
  { id, version, ofAnyDay }: SheetVersion,
  part: "catalog" | "plan" | "plans" | "source",
  batch: string | null = null,
): PartPath {
  const path = `${termPath(term)}/sheets/${encodeURIComponent(id)}`;
  const query = new URLSearchParams({
    ...(batch !== null && { batch }),
    [ofAnyDay ? "revision" : "v"]: version,
  });
  return {
    route: `${path}${part === "catalog" ? "" : `/${part}`}?${query}`,
    file: `${path}/${part}${batch === null ? "" : `-${encodeURIComponent(batch)}`}.${version}.json`,
  };
}

/** Whether the URL names a version, so that what it gives never changes. */
export const isVersioned = ({ pathname, searchParams }: URL): boolean =>
  searchParams.has("v") || searchParams.has("revision") || /\.\w+\.json$/.test(pathname);
