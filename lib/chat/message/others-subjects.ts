// Finds subjects that I do not take, by where their names stand. A message to the whole class has those too.
import { intentOf } from "./intents";
import { DATE, has, pattern, ROOM, SUBJECT, TEACHER, TIME, type Marks } from "./marks";

/** Words that stand where a subject's name could, and are none. */
const ORDINARY =
  `a an the this that these those it its my our your his her their i we you he she they sir ma'am guys
  all both no not one two other another next last first second same new old only also and but so or
  then now ok okay yes sorry actually update correction note reminder please pls is are was will be
  has have been stands? got gets remains? on at in to for from of by till before after instead date
  day time room venue slot due deadline submit submission class classes lecture lectures lab labs
  tutorial tutorials theory(?!.of) quiz test exam viva assignment project extra make makeup up doubt
  revision regular special surprise mid midsem midterm end endsem final minor major short online
  offline written oral morning afternoon evening cancelled moved holiday off again retest k[aieo] me
  hai h hog[ai] nahi bhi just still already \\w+ly being get there here which whole full entire ab
  wal[aie] us is uska uski wo ye`
    .split(/\s+/)
    .join("|");
const UNKNOWN_WORD = String.raw`(?!(?:${ORDINARY})\b)(?=[a-z\d]*[a-z]{2})[a-z\d-]+`;
const UNKNOWN_NAME = String.raw`${UNKNOWN_WORD}(?: (?:(?:of|for|to|in) )?${UNKNOWN_WORD}){0,5}`;
const FACTS = String.raw`(?:${DATE}|${TIME}|${ROOM}|[ (),.:-]|\b(?:and|on|at|in)\b)*`;
const NAME_IN_A_ROW = pattern`(?<=^${FACTS}(?:no )?)\b${UNKNOWN_NAME}(?=${FACTS}$)`;
const NAME_BEFORE_NEWS = pattern`(?<=^${FACTS}(?:'s |no )?)\b${UNKNOWN_NAME}(?= (?:k[aie] |is )?(?:extra )?(?:class|lecture|lab|tutorial|quiz|test|exam|viva|assignment|cancelled|moved)\b)`;

/**
 * Marks a subject that I do not take, as one with no classes. Unmarked, the second line of "DAA 10 Feb" and
 * "Economics 11 Feb" would go on about DAA, and give it a second paper. It needs the other marks in place.
 */
export function markOthersSubjects(text: string, marks: Marks): string {
  if (marks.all("subject").length === 0) return text;
  const mark = () => marks.add("subject", []);
  return text
    .split(/(?=,| and )/i)
    .map((part) => {
      if (has(`${SUBJECT}|${TEACHER}`, part)) return part;
      const isRow = has(DATE, part) && NAME_IN_A_ROW.test(part);
      const marked = part.replace(isRow ? NAME_IN_A_ROW : NAME_BEFORE_NEWS, mark);
      // "Compensatory class" names no subject: without that word, it would mean something else.
      return [undefined, intentOf(marked)].includes(intentOf(part)) ? marked : part;
    })
    .join("");
}
