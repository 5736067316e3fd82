import type { Row } from "./rows";

export interface Columns {
  initials: number;
  names: number;
}

/** A designation or a department may stand between a name and its initials. */
const FARTHEST = 4;

const HEADING =
  /\b(?:faculty|teacher|name|initials?|code|abbr\w*|department|dept|designation|e-?mail|vacant|course|title|total|hours)\b/i;
const TITLE = /\b(?:dr|prof|mrs?|ms)\b\.*/gi;

/** NF1 and the like stand for new faculty, not yet named. */
export const isInitials = (text: string): boolean =>
  /^(?!NF\d)[A-Z]{2,6}\d?$/i.test(text) && !HEADING.test(text);

/** The name alone, without a remark in brackets or after a comma. Null for any other text. */
export function nameIn(text: string): string | null {
  const name = text.replace(/ ?(?:[(,]| [-–] ).*/, "");
  return /^\p{L}[\p{L}\p{M}.'’ -]{2,60}$/u.test(name) && !HEADING.test(name) ? name : null;
}

/** Initials are taken from the name: they start as one of its words does, and it has all their letters but one. */
export function standsFor(initials: string, name: string): boolean {
  const plain = name.replace(TITLE, "").toUpperCase();
  const letters = [...initials.toUpperCase().replace(/\d/, "")];
  const missing = letters.filter((letter) => !plain.includes(letter)).length;
  const starts = plain.split(/[ .]+/).some((word) => word[0] === letters[0]);
  return starts && name.length > letters.length && missing <= Number(letters.length > 2);
}

/** The pairs of columns in which most rows give initials and the name that they stand for, from left to right. */
export function findColumns(rows: Row[]): Columns[] {
  const pairs = new Map<string, Columns & { rows: number; fitting: number }>();
  for (const row of rows) {
    for (const [at, short] of row.entries()) {
      if (!isInitials(short.text)) continue;
      for (const cell of row.slice(Math.max(0, at - FARTHEST), at + FARTHEST + 1)) {
        const name = cell !== short && nameIn(cell.text);
        if (!name) continue;
        const key = `${short.col} ${cell.col}`;
        const pair = pairs.get(key) ?? { initials: short.col, names: cell.col, rows: 0, fitting: 0 };
        pair.rows += 1;
        pair.fitting += Number(standsFor(short.text, name));
        pairs.set(key, pair);
      }
    }
  }
  const chosen: Columns[] = [];
  for (const pair of [...pairs.values()].sort((a, b) => b.fitting - a.fitting)) {
    const isFree = chosen.every((other) => other.initials !== pair.initials && other.names !== pair.names);
    if (isFree && 2 * pair.fitting > pair.rows) chosen.push(pair);
  }
  return chosen.sort((a, b) => a.initials - b.initials);
}
