// What a heading or a file's name says of its term, semester and campus.

const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X"];
const ORDINALS = [
  "FIRST",
  "SECOND",
  "THIRD",
  "FOURTH",
  "FIFTH",
  "SIXTH",
  "SEVENTH",
  "EIGHTH",
  "NINTH",
  "TENTH",
];
const NUMBER = `(${[...NUMERALS, ...ORDINALS].join("|")}|10|[1-9])(?:ST|ND|RD|TH)?`;
const SEMESTER = new RegExp(`\\b${NUMBER}[ -]*SEM|\\bSEM(?:ESTER)?[ .:-]*${NUMBER}\\b`);

/** 4 of "4", "IV" or "Fourth". */
export function numberIn(word: string): number | null {
  const [, plain = ""] = new RegExp(`^${NUMBER}$`).exec(word.toUpperCase()) ?? [];
  return Math.max(NUMERALS.indexOf(plain), ORDINALS.indexOf(plain)) + 1 || Number(plain) || null;
}

export function semesterIn(text: string): number | null {
  const [, before, after] = SEMESTER.exec(text.toUpperCase()) ?? [];
  return numberIn(before ?? after ?? "");
}

/** EVEN26 of "even26", "Even Semester 2026" or "EVEN 2025-26". */
export function termIn(text: string): string | null {
  const [, half, first, second] =
    /(?<![A-Z])(ODD|EVEN)[ _,'-]*(?:SEM(?:ESTER)?)?[ _,(-]*(?:20)?(\d\d)(?:[-/](?:20)?(\d\d))?(?!\d)/.exec(
      text.toUpperCase(),
    ) ?? [];
  if (!half) return null;
  return half + (half === "EVEN" && Number(second) === Number(first) + 1 ? second : first);
}

const CAMPUSES: [string, RegExp][] = [
  ["128", /(?<!\d)128(?!\d)/],
  ["62", /(?:SEC(?:TOR)?|JIIT|CAMPUS)[ _.-]*62(?!\d)|\bB\W*TECH/],
  ["BCA", /\bBCA\b/],
  ["MCA", /\bMCA\b/],
  ["MTech", /\bM\W*TECH/],
  ["BSc", /\bB\W+SC\b/],
  ["MSc", /\bM\W*SC\b/],
];

/** As a timetable's title gives it: a B.Tech document that names no sector is Sector 62's. */
export function campusIn(text: string): string | null {
  return CAMPUSES.find(([, pattern]) => pattern.test(text.toUpperCase()))?.[0] ?? null;
}
