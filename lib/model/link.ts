import * as z from "zod/mini";
import { countOf, dotted } from "@/lib/common/words";
import { isSameCampus } from "./campus";
import { countEdits, type Edits } from "./edits";

export interface Place {
  term: string | null;
  campus: string | null;
  year: number | null;
}

/** Such as "EVEN26/62/2". Equal for a sheet and its revisions, dropped or published. */
export type PlaceKey = string;

export function placeKey({ term, campus, year }: Place): PlaceKey {
  return [term, campus, year].join("/").toUpperCase();
}

export function campusName(campus: string): string {
  return /^\d+$/.test(campus) ? `Sector ${campus}` : campus;
}

/** "Even 2026" of "EVEN26". */
export function termName(term: string): string {
  const [, half, year] = /^(ODD|EVEN)(\d\d)$/.exec(term) ?? [];
  if (year) return `${half === "ODD" ? "Odd" : "Even"} 20${year}`;
  return term === "SAMPLE" ? "Sample term" : term;
}

/** "B3 · Year 2 · Sector 62". */
export function describeLink({ batch, year, campus }: Pick<Link, "batch" | "year" | "campus">): string {
  return dotted(batch, year && `Year ${year}`, campus && campusName(campus));
}

/** "Year 2 · Sector 62 · Even 2026". */
export function describePlace({ term, campus, year }: Place): string {
  return dotted(describeLink({ batch: null, campus, year }), term && termName(term));
}

export const APP_NAME = "JIIT Timetable";
export const APP_DESCRIPTION = "Your week, read straight from JIIT's official timetable.";

/** "B3 · Year 2 · Sector 62 · Even 2026". */
export function titleOfLink(link: Link): string {
  return dotted(describeLink(link), link.term && termName(link.term));
}

/** "B3 · Year 2 · Sector 62 · Even 2026 · CS211 · 2 edits". */
export function describeSchedule(link: Link, edits: Edits): string {
  const count = countEdits(edits);
  return dotted(titleOfLink(link), link.selectedSubjects.join(", "), count > 0 && countOf(count, "edit"));
}

export function titleOfPage(path: "/" | "/timeline", link: Link | undefined): string {
  return dotted(link && titleOfLink(link), path === "/timeline" && "Week", APP_NAME);
}

/** What a link says: which sheet, which batch and which subjects. */
export const linkSchema = z.object({
  term: z.nullable(z.string()),
  campus: z.nullable(z.string()),
  year: z.nullable(z.number()),
  sheet: z.nullable(z.string()),
  batch: z.nullable(z.string()),
  selectedSubjects: z.array(z.string()),
  sections: z.array(z.string()),
  without: z.array(z.string()),
  /** Answers about which course a code is. What version 1 stored has none. */
  courses: z._default(z.array(z.string()), () => []),
});
export type Link = z.infer<typeof linkSchema>;
export type LinkField = keyof Link;
export type LinkProblems = Partial<Record<LinkField, string>>;
export interface CheckedLink {
  link: Link;
  problems: LinkProblems;
}
export type Picks = Pick<Link, "selectedSubjects" | "sections" | "without" | "courses">;

export const NO_PICKS: Picks = { selectedSubjects: [], sections: [], without: [], courses: [] };
export const EMPTY_LINK: Link = {
  term: null,
  campus: null,
  year: null,
  sheet: null,
  batch: null,
  ...NO_PICKS,
};
export const LINK_FIELDS = Object.keys(EMPTY_LINK) as LinkField[];

// Far above any real value; they bound the work that a link can ask for.
const MAX_TEXT = 100;
const MAX_ITEMS = 100;

const short = z.string().check(z.maxLength(MAX_TEXT, "is too long"));
const upper = short.check(z.trim(), z.toUpperCase());
const list = z.array(short).check(z.maxLength(MAX_ITEMS, "lists too many"));

