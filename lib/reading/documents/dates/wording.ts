import { withoutContacts } from "./contacts";
import { tidy } from "./dates-rows";

/** Enough to find a row by. */
const QUOTED_LENGTH = 60;

/** A text without the punctuation that joined it to its neighbours. */
export function trimmed(text: string): string {
  const bare = tidy(withoutContacts(text))
    .replace(/ ?[([]\W{0,4}[)\]]/g, "")
    .replace(/^[\s,;:|/&.)\]•·–—-]+|(?:[\s,;:|/&([•·–—]|(?<= )-)+$/g, "");
  return /^[([][^)\]]*$/.test(bare) ? bare.slice(1) : bare.replace(/^([^([]*)[)\]]$/, "$1");
}

/** A cell's text as a message may show it. */
export function quoted(text: string): string {
  const shown = tidy(withoutContacts(text));
  return shown.length > QUOTED_LENGTH ? `${shown.slice(0, QUOTED_LENGTH).trimEnd()}…` : shown;
}

export const hasWords = (text: string): boolean => /\p{L}.*\p{L}/su.test(text);

/** The lines under a table that say who issued it and who gets it. */
export const SIGN_OFF =
  /^\W*(?:(?:dy\.? |deputy |assistant |asst\.? )?(?:registrar|dean|director|controller of|vice.?chancellor)(?![^(]*meeting)|copy to|cc\b|distribution\W*$|sd\/|signed\b|signature(?: of\b|\W*$)|by order|page \d|for (?:any )?quer|contact\W*(?:$|:|us\b|no\b|person|details))/i;
