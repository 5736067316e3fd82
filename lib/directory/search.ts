import { abbreviates, isInitialsOf } from "./initials";
import type { CampusSheet, Listing, ListingKind } from "./listing";
import { rank } from "./rank";
import { roomKey } from "./room-names";

const MAX_RESULTS = 30;

const KIND_WORDS: Record<ListingKind, RegExp> = {
  batch: /\bbatch\b/,
  room: /\b(?:class)?room\b(?: no\b\.?)?/,
  teacher: /\b(?:teacher|faculty|sir|ma'?am)\b/,
  subject: /\b(?:subject|course)\b/,
};

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];
// "year 2", "sem 4", then "2nd year", "second year", "4th sem".
const WHEN = [
  /\b(?<unit>year|yr|sem(?:ester)?) ?(?<count>\d)\b/,
  new RegExp(`\\b(?<count>\\d|${ORDINALS.join("|")})(?:st|nd|rd|th)? ?(?<unit>year|yr|sem(?:ester)?)\\b`),
];

/** Takes out the words that say what kind of thing is meant, and of which year. */
function parseQuery(query: string): { text: string; kind?: string; year?: number } {
  const typed = query.toLowerCase().replace(/[\s,]+/g, " ");
  const [kind, word] = Object.entries(KIND_WORDS).find(([, pattern]) => pattern.test(typed)) ?? [];
  const when = WHEN.map((pattern) => pattern.exec(typed)).find(Boolean);
  const { unit = "", count = "" } = when?.groups ?? {};
  const number = Number(count) || ORDINALS.indexOf(count) + 1;
  return {
    text: typed
      .replace(when?.[0] ?? "", "")
      .replace(word ?? "", "")
      .trim(),
    kind,
    year: when ? Math.ceil(number / (unit.startsWith("sem") ? 2 : 1)) : undefined,
  };
}

/** What is called exactly that comes first, however it is spaced: "cl 9" is CL09, and "A1" is before A10. */
function matches(listings: Listing[], text: string): Listing[] {
  const wanted = roomKey(text);
  const exact = listings.filter(({ name, aliases }) =>
    [name, ...aliases].some((alias) => roomKey(alias) === wanted),
  );
  const subjects = listings.filter(({ kind }) => kind === "subject");
  const [starts, rest] = [
    listings.filter(({ name }) => name.toLowerCase().startsWith(text)),
    rank(listings, text),
  ];
  return [
    ...exact.filter(({ kind }) => kind !== "teacher"),
    ...subjects.filter(({ name }) => isInitialsOf(text, name)),
    ...exact,
    ...starts,
    ...subjects.filter(({ name }) => abbreviates(text, name)),
    ...rest,
  ];
}

/** Of matches that are as good, those of my own sheet come first, and then those of my year. */
export function searchListings(
  listings: readonly Listing[],
  query: string,
  mine?: Pick<CampusSheet, "id" | "year">,
): Listing[] {
  if (query.trim() === "") return [];
  const nearness = ({ sheets }: Listing) =>
    Number(sheets.some(({ id }) => id === mine?.id)) + Number(sheets.some(({ year }) => year === mine?.year));
  const ordered = [...listings].sort((a, b) => nearness(b) - nearness(a));
  const { text, kind, year } = parseQuery(query);
  const meant = ordered.filter(
    (listing) =>
      listing.kind === (kind ?? listing.kind) &&
      listing.sheets.some((sheet) => sheet.year === (year ?? sheet.year)),
  );
  // Such a word may also be part of a name: "Crash Course".
  const asTyped = kind || year ? matches(ordered, query.trim().toLowerCase()) : [];
  return [...new Set([...(text ? matches(meant, text) : meant), ...asTyped])].slice(0, MAX_RESULTS);
}
