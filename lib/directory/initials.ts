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
export const isInitialsOf = (typed: string, name: string): boolean => isSpelled(typed, name, 0);

/** Looser: DBMS, of Database Management Systems, and of its lab. */
export const abbreviates = (typed: string, name: string): boolean =>
  typed.length > 2 && isSpelled(typed, name, 1);
