import { hasWords, trimmed } from "@/lib/reading/documents/dates/table";
import { findCodes } from "@/lib/reading/documents/dates/written/codes";
import { textAround } from "@/lib/reading/documents/dates/written/dates";
import { couldBeName, saysNothing, type ParsedCell } from "./parts";

/** Either may be empty. */
export interface Paper {
  code: string;
  name: string;
}

/** BCA201T: under the heading "Code", a code needs no known shape. */
const ANY_CODE = /^(?=.*\d)(?=.*[A-Z])[A-Z\d-]{3,15}$/i;

/** Without a list's number, and the "and" between two codes. */
const nameOf = (text: string): string =>
  trimmed(text.replace(/^[^\p{L}\d]*\d{1,3}(?:[.)]\s|\s{2})|\n\d{1,2}[.)]\s*$|^\W*(?:and|or)\W*$/giu, ""));

/** "CODE Name CODE Name", "Name (CODE), Name (CODE)" or "CODE / CODE Name". */
function papersIn({ rest, role }: ParsedCell): Paper[] {
  const found = findCodes(rest);
  if (found.length === 0) {
    const pieces = rest.split(/\s*[\n,;/&]\s*/);
    if (role === "code" && pieces.every((piece) => ANY_CODE.test(piece)))
      return pieces.map((code) => ({ code: code.toUpperCase(), name: "" }));
    // In a column of names, a second line is the same name wrapped.
    const names = role === "name" ? [rest] : rest.split(/[\n;]/).filter((name) => !saysNothing(name));
    return names.map((name) => ({ code: "", name: nameOf(name) }));
  }
  const names = textAround(rest, found)
    .map(nameOf)
    .map((name) => (couldBeName(name) ? name : ""));
  const isBracketed = /[([] ?$/.test(rest.slice(0, found[0]!.index));
  const namesFirst = names[0] !== "" && (isBracketed || names.at(-1) === "");
  return found.map(({ code }, at) => ({
    code,
    name: (namesFirst ? names.slice(0, at + 1).findLast(hasWords) : names.slice(at + 1).find(hasWords)) ?? "",
  }));
}

/** Several codes share the name beside them, unless it is a list of as many. */
function namesOf(text: string, count: number): string[] {
  const lists = count > 1 ? [/\n/, /;/, /\//, /,/].map((mark) => text.split(mark).filter(hasWords)) : [];
  return (lists.find((list) => list.length === count) ?? Array<string>(count).fill(text)).map(nameOf);
}

/** The papers in the cells of one sitting. A cell of codes and a cell of names beside it go together. */
export function papersOf(cells: ParsedCell[]): Paper[] {
  const read = cells.map((cell) => ({ cell, papers: papersIn(cell) }));
  const papers: Paper[] = [];
  for (let at = 0; at < read.length; at++) {
    const pair = read.slice(at, at + 2).filter(({ cell }) => cell.role !== "papers");
    const codes = pair.find((one) =>
      one.papers.every(({ code, name }) => code && (!name || one.cell.role === "code")),
    );
    const names = pair.find((one) => one !== codes && one.papers.every(({ code }) => !code));
    if (codes && names) {
      const texts = namesOf(names.cell.rest, codes.papers.length);
      papers.push(...codes.papers.map(({ code }, index) => ({ code, name: texts[index]! })));
      at += 1;
    } else papers.push(...read[at]!.papers);
  }
  return papers;
}
