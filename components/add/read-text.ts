// Loaded at the first text, with the date library and the reader of date sheets.
import type { Moment } from "@/lib/model/date";
import type { MyTerm } from "@/lib/chat/additions";
import { LONGEST_MESSAGE, readMessage, type Reading } from "@/lib/chat/message/read-message";
import { questionsOf } from "@/lib/chat/proposal";
import { codesIn, isFullCode } from "@/lib/model/codes";
import type { Link } from "@/lib/model/link";
import { readPastedRows } from "@/lib/reading/documents/dates/pasted-rows";
import type { DatesFile } from "@/lib/reading/documents/read-dates-file";
import { newsFragmentIn } from "@/lib/student/share/news-link";

export type Understood = Reading | { dateSheet: DatesFile } | { newsFragment: string };

/** A classmate's link, a date sheet's rows, or a message. Throws with a message for the student. */
export function readText(text: string, term: MyTerm, link: Link, now: Moment): Understood {
  const newsFragment = newsFragmentIn(text);
  if (newsFragment) return { newsFragment };
  const readRows = () => readPastedRows(text, link.term ?? "");
  const isTable = /\S\t/.test(text);
  const dateSheetFirst = (isTable || text.length > LONGEST_MESSAGE) && readRows();
  if (dateSheetFirst) return { dateSheet: dateSheetFirst };

  const reading = readMessage(text, term, link, now);
  const { proposals } = reading;
  // A date sheet has other students' papers too, and its text from a photo may have each cell on a line.
  const isWhole = proposals.some((each) => Object.keys(questionsOf(each)).length === 0);
  const mayBeRows = codesIn(text).some(isFullCode) || (!isWhole && text.trim().split("\n").length > 2);
  const dateSheet = mayBeRows && proposals.every(({ kind }) => kind === "exam") && readRows();
  return dateSheet ? { dateSheet } : reading;
}
