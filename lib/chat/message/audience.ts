// Whether a sentence is for me. One that names no batch, year or sector is for everyone.
import type { Link } from "@/lib/model/link";
import { ASIDE } from "./intents";
import { everywhere, pattern } from "./marks";

export type Reader = Pick<Link, "batch" | "year" | "campus">;

const BATCH = String.raw`(?!t[123]\b)[a-z]\d{1,2}`;
const BATCHES = String.raw`(${BATCH}(?:(?:[ ,/+-]|and|to)+${BATCH})*)\b`;

/** False for "B5's lab is cancelled", "for batches A1-A4" and "for all except B3", to a student of B3. */
function isForBatch(text: string, batch: string | null): boolean {
  const [, letter, number] = /^([A-Z]+)(\d*)$/i.exec(batch ?? "") ?? [];
  if (!letter) return true;
  const hasMine = (names: string) =>
    [...names.matchAll(everywhere(pattern`\b${letter}(\d+)(?: ?(?:-|to) ?${letter}(\d+))?`))].some(
      ([, first, last = first]) => !number || (+first! <= +number && +number <= +last!),
    );
  const spared = pattern`\bexcept (?:for )?(?:batch(?:es)? )?${BATCHES}`.exec(text)?.[1];
  if (spared) return !hasMine(spared);
  const [names] = [
    pattern`\b(?:batch(?:es)?|for) ?:? ${BATCHES}`,
    pattern`\b(${letter}\d{1,2})(?= batch| wal[eo]| k[aie]\b|'s)`,
    // A line that opens with G5 may be about the room.
    pattern`^(?=(?!g)${letter}\d)${BATCHES}`,
    pattern`^${BATCHES} (?:will )?ha(?:s|ve)\b`,
  ].flatMap((words) => words.exec(text)?.[1] ?? []);
  return !names || hasMine(names);
}

const YEARS = ["1st|first", "2nd|second", "3rd|third", "4th|fourth|final"];
const YEAR = `(?:${YEARS.join("|")})`;

/** "1st and 2nd year", whose ordinals are no dates. */
export const SOME_YEARS = String.raw`\b${YEAR}(?:(?:[ ,/]|and|years?)+${YEAR})*[ -](?:year|yr)s?\b`;

/** False for "no classes for 1st and 3rd year", to a second-year. "Sir has a 3rd year viva" names no audience. */
function isForYear(text: string, year: number | null): boolean {
  const mine = YEARS[(year ?? 0) - 1];
  const [names] =
    pattern`(?:^|\b(?:except for|except|for|of|dear) )(?:all |the |b\.? ?tech )*${SOME_YEARS}|${SOME_YEARS} students`.exec(
      text,
    ) ?? [];
  return !mine || !names || pattern`\b(?:${mine})\b`.test(names) !== /^except/i.test(names);
}

/** A teacher who "left for Sector 128" is no audience. BCA is taught in Sector 62. */
function isForSector(text: string, campus: string | null): boolean {
  const sector = String.raw`\bsec(?:tor)?[ .-]*(?:62|128)\b`;
  const isNamed = pattern`\bonly (?:for|in|at) ${sector}|${sector}(?: campus)? (?:only|students)`.test(text);
  return !campus || !isNamed || text.includes(campus === "128" ? "128" : "62");
}

export function isForMe(sentence: string, { batch, year, campus }: Reader): boolean {
  // "…because FF3 is booked for 1st year".
  const text = sentence.replace(ASIDE, " ");
  return isForBatch(sentence, batch) && isForYear(text, year) && isForSector(text, campus);
}
