import type { Audience } from "@/lib/model/dates";

const SECTORS = ["62", "128"];
/** Spelled as the reader spells a sheet's campus, in python/timetable/reader/sheet/title.py. */
const PROGRAMMES: Record<string, string> = {
  MCA: String.raw`M\W{0,2}C\W{0,2}A|masters? of computer app\w*`,
  BCA: String.raw`B\W{0,2}C\W{0,2}A|bachelors? of computer app\w*`,
  MTech: String.raw`M\W{0,2}Tech|masters? of tech\w*`,
  BSc: String.raw`B\W{0,2}Sc|bachelors? of science`,
  MSc: String.raw`M\W{0,2}Sc|masters? of science`,
  BBA: String.raw`B\W{0,2}B\W{0,2}A|bachelors? of business(?: admin\w*)?`,
  MBA: String.raw`M\W{0,2}B\W{0,2}A|masters? of business(?: admin\w*)?`,
  Diploma: "Diploma",
  PhD: String.raw`Ph\W{0,2}D`,
  BCom: String.raw`B\W{0,2}Com|bachelors? of commerce`,
  MCom: String.raw`M\W{0,2}Com|masters? of commerce`,
  BDes: String.raw`B\W{0,2}Des|bachelors? of design`,
  MDes: String.raw`M\W{0,2}Des|masters? of design`,
  BPharm: String.raw`B\W{0,2}Pharma?|bachelors? of pharmacy`,
  MPharm: String.raw`M\W{0,2}Pharma?|masters? of pharmacy`,
  BA: String.raw`B\.?A|bachelors? of arts`,
  MA: String.raw`M\.?A|masters? of arts`,
};
const startingWith = (letter: string): string[] =>
  Object.keys(PROGRAMMES).filter((name) => name[0] === letter);
const word = (pattern: string): RegExp => new RegExp(String.raw`\b(?:${pattern})(?![a-z])`, "gi");

/** In the order that they are taken out of the text: an integrated M.Tech shares B.Tech's sheets. */
const CAMPUSES: [RegExp, string[]][] = [
  [word(String.raw`B\W{0,2}Tech|bachelors? of tech\w*|int\w*\W{1,2}M\W{0,2}Tech`), SECTORS],
  ...Object.entries(PROGRAMMES).map(([name, pattern]): [RegExp, string[]] => [word(pattern), [name]]),
];
const LEVELS: [RegExp, string[]][] = [
  [word(String.raw`UG|under\W?graduate`), [...SECTORS, ...startingWith("B")]],
  [word(String.raw`PG|post\W?graduate`), startingWith("M")],
];
const SECTOR = /(?:\bsec(?:tor)?\W{0,3})?(?<!\d)(62|128)(?!\d)/gi;

const ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"];
const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth"];
const NUMBER = String.raw`(?:10|[1-9]|${[...ROMAN, ...ORDINALS].join("|")})(?:st|nd|rd|th)?\b`;
/** "II", or "II, IV & VI". */
const NUMBERS = String.raw`${NUMBER}(?: ?(?:[,&/]|and) ?${NUMBER})*`;
const numbered = (unit: string): RegExp =>
  word(String.raw`(${NUMBERS})[ -]*(?:${unit})|(?:${unit})[ .:-]*(${NUMBERS})`);
const SEMESTERS = numbered("sem(?:esters?)?");
const YEARS = numbered("years?|yr");
/** Intakes that imply a year of study, where the title gives none. */
const INTAKES: [RegExp, number][] = [
  [word(String.raw`late\W(?:admi\w+|intake|entr\w+|join\w+)|freshers?|newly admitted|new admissions?`), 1],
  [word(String.raw`lateral\Wentry`), 2],
];

function numbersIn(list: string): number[] {
  return [...list.toLowerCase().matchAll(word(NUMBER))].map(
    ([text]) =>
      parseInt(text) || ORDINALS.indexOf(text) + 1 || ROMAN.indexOf(text.replace(/[^ivx]/g, "")) + 1,
  );
}

interface Named {
  campuses: string[];
  years: number[];
  /** The words that name neither. */
  rest: string;
}

