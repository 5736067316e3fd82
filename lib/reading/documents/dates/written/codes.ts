import shapes from "@/lib/model/shapes.json";

/** 15B11MA211, with no space in it. */
export const FULL_CODE = new RegExp(`\\b${shapes.anyProgramme.replace("[ ]?", "")}\\b`);

const FULL = new RegExp(`\\b${shapes.anyProgramme}\\b`, "gi");
/** MA211, or BIO211. Some rooms are spelled so too. */
const SHORT = new RegExp(`\\b[A-Z]?${shapes.tail}\\b`, "g");
const FULL_OR_SHORT = new RegExp(`${FULL.source}|${SHORT.source}`, "gi");

export interface FoundCode {
  code: string;
  index: number;
  end: number;
}

function find(text: string, pattern: RegExp): FoundCode[] {
  return [...text.matchAll(pattern)].map(({ 0: code, index }) => ({
    code: code.replace(" ", "").toUpperCase(),
    index,
    end: index + code.length,
  }));
}

export const findFullCodes = (text: string): FoundCode[] =>
  // With a space in it, only the digit tells "15B11 MA211" from "11May DEC26".
  find(text, FULL).filter(({ code, index, end }) => end - index === code.length || /\d/.test(code[3]!));

/** Short codes count only where there is no full one. */
export function findCodes(text: string): FoundCode[] {
  const full = findFullCodes(text);
  return full.length > 0 ? full : find(text, SHORT);
}

/** In a column of codes, whatever looks like one is one, though a narrow column has broken it in two. */
export function asCodes(text: string): string {
  const joined = text.replace(/\s/g, "").toUpperCase();
  if (new RegExp(`^${FULL_CODE.source}$`).test(joined)) return joined;
  return text
    .replace(/\b([A-Z]{2,3})[ -](\d{3})\b/gi, "$1$2")
    .replace(FULL_OR_SHORT, (code) => code.toUpperCase());
}
