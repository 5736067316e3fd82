// What a clause announces, told by its words. They are those that `sentencesOf` has put into one spelling.
import type { Proposal } from "../proposal";
import { DATE, has, ITS_TIMETABLE, pattern, ROOM, SUBJECT, TEACHER, TIME } from "./marks";

/** "stays" denies a change, or is unsure of it. "held" only says where or when a class is, which may be new. */
export type Intent = Proposal["kind"] | "stays" | "held";

const anyOf = (...patterns: RegExp[]) => new RegExp(patterns.map(({ source }) => source).join("|"), "i");

export const CLASS = String.raw`(?:class(?:es)?|lectures?|labs?|tutorials?)\b`;
export const NEXT_CLASS = pattern`\b(?:next|coming|upcoming) (?:(?:${SUBJECT} )?${CLASS}|${SUBJECT})`;

export const MORNING = /\b(?:(?<!good )morning|forenoon|(?:first|1st) half|before lunch)\b/i;
export const AFTERNOON =
  /\b(?:(?<!good )afternoon|(?:second|2nd) half|(?:after|post)[ -]lunch|lunch ke baad)\b/i;
/** The classes that go on: "except the DSCO lab". */
export const EXCEPT = pattern`\b(?:except|other than)(?: for| the)*(?: (?:(?:and|at) )?(?:${SUBJECT}|${TEACHER}|${TIME}|${CLASS})(?:'s)?)+`;
/** Other ways to say "except", as that word: "SE ko chhod ke", "only SE will be held, the rest are cancelled". */
export function withExceptions(text: string): string {
  const some = String.raw`((?:(?:${SUBJECT}|${TEACHER})(?: ${CLASS})?(?: and )?)+)`;
  if (!/\b(?:cancelled|suspended|off|holiday|no class\w*)\b/i.test(text)) return text;
  return text
    .replace(pattern`${some} (?:ko )?(?:chh?o[dr] ?(?:ke|kar)|ke (?:alawa|siwa))`, "except $1")
    .replace(pattern`\bapart from (?=${SUBJECT})`, "except ")
    .replace(
      pattern`\b(?:only|sirf|bas) ${some}([^,]*), (?:the |all )?(?:rest|others?|baa?ki)(?: classes| sab)?`,
      (_all, spared: string, between: string) => `${between.match(DATE) ?? ""} all classes except ${spared}`,
    );
}

export const PART_OF_A_DAY = anyOf(
  MORNING,
  AFTERNOON,
  EXCEPT,
  pattern`\bhalf[ -]day\b|\b(?:after|before|till|from) ${TIME}|${TIME} (?:ke baad|onwards|tak)`,
);

