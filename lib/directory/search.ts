import type { CampusSheet, Listing, ListingKind } from "./on-date";
import { rank } from "./rank";
import { roomKey } from "@/lib/reading/names/room-names";
import { abbreviate } from "@/lib/schedule/week/short-names";

// The short names that students give to subjects.

const FILLER = /^(?:a|an|and|for|in|its|of|the|to|using|with)$/;
const ROMAN = ["i", "ii", "iii", "iv"];
const LONGEST = 8;

function wordsOf(name: string): string[] {
  const words =
    name
      .toLowerCase()
      .replace(/\(.*?\)/g, "")
      .match(/\p{L}+|\d+/gu) ?? [];
  return words.map((word) => (ROMAN.includes(word) ? String(ROMAN.indexOf(word) + 1) : word));
}

/** "daa lab" is DAAL, and "sdf-ii" SDF2. */
const lettersOf = (typed: string) =>
  wordsOf(typed)
    .map((word) => (word === "lab" ? "l" : word))
    .join("");

/** Whether the letters are those of the words in turn: each word's first, and then up to `extra` from within words. */
function spells(letters: string, [word, ...rest]: string[], extra: number): boolean {
  if (word === undefined) return letters === "";
  const mayBeLeftOut = FILLER.test(word) || /^\d/.test(word) || (extra > 0 && word === "lab");
  if (mayBeLeftOut && spells(letters, rest, extra)) return true;
  if (letters[0] !== word[0]) return false;
  if (spells(letters.slice(1), rest, extra)) return true;
  return extra > 0 && word.includes(letters[1] ?? " ", 1) && spells(letters.slice(2), rest, extra - 1);
}

function isSpelled(typed: string, name: string, extra: number): boolean {
  const letters = lettersOf(typed);
  return letters.length > 1 && letters.length <= LONGEST && spells(letters, wordsOf(name), extra);
}

/** DAA, of Design and Analysis of Algorithms; TOC, of Theory of Computation. */
const isInitialsOf = (typed: string, name: string): boolean => isSpelled(typed, name, 0);

/** EVS, of Environmental Studies, as the week shows it. A lab needs its word too: "evs lab". */
const isShortNameOf = (typed: string, name: string): boolean =>
  lettersOf(typed) === lettersOf(abbreviate(name) + (wordsOf(name).includes("lab") ? " lab" : ""));

/** Looser: DBMS, of Database Management Systems, and of its lab. */
const abbreviates = (typed: string, name: string): boolean => typed.length > 2 && isSpelled(typed, name, 1);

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

/** Whether each typed word starts a word of the name, in any order: "rao asha" and "asha r" are Dr. Asha K. Rao. */
export function hasWords(name: string, typed: string, isWhole = false): boolean {
  const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const left = wordsIn(name);
  const wanted = wordsIn(typed).filter((word) => !/^(?:dr|prof|mrs?|ms)$/.test(word));
  // The longest first, so that the "a" of "a asha" does not take Asha.
  wanted.sort((a, b) => b.length - a.length);
  return (
    wanted.length > 0 &&
    wanted.every((word) => {
      const at = left.findIndex((other) => (isWhole ? other === word : other.startsWith(word)));
      return at >= 0 && left.splice(at, 1).length > 0;
    })
  );
}

/** Of "asha rao", Asha Rao comes before Asha Kiran Rao, and both before Asha Raote. */
function teachersCalled(listings: Listing[], text: string): Listing[] {
  const found = listings.filter(({ kind, name }) => kind === "teacher" && hasWords(name, text));
  const whole = found.filter(({ name }) => hasWords(name, text, true));
  return [...whole.filter(({ name }) => hasWords(text, name, true)), ...whole, ...found];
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
  const teachers = teachersCalled(listings, text);
  return [
    ...exact.filter(({ kind }) => kind !== "teacher"),
    ...subjects.filter(({ name }) => isInitialsOf(text, name) || isShortNameOf(text, name)),
    ...exact,
    ...(text.includes(" ") ? teachers : []),
    ...starts,
    ...subjects.filter(({ name }) => abbreviates(text, name) || isShortNameOf(`${text} lab`, name)),
    ...rest,
    ...teachers,
  ];
}

/** Of matches that are as good, those of my own sheet come first, then those of my year, and last those `elsewhere`. */
export function searchListings(
  listings: readonly Listing[],
  query: string,
  mine?: Pick<CampusSheet, "id" | "year">,
  elsewhere: readonly Listing[] = [],
): Listing[] {
  if (query.trim() === "") return [];
  const nearness = ({ sheets }: Listing) =>
    Number(sheets.some(({ id }) => id === mine?.id)) + Number(sheets.some(({ year }) => year === mine?.year));
  const ordered = [...listings].sort((a, b) => nearness(b) - nearness(a)).concat(elsewhere);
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
