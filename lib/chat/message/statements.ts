// Groups a message's sentences into statements, each of which announces one thing.
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { Proposal } from "../proposal";
import { DATE, everywhere, pattern, ROOM, SUBJECT, TEACHER, TIME, type Marks } from "./marks";
import { markRooms, markSubjects, markTeachers } from "./names";
import type { Moment, Sentence } from "./sentences";
import { markDates, markTimes } from "./when";

/** "stays" denies a change. "held" only says where or when a class is, which is a move if that is new. */
export type Intent = Proposal["kind"] | "stays" | "held";

export interface Statement {
  intent: Intent;
  /** With marks. */
  text: string;
  /** A heading, a reason or an earlier sentence: what to go by where `text` names no subject or date. */
  context: string;
  said: string[];
  sent: Moment;
}

const WHO = `(?:${SUBJECT}|${TEACHER})`;
const CLASS = String.raw`(?:class(?:es)?|lectures?|labs?|tutorials?)\b`;
export const NEXT_CLASS = pattern`\b(?:next|coming|upcoming) (?:${SUBJECT} )?(${CLASS})|\bnext (${SUBJECT})`;
const EXAM =
  /\b(?:exam(?:ination)?s?|quiz(?:zes)?|test|viva|eval(?:uation)?|date ?sheet|t-?[123]|(?:mid|end)[ -]?(?:sem|term))\b/i;
export const MOVED =
  /\bmoved\b|=>|\binstead\b|\bchanged?\b|\bnow (?:be|at|in|on)\b|\bnew (?:room|venue|time)/i;
const HAND_IN = /\b(?:submi\w+|deadlines?|due(?! to)|last date|jama|hand in|homework|hw)\b/i;
export const WORK =
  /\b(?:assignment|homework|file|report|sheet|project|poster|presentation|ppt|essay|worksheet|record|journal|synopsis|problem set|questions|document)s?\b/i;

