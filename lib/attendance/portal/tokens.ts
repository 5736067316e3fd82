// A pasted line as words, subject codes and numbers.

export interface Token {
  /** A "break" is a tab or a bar between columns. */
  kind: "word" | "code" | "number" | "percent" | "fraction" | "break";
  /** In small letters. A fraction is "12/15", and a percentage has no sign. */
  text: string;
}

const DATE_OR_TIME = /\b\d{1,4}[/-]\d{1,2}[/-]\d{2,4}\b|\b\d{1,2}:\d\d\b/g;
const TOKEN =
  /[\t|]|\b(\d+) ?(?:\/|out of|of) ?(\d+)\b|\b(\d+(?:\.\d+)?) ?%|\b\d+\.\d+\b|[\p{L}\d]+(?:-\d(?![\d./%]))?/gu;
const ROMAN = ["i", "ii", "iii", "iv"];

function tokensOfWord(text: string): Token[] {
  // The 2 of "Mathematics-2" is part of a name, like the II of "Mathematics II", and no count.
  const [word = "", part] = text.split("-");
  if (part) return [...tokensOfWord(word), { kind: "word", text: part }];
  if (ROMAN.includes(word)) return [{ kind: "word", text: String(ROMAN.indexOf(word) + 1) }];
  if (/^[\d.]+$/.test(word)) return [{ kind: "number", text: word }];
  if (/[a-z]\d{3}/.test(word)) return [{ kind: "code", text: word }];
  // One writes "&" where another writes "and".
  return word === "and" ? [] : [{ kind: "word", text: word === "laboratory" ? "lab" : word }];
}

export function tokensOf(line: string): Token[] {
  const text = line.toLowerCase().replaceAll("\u00a0", " ").replace(DATE_OR_TIME, " ");
  return [...text.matchAll(TOKEN)].flatMap(([whole, attended, held, percent]): Token[] => {
    if (attended) return [{ kind: "fraction", text: `${attended}/${held}` }];
    if (percent) return [{ kind: "percent", text: percent }];
    return /[\t|]/.test(whole) ? [{ kind: "break", text: whole }] : tokensOfWord(whole);
  });
}