const STAYS = anyOf(
  /(?:\bnot|n't|\bnever) (?:been |be |getting )?(?:cancelled|moved|off|a holiday)/,
  /\b(?:cancelled|moved|holiday|off) nahi(?! moved)|\bsaid no\b|\bstill (?:on|happening)/,
  /\bno (?:change|holiday|extra|quiz|test|exam|viva)/,
  /\bas (?:usual|scheduled|per (?:the )?(?:\w+ )?(?:schedule|time ?table))/,
  /\b(?:maybe|might|may be|shayad|probably|i think|rumou?r|hope|wish|kaash|hon[ai] chahiye)\b/,
  /(?:\bnot|n't) (?:think|skip|due)\b|\blet'?s (?:skip|bunk)|\bi(?:'m| am| will)? tak\w+ (?:a )?holiday|\bi (?:have )?submitted/,
  pattern`\bno ${SUBJECT} (?:quiz|test|exam|viva|assignment|homework)\b|\bavailable in (?:his|her|my|the) (?:cabin|office)`,
  pattern`\bholiday(?: (?:on|of|for|declared|is|has|been|stands|${DATE}))* (?:cancelled|withdrawn|revoked)`,
);

const HAND_IN =
  /\b(?:submi\w+|deadlines?|due(?! to)|(?:last|aa?khi?ri) da(?:te|y)|jama|hand(?:ed)? in|homework|hw|pending)\b/i;
export const WORK =
  /\b(?:assignment|homework|file|report(?! (?:to|at|in)\b)|sheet|project|poster|presentation|ppt|essay|worksheet|record|journal|synopsis|problem|question|document|chart|code|notebook)s?\b/i;
const WHEN = `(?:${DATE}|\\bnext\\b)`;
const DO = String.raw`\b(?:complete|prepare|read|revise|bring|solve|finish|upload|show|shown|sign|leke|la+na|dena|dikhan[ai]|bhejn[ai]|ka?rn[aei]|check\w*)\b`;
const TO_DO = anyOf(
  /^(?:assignments?|tasks|to ?do)\W*$/,
  pattern`${WORK.source}.*(?:\b(?:by|before|till|on|closes) (?:the |this )?(?:${DATE}|${TIME})|\btak\b|\bnext\b)`,
  pattern`${DO}.*${WHEN}|${WHEN}.*${DO}`,
  pattern`(?:${SUBJECT}|${TEACHER}).*\bby (?:${TIME} )?(?:this )?${DATE}`,
);

const EXTRA = anyOf(
  /\b(?:extra|additional|ma[kd]e[ -]?up|compensat\w+|remedial|backlog|doubt clearing|apart from|alawa)\b/,
  /\b(?:doubts?|revision|special|guest|another|solving|added an?)(?: \S+)? (?:class|lecture|lab|tutorial)/,
);
const EXAM =
  /\b(?:exam(?:ination)?s?|quiz|tests?|vivas?|eval(?:uation)?|date ?sheet|t-?[123]|(?:mid|end)[ -]?(?:sem|term))\b/i;

export const MOVED =
  /\b(?:moved|swapped|instead|changed?)\b|=>|\bnow (?:be|at|in|on)\b|\b(?:new|different) (?:room|venue|time)/i;
/** "Kal nahi hoga, Wednesday ko hoga". */
const NOT_THEN_BUT = pattern`(?:${TIME}|${DATE}).{0,12}\bnahi\b[^,]{0,12},.{0,16}(?:${TIME}|${DATE})(?:.*\b(?:hog[ai]|rakh\w+)\b)`;

const HOLIDAY = anyOf(
  /\bholiday\b(?! p[ea]r?\b)|\b(?:day off|off day|no college|non-?(?:instructional|working|teaching))\b/,
  /\b(?:college|campus|institute|university|jiit)\b(?! (?:bus|gate|wi-?fi|library|mess|gym|canteen|portal|office|placement)).*\b(?:closed|band|off|shut|nahi)\b/,
);
/** "Tomorrow is off", and not "the wifi is off tomorrow". */
const DAY_IS_OFF = pattern`(?:^|[,:)-]|${DATE}|\b(?:have|get|declared|guys|all|everyone|sab|k[ai]|weekend))(?: ?\b(?:is|are|it'?s|will|be|also|an|k[ao]|bhi|to|full|pura|day))* ?off\b`;
const DAYS_TIMETABLE = String.raw`(?:${DATE}${ITS_TIMETABLE}|\b(?:time[ -]?table|schedule) of ${DATE})`;
const FOLLOWS = anyOf(
  pattern`\b(?:follows?|following|as per|according to|runs? on|with|have|has)\b (?:the )?${DAYS_TIMETABLE}`,
  pattern`${DAYS_TIMETABLE}.*\b(?:(?<!as )follow\w*|lageg[ai]|chaleg[ai]|hog[ai]|appl\w+)\b`,
  pattern`${DATE}.{0,6}${DAYS_TIMETABLE}`,
);
const CANCELLED = anyOf(
  /\b(?:cancelled|suspended|off|on leave|leave p[ea]r?|holiday p[ea]r?|absent|unavailable|skip|none of|half[ -]day)\b/,
  pattern`\bno (?:\S+ ){0,3}?${CLASS}|\bno ${SUBJECT}|\bfree (?:at|in|from|after)\b|(?:${SUBJECT}|${CLASS}) (?:me )?mat\b`,
  /(?:\bnot|n't|\bunable to|\bcannot)(?: \w+){0,3} (?:tak\w+|held|com(?:e|ing)|happen\w*|conduct\w*|engag\w+|teach\w*|there|any|available)\b/,
  /\bnahi (?:h|hai|hain|ho\w*|l[ea]\w*|aa\w*|padha\w*)\b/,
);
export const TAKES_PLACE =
  /\b(?:held|hold|conducted|engaged|taken?|taking|teach|happen\w*|start\w*|begin|arranged|scheduled|hog[aie]|leng[ei]|lagegi|rakh\w+|padha\w*)\b/i;

/** The first that fits holds. */
const INTENTS: [Intent, RegExp][] = [
  ["stays", STAYS],
  ["follows", FOLLOWS],
  ["task", HAND_IN],
  ["extra", EXTRA],
  ["exam", EXAM],
  ["move", anyOf(MOVED, NOT_THEN_BUT, pattern`${TIME},? (?:\w+ )?nahi,? ${TIME}`)],
  ["holiday", HOLIDAY],
  ["cancel", CANCELLED],
  ["task", TO_DO],
  ["held", anyOf(TAKES_PLACE, pattern`${ROOM}|${TIME}`)],
];

export function intentOf(text: string): Intent | undefined {
  // "DAA's quiz is as per Monday's schedule" changes no whole day.
  const isOfOneClass = has(`${SUBJECT}|${TEACHER}`, text) || EXAM.test(text);
  const [intent] =
    INTENTS.find(([each, words]) => !(each === "follows" && isOfOneClass) && words.test(text)) ?? [];
  if (intent === "follows" && /\b(?:not|nahi|cancelled)\b|n't/i.test(text)) return "stays";
  const isCalledOff = /\b(?:cancelled|nahi h\w*)\b(?! (?:class|lecture|lab|one))/i;
  if (intent === "exam" && isCalledOff.test(text) && !MOVED.test(text)) return "stays";
  if (intent === "extra" && pattern`\bextra\b.*${isCalledOff.source}`.test(text)) return "cancel";
  // "DAA ki chutti" is one class. "Tomorrow is off" names none.
  const namesAClass = has(`${SUBJECT}|${TEACHER}|${TIME}`, text) || pattern`${CLASS}`.test(text);
  const isOffPartly = has(SUBJECT, text) || PART_OF_A_DAY.test(text);
  if ((intent === "holiday" || intent === "cancel") && isOffPartly) return "cancel";
  return intent === "cancel" && DAY_IS_OFF.test(text) && !namesAClass && has(DATE, text) ? "holiday" : intent;
}

/** Why, or what comes after: "…due to repairs in G1", "…classes resume on Monday". What it names does not change. */
export const ASIDE = new RegExp(
  String.raw`\b(?:since|because|bcoz|coz|kyu+n?ki|due to|owing to|on account of|in lieu of|so that|classes (?:will )?resume|` +
    String.raw`to (?:cover|compensate|make up for)|as (?:i|he|she|sir|ma'am|the|${ROOM})(?= ))` +
    String.raw`[^,]*?(?=,|$|\b(?:so|there will|(?<!(?:as|since|because) )I (?:will|shall))\b)|\b(?:before|after) t-?[123]\b`,
  "gi",
);