/** The first that fits holds. */
const INTENTS: [Intent, RegExp][] = [
  [
    "stays",
    /\b(?:not|n't|never) (?:been |be |getting )?(?:cancelled|moved|off|a holiday)|n't (?:been )?(?:cancelled|moved)|\b(?:cancelled|moved|holiday|off) nahi|\bno (?:change|holiday|extra|quiz|test|exam|viva)|\bas (?:usual|scheduled|per (?:the )?(?:\w+ )?(?:schedule|time ?table))|\bstill (?:on|happening)|\b(?:maybe|might|may be|shayad|probably|i think|rumou?r|hope|wish|kaash)\b/i,
  ],
  ["task", HAND_IN],
  [
    "extra",
    /\b(?:extra|additional|ma[kd]e[ -]?up|compensat\w+|remedial)\b|\b(?:doubts?|revision|special)(?: \S+)? (?:class|lecture)/i,
  ],
  ["exam", EXAM],
  ["move", pattern`${MOVED.source}|${TIME},? (?:\w+ )?nahi,? ${TIME}`],
  [
    "holiday",
    pattern`\bholiday\b(?! p[ea]r?\b)|\b(?:college|campus|institute|university|jiit)\b.*\b(?:closed|band|off|shut)\b|^\W*(?:\w+ )?${DATE} (?:is |will be )?(?:an? )?off\b|\b(?:day off|off day|no college)\b`,
  ],
  [
    "cancel",
    pattern`\b(?:cancelled|suspended|off|on leave|leave p[ea]r?|holiday p[ea]r?|absent|not available)\b|\bno (?:\S+ ){0,3}?${CLASS}|\bno ${SUBJECT}|(?:\bnot|n't|\bwont|\bunable to)(?: \w+){0,3} (?:tak\w+|held|com(?:e|ing)|happen\w*|conduct\w*|there)\b|\bnahi (?:h|hai|hain|ho\w*|l[ea]\w*|aa\w*)\b`,
  ],
  [
    "task",
    pattern`${WORK.source}.*(?:\b(?:by|before|till|on) (?:the )?${DATE}|\btak\b|\bnext\b)|\b(?:complete|prepare|bring|solve|finish|leke|lana|laana)\b.*(?:${DATE}|\bnext\b)|(?:${DATE}|\bnext\b).*${WORK.source}.*\b(?:leke|la+na|dena|dikhan[ai]|check)`,
  ],
  [
    "held",
    pattern`\b(?:held|conducted|taken?|taking|happen\w*|start\w*|hog[aie]|lenge|lengi)\b|${ROOM}|${TIME}`,
  ],
];

const has = (kind: string, text: string) => new RegExp(kind).test(text);

function intentOf(text: string): Intent | undefined {
  const [intent] = INTENTS.find(([, words]) => words.test(text)) ?? [];
  // A quiz that is called off adds no exam.
  if (intent === "exam" && /\b(?:cancelled|nahi h\w*)\b/i.test(text) && !MOVED.test(text)) return "stays";
  if (
    intent === "extra" &&
    /\bextra\b.*\b(?:cancelled|nahi h\w*)\b(?! (?:class|lecture|lab|one))/i.test(text)
  )
    return "cancel";
  return intent === "holiday" && has(SUBJECT, text) ? "cancel" : intent;
}

/** Why, as in "…due to maintenance work in G1". What it names is not what changes. */
const REASON =
  /\b(?:since|because|bcoz|coz|kyu+n?ki|due to|owing to|on account of|in lieu of|to (?:cover|compensate|make up for)|as (?:i|he|she|sir|ma'am|the)\b)[^,]*?(?=,|$|\b(?:so|there will)\b)/gi;

/** "DAA is cancelled and SE is at 3" is two; "DAA and SE are cancelled" is one. */
function clausesOf(text: string): string[] {
  const clauses = [""];
  const parts = text.split(/(?=,| and | but | also | lekin | while )/i);
  for (const part of parts) {
    const last = clauses.at(-1)!;
    const [left, right] = [intentOf(last), intentOf(part)];
    const hasFacts = (words: string) => has(`${DATE}|${TIME}|${ROOM}`, words.slice(words.search(SUBJECT)));
    const isOfOther =
      has(WHO, last) && has(SUBJECT, part) && (left ? has(SUBJECT, last) : hasFacts(last) && hasFacts(part));
    const isOtherNews =
      left && right && left !== "held" && right !== "held" && right !== left && right !== "move";
    const isOtherClass =
      left &&
      right &&
      left !== "held" &&
      pattern`${CLASS}`.test(last) &&
      pattern`^ ?(?:,|and|but) (?:the )?${CLASS}`.test(part);
    const goesOn = /^(?:,| and )/i.test(part) && !right && !(hasFacts(part) && has(DATE, last));
    if ((isOfOther && !goesOn) || isOtherNews || isOtherClass) clauses.push(part);
    else clauses[clauses.length - 1] = last + part;
  }
  return clauses;
}

/** False for "B5's lab is cancelled" and "for batches A1-A4", to a student of B3. */
function isForBatch(text: string, batch: string | null): boolean {
  const name = String.raw`[a-z]\d{1,2}`;
  const [, listed, alone] =
    pattern`\b(?:batch(?:es)?|for) ?:? (${name}(?:(?:[ ,/+-]|and|to)+${name})*)\b|\b(${name})(?= batch| wal[eo]|'s)`.exec(
      text,
    ) ?? [];
  const names = (listed ?? alone)?.toUpperCase();
  if (!names || !batch || /^T\d$/.test(names)) return true;
  const [, letter, number] = /^(\D+)(\d*)/.exec(batch) ?? [];
  const ranges = names.matchAll(new RegExp(String.raw`\b${letter}(\d+)(?: ?(?:-|TO) ?${letter}(\d+))?`, "g"));
  return [...ranges].some(([, first, last = first]) => !number || (+first! <= +number && +number <= +last!));
}

/** A date sheet gives its days in full. "DAA tomorrow 10am" is more likely a reminder of a class. */
const WRITTEN_DATE = /\d[/.-]\d\d?(?![\d:]| ?[ap]m)|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

/** Little but a subject and its facts, as a line of a list is: "DAA - 10 Feb 10am". */
const isRow = (text: string) => has(SUBJECT, text) && (text.match(/[a-z]{3,}/gi) ?? []).length <= 3;

export function statementsOf(
  sentences: readonly Sentence[],
  marks: Marks,
  { classes, batch }: { classes: readonly ClassEntry[]; batch: string | null },
): { statements: Statement[]; notForMe: string[] } {
  const statements: Statement[] = [];
  const notForMe: string[] = [];
  /** What has been said that announces nothing yet: "Kapil sir is away on Monday.", or a question. */
  let waiting = { text: "", isQuestion: false };
  /** The announcement that the rows of a list belong to. */
  let heading: Statement | undefined;

  for (const { said, sent, isQuestion, ...sentence } of sentences) {
    const isAnswer = waiting.isQuestion && /^(?:yes|yep|yeah|ha+n?)\b/i.test(sentence.text);
    const withoutBatches = sentence.text.replace(/\bbatch(?:es)? (?:[a-z]\d{1,2}\b[ ,-]*(?:and )?)+/gi, "");
    const named = markTeachers(markSubjects(withoutBatches, marks, classes), marks, classes);
    const placed = markRooms(named, marks, classes);
    const marked = (isAnswer ? `${waiting.text} ` : "") + markDates(markTimes(placed, marks), marks, sent);
    if (!isForBatch(sentence.text, batch)) notForMe.push(said);
    if (isQuestion) waiting = { text: marked, isQuestion };
    if (isQuestion || notForMe.includes(said)) continue;

    const reasons = marked.match(REASON)?.join(" ") ?? "";
    for (const text of clausesOf(marked.replace(REASON, " "))) {
      const [own, last] = [intentOf(text), statements.at(-1)];
      const isWeak = own === undefined || own === "held";
      const topics = (words: string) => marks.values("subject", words).flat();
      const isOfOther =
        has(SUBJECT, text) &&
        last !== undefined &&
        has(SUBJECT, last.text) &&
        !topics(last.text).includes(topics(text)[0]!);
      const isListed =
        heading &&
        isWeak &&
        has(SUBJECT, text) &&
        has(`${DATE}|${TIME}|${ROOM}`, text + heading.text) &&
        (isRow(text) || heading.intent === "task");

      if (last && !isListed && !isOfOther && continues(last, text, own)) {
        // "It is cancelled. It will be held on Friday instead."
        const isMovedInstead =
          last.intent === "cancel" &&
          (own === "move" ||
            (own === "held" && /\b(?:it|be|hog[ai])\b/i.test(text) && has(`${DATE}|${TIME}`, text)));
        if (last.intent === "cancel" && !isMovedInstead && has(DATE, last.text)) last.context += ` ${text}`;
        else last.text += `${isMovedInstead ? " =>" : ","} ${text}`;
        last.intent = isMovedInstead ? "move" : last.intent === "held" ? (own ?? "held") : last.intent;
        last.said.push(said);
        if (heading === last && has(WHO, last.text)) heading = undefined;
        continue;
      }
      const isPaper =
        isWeak &&
        isRow(text) &&
        has(DATE, text) &&
        !pattern`${CLASS}|\b(?:in|at|me|hog[ai]|hai)\b`.test(text) &&
        WRITTEN_DATE.test(said);
      const follows =
        isWeak &&
        isOfOther &&
        last.said.includes(said) &&
        last.intent !== "cancel" &&
        last.intent !== "stays";
      const answers = waiting.isQuestion && isWeak && has(`${DATE}|${TIME}|${ROOM}|next`, text);
      const asked = answers ? intentOf(`${waiting.text} ${text}`) : undefined;
      const intent = isListed
        ? heading!.intent
        : follows
          ? last.intent
          : isPaper
            ? "exam"
            : asked === "task" || asked === "exam"
              ? asked
              : own;
      if (!intent) {
        waiting = { text: `${waiting.isQuestion ? "" : waiting.text} ${text} ${reasons}`, isQuestion: false };
        continue;
      }
      const before = isListed || !last ? (heading?.text ?? "") : last.text + last.context;
      const isWhole = answers && intent === asked;
      const statement = {
        intent,
        text: isWhole ? `${waiting.text}, ${text}` : text,
        context: [before, heading?.context, waiting.text, reasons].join(" , "),
        said: [said],
        sent,
      };
      if (isListed && statements.includes(heading!)) statements.splice(statements.indexOf(heading!), 1);
      statements.push(statement);
      if (!has(WHO, text) && !isListed) heading = statement;
      // "DAA is cancelled and SE is at 3 tomorrow" has one date for both.
      if (last?.said.includes(said) && !has(DATE, last.text + last.context))
        last.context += text.replace(everywhere(pattern`${WHO}`), "");
      if (has(DATE, text) && waiting.isQuestion) waiting = { text: "", isQuestion: false };
    }
  }
  return { statements, notForMe };
}

/** Whether the words only add to the last statement, as "room TS11" and "Date: 30 January" do. */
function continues(last: Statement, text: string, own: Intent | undefined): boolean {
  if (last.intent === "stays") return false;
  const bothHave = (kind: string) => has(kind, last.text) && has(kind, text);
  // Each has its own class: "DAA quiz on Monday", "DAA lab viva on Friday".
  if (bothHave(SUBJECT) && (bothHave(DATE) || (own !== undefined && own !== "held"))) return false;
  if (own === undefined || own === "held" || last.intent === "held") return true;
  if (own === "move" && last.intent === "cancel")
    return !pattern`${CLASS}`.test(text) || /\b(?:this|the|that|same) /i.test(text);
  return own === last.intent && !bothHave(DATE) && !/^ ?(?:,|and|but) /i.test(text);
}
