import type { Content } from "./collector";

/** A stretch of a cell's text in one font. Without `struck`, it follows the cell's style. */
export interface Run {
  text: string;
  struck?: boolean;
}

export interface Style {
  struck: boolean;
  /** A format code, or the number of a built-in one. */
  numberFormat: string | number;
}

export const PLAIN: Style = { struck: false, numberFormat: 0 };

const textOf = (runs: Run[]): string => runs.map((run) => run.text).join("");
const saysSomething = (text: string): boolean => /[\p{L}\p{N}]/u.test(text);

/** Typists miss a bracket when striking, or catch one too many: only letters and digits decide. */
export function textContent(runs: Run[], style: Style): Content {
  const isStruck = (run: Run): boolean => run.struck ?? style.struck;
  const struckText = textOf(runs.filter(isStruck));
  if (!saysSomething(struckText)) return { text: textOf(runs) };
  const text = textOf(runs.filter((run) => !isStruck(run)));
  return saysSomething(text) ? { text, struckText } : { text: textOf(runs), struck: true };
}
