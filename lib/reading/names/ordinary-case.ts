const words = (list: string) => new Set(list.split(" "));

const LINKING = words("A AN AND AS AT BY FOR FROM IN ITS OF ON OR THE TO USING WITH");
/** Any other word of up to three letters is taken for an acronym. */
const SHORT_WORDS = words(
  "AGE AIR APP ART BIG BIO END GAS LAB LAW LOW NET NEW NON OIL ONE PRE SET TWO USE WAR WEB",
);
const LONG_ACRONYMS = words("ASIC CMOS FPGA MATLAB MEMS MIMO OFDM OOPS RFID SCADA VIII VLSI");
const LONGEST_SHORT_WORD = 3;

const capitalised = (word: string) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

function isAcronym(word: string): boolean {
  if (word.length <= LONGEST_SHORT_WORD) return !SHORT_WORDS.has(word) && !LINKING.has(word);
  return LONG_ACRONYMS.has(word) || /\d/.test(word) || !/[AEIOUY]/.test(word);
}

/** A course's name that is all in capitals, as one would write it: "Introduction to VLSI Design-II". */
export function courseCase(name: string): string {
  if (name !== name.toUpperCase()) return name;
  return name.replace(/[\p{L}\d]+(?:['’]S\b)?/gu, (word, at: number) => {
    const [before, after] = [name.slice(0, at), name.slice(at + word.length)];
    if (isAcronym(word) || (before.endsWith("(") && after.startsWith(")") && word.length <= 4)) return word;
    // The A of "Part A" is a label, and a word after a colon starts afresh.
    const links = LINKING.has(word) && /[^:] $/.test(before) && after.startsWith(" ");
    return links ? word.toLowerCase() : capitalised(word);
  });
}

/** A person's name, with each word that is in one case throughout capitalised: "Dr. K. Asha Rao". */
export function personCase(name: string): string {
  // In "ABC Rao" the typist chose the capitals. In "Dr. RAJ RAO" they tell nothing.
  const hasSmallLetters = /\p{Lu}\p{Ll}/u.test(name.replace(/\b(?:dr|prof|mrs?|ms|md)\b/gi, ""));
  return name.replace(/\b(dr|prof|mrs?|ms)(?:\.+ *| +)/gi, "$1. ").replace(/\p{L}+/gu, (word) => {
    const isShortCapitals = hasSmallLetters && /^[A-Z]{2,3}$/.test(word);
    const isInitials = (isShortCapitals || /^[^AEIOUYa-z]+$/.test(word)) && !/^(?:DR|MRS?|MS|MD)$/.test(word);
    const isMixed = word !== word.toUpperCase() && word !== word.toLowerCase();
    // The legend joins two people who share initials by "or".
    return isInitials || word === "or" || (isMixed && !/^\p{Lu}{2}/u.test(word)) ? word : capitalised(word);
  });
}