function namedIn(text: string): Named {
  let rest = text;
  const take = (pattern: RegExp): string[] => {
    const found = [...rest.matchAll(pattern)].map((match) => match[1] ?? match[2] ?? match[0]);
    rest = rest.replace(pattern, " ");
    return found;
  };
  const takeAll = <T>(kinds: [RegExp, T][]): T[] =>
    kinds.filter(([kind]) => take(kind).length > 0).map(([, value]) => value);
  const [programmes, levels, sectors] = [takeAll(CAMPUSES).flat(), takeAll(LEVELS), take(SECTOR)];
  const named = programmes.length > 0 ? programmes : levels.length === 1 ? levels[0]! : [];
  const semesters = take(SEMESTERS).flatMap(numbersIn);
  const years = [...semesters.map((semester) => Math.ceil(semester / 2)), ...take(YEARS).flatMap(numbersIn)];
  const intakes = takeAll(INTAKES);
  const inSector = (campus: string): boolean =>
    sectors.length === 0 || !SECTORS.includes(campus) || sectors.includes(campus);
  return {
    // A title that names both sectors and no programme is for everyone.
    campuses: named.length > 0 ? named.filter(inSector) : new Set(sectors).size === 1 ? sectors : [],
    years: years.length > 0 ? years : intakes,
    rest,
  };
}

function audienceOf(label: string, named: Omit<Named, "rest">): Audience | undefined {
  const [campuses, years] = [[...new Set(named.campuses)], [...new Set(named.years)]];
  if (campuses.length + years.length === 0) return undefined;
  return {
    label,
    ...(campuses.length > 1 ? { campuses } : campuses[0] && { campus: campuses[0] }),
    ...(years.length > 1 ? { years } : years[0] && { year: years[0] }),
  };
}

/** The institute's address, those whom a title leaves out, and its words for the time of year. */
const NOT_THE_AUDIENCE =
  /\b(?:A-10\W+)?sec(?:tor)?\W{0,3}62\W+noida\b.*|\b(?:except|excluding|other than|including)\b[^)]*|\b(?:revised |tentative )?academic (?:calendar|year|session)\b|\b(?:odd|even)\b(?: sem(?:ester)?\b)?|\b20\d\d(?: ?[-–/] ?\d{2,4})?\b|\bJIIT\b|\bnoida\b/gi;

/** Whom a calendar is for, from the lines of its title. Undefined where it is for everyone. */
export function audienceOfTitle(lines: readonly string[]): Audience | undefined {
  const label = lines
    .map((line) =>
      line
        .replace(NOT_THE_AUDIENCE, "")
        .replace(/\(\W*\)/g, "")
        .replace(/\s+/g, " ")
        .replace(" )", ")"),
    )
    .map((line) => line.replace(/^[^\p{L}\d]*(?:for )?|[ ,:–-]+$/giu, "").replace(/^([^(]*)\)$/, "$1"))
    .filter((line) => audienceOf(line, namedIn(line)))
    .join(", ");
  return audienceOf(label, namedIn(label));
}

/** Whether a text names students and nothing else, as "All other batches" and "B.Tech 1st year" do. */
export const namesOnlyStudents = (text: string): boolean =>
  /^(?:[^\p{L}\d]|\b(?:for|all|the|others?|except|than|and|senior|students?|batch(?:es)?|program(?:me)?s?|years?|sem(?:ester)?s?|branch(?:es)?)\b)*$/iu.test(
    namedIn(text).rest,
  );

/** A short answer to "for whom?", such as "62-2" or "BCA". Undefined for everyone, and null if it is not understood. */
export function audienceOfAnswer(text: string): Audience | undefined | null {
  if (/^(?:|-+|all(?: students)?|every(?:one|body))$/i.test(text)) return undefined;
  const { campuses, years, rest } = namedIn(text);
  const [left, year] = /^(?:[^\p{L}\d]|\b(?:and|campus|students)\b)*(?:y?([1-5])[ .)]*)?$/iu.exec(rest) ?? [];
  if (left === undefined || (year && (campuses.length === 0 || years.length > 0))) return null;
  return audienceOf(text, { campuses, years: year ? [Number(year)] : years }) ?? null;
}