/** The parameters as a URL holds them. Each is checked alone, so that one bad value spares the rest. */
export const linkParamsSchema = z.object({
  term: upper,
  campus: short.check(z.trim()),
  year: z.pipe(
    z.string().check(z.trim(), z.regex(/^[1-9]$/, "is not a year, such as 2")),
    z.transform(Number),
  ),
  sheet: short,
  batch: upper.check(z.overwrite((batch) => batch.replace(/\s/g, ""))),
  selectedSubjects: list,
  sections: list,
  without: list,
  courses: list,
});

/** Lists come by comma or by repeated key. */
export function splitList(values: readonly string[]): string[] {
  return values
    .flatMap((value) => value.split(","))
    .filter(Boolean)
    .map((item) => item.replace(/%2C|%25/g, decodeURIComponent));
}

export function joinList(items: readonly string[]): string {
  return items.map((item) => item.replace(/[%,]/g, encodeURIComponent)).join(",");
}

export type LinkParams = { [Field in LinkField]: Link[Field] extends string[] ? string[] : string | null };

export function checkLink(params: LinkParams): CheckedLink {
  const link = { ...EMPTY_LINK };
  const problems: LinkProblems = {};
  for (const field of LINK_FIELDS) {
    const value = params[field];
    if (!value) continue;
    const result = z.safeParse(linkParamsSchema.shape[field], value);
    if (result.success) Object.assign(link, { [field]: result.data === "" ? null : result.data });
    else problems[field] = `“${String(value).slice(0, 24)}” ${result.error.issues[0]!.message}.`;
  }
  return { link, problems };
}

export function parseLink(query: URLSearchParams): CheckedLink {
  const read = (field: LinkField) =>
    Array.isArray(EMPTY_LINK[field]) ? splitList(query.getAll(field)) : query.get(field);
  return checkLink(Object.fromEntries(LINK_FIELDS.map((field) => [field, read(field)])) as LinkParams);
}

/** "?term=…", with empty values left out and commas kept readable; "" for the empty link. */
export function linkQuery(link: Link): string {
  const pairs = LINK_FIELDS.flatMap((field) => {
    const value = link[field];
    const text = Array.isArray(value) ? joinList(value) : String(value ?? "");
    return text ? [`${field}=${encodeURIComponent(text).replaceAll("%2C", ",")}`] : [];
  });
  return pairs.length > 0 ? `?${pairs.join("&")}` : "";
}

/** Equal for links that differ only in case or in the order of their lists. */
export function linkKey(link: Link): string {
  const sorted = (items: string[]) => items.map((item) => item.toUpperCase()).sort();
  return linkQuery({
    ...link,
    selectedSubjects: sorted(link.selectedSubjects),
    sections: sorted(link.sections),
    without: sorted(link.without),
    courses: sorted(link.courses),
  }).toUpperCase();
}

export function isSameLink(a: Link | null, b: Link | null): boolean {
  if (a === b || a === null || b === null) return a === b;
  // Most links that differ do so in these, which cost far less than a key.
  return a.year === b.year && countPicks(a) === countPicks(b) && linkKey(a) === linkKey(b);
}

/** Whether two links are for the same students, whatever they pick. A term or tab that is left out fits any. */
export function isSameBatch(a: Link, b: Link): boolean {
  const agree = (field: "term" | "sheet") => !a[field] || !b[field] || a[field] === b[field];
  const samePlace = isSameCampus(a.campus, b.campus) && a.year === b.year && agree("term") && agree("sheet");
  return samePlace && a.batch === b.batch;
}

export const picksOf = ({ selectedSubjects, sections, without, courses }: Picks): Picks => ({
  selectedSubjects,
  sections,
  without,
  courses,
});

export const countPicks = ({ selectedSubjects, sections, without, courses }: Picks): number =>
  selectedSubjects.length + sections.length + without.length + courses.length;

/** The address with some fields set, as reading it back from the URL would give it. */
export function patchLink({ link, problems }: CheckedLink, patch: Partial<Link>): CheckedLink {
  const next = parseLink(new URLSearchParams(linkQuery({ ...link, ...patch })));
  const untouched = Object.entries(problems).filter(([field]) => !(field in patch));
  return { link: next.link, problems: { ...Object.fromEntries(untouched), ...next.problems } };
}
