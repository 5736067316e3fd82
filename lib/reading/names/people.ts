// Whether two documents mean the same person, though each spells the name its own way.

/** Equal for the spellings of one teacher's initials: "NF-7" and "nf7". */
export const initialsKey = (initials: string): string => initials.toUpperCase().replace(/[\s.-]/g, "");

/** "NF1" is new faculty and "TA" any assistant: several people at once. */
export const isNoOneYet = (initials: string): boolean => /^(?:NF|TA|NEW|GF|TBA|TBD)\d*$/.test(initials);

/** A name's words in small letters, without titles and single letters. */
export function wordsOfName(name: string): string[] {
  const words = name.toLowerCase().match(/\p{L}{2,}/gu) ?? [];
  return words.filter((word) => !/^(?:dr|prof|mrs?|ms)$/.test(word));
}

/** A name's words, without titles, single letters, and the vowels and doubled letters in which spellings differ. */
function skeleton(name: string): string[] {
  return wordsOfName(name).map((word) =>
    word
      .replaceAll("w", "v")
      // A last "a" stays: Ankit is not Ankita.
      .replace(/\B(?:[eiouyh]|a\B)/g, "")
      .replace(/(.)\1+/g, "$1"),
  );
}

/** In a word with so many letters left, one more or less is a slip. */
const LONG_WORD = 5;

function isSameWord(a: string, b: string): boolean {
  const [short = "", long = ""] = [a, b].sort((x, y) => x.length - y.length);
  return (
    a === b ||
    (short.length >= LONG_WORD && [...long].some((_, at) => long.slice(0, at) + long.slice(at + 1) === short))
  );
}

/** One name's words are all in the other, or the two differ only in their spaces. */
export function isSamePerson(a: string, b: string): boolean {
  if ([a, b].some((name) => name.includes(" or "))) return a === b;
  const [shorter = [], longer = []] = [skeleton(a), skeleton(b)].sort((x, y) => x.length - y.length);
  return (
    shorter.every((word) => longer.some((other) => isSameWord(word, other))) ||
    shorter.join("") === longer.join("")
  );
}
