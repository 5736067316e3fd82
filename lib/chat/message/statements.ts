// Groups a message's sentences into statements, each of which announces one thing.
import type { Moment } from "@/lib/model/date";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import { isForMe, SOME_YEARS, type Reader } from "./audience";
import { ASIDE, CLASS, intentOf, TAKES_PLACE, withExceptions, type Intent } from "./intents";
import {
  DATE,
  everywhere,
  has,
  KINDS,
  pattern,
  patternOf,
  ROOM,
  SUBJECT,
  TEACHER,
  TIME,
  type Marks,
} from "./marks";
import { markRooms, markSubjects, markTeachers } from "./names";
import { markOthersSubjects } from "./others-subjects";
import type { Sentence } from "./sentences";
import { markDates, markTimes } from "./when";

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
const FACT = `(?:${DATE}|${TIME}|${ROOM})`;

/** It says no more than where or when. */
const isWeak = (intent: Intent | undefined) => intent === undefined || intent === "held";

/** "DAA is cancelled and SE is at 3" is two; "DAA and SE are cancelled" is one. */
function clausesOf(text: string): string[] {
  const hasFacts = (words: string) => has(FACT, words.slice(words.search(WHO)));
  const clauses = [""];
  for (const part of text.split(/(?=,| and | but | also | lekin | while | fir | then )/i)) {
    const last = clauses.at(-1)!;
    const [left, right] = [intentOf(last), intentOf(part)];
    const bothHave = (kind: string) => has(kind, last) && has(kind, part);
    const onlyLists = /^(?:,| and )/i.test(part) && !right && !(hasFacts(part) && has(DATE, last));
    const isOfOther =
      (bothHave(SUBJECT) || bothHave(TEACHER)) && !onlyLists && (left || (hasFacts(last) && hasFacts(part)));
    const isOtherNews = !isWeak(left) && !isWeak(right) && right !== left && right !== "move";
    const isOtherClass =
      !isWeak(left) &&
      right &&
      pattern`${CLASS}`.test(last) &&
      pattern`^ ?(?:,|and|but) (?:the )?${CLASS}`.test(part);
    // "…is cancelled and will be held on Friday" reads as it would in two sentences.
    const isHeldLater =
      left === "cancel" && right === "held" && /\bbe\b/i.test(part) && TAKES_PLACE.test(part);
    if (isOfOther || isOtherNews || isOtherClass || isHeldLater) clauses.push(part);
    else clauses[clauses.length - 1] = last + part;
  }
  return clauses;
}

/** A date sheet gives its days in full. "DAA tomorrow 10am" is more likely a reminder of a class. */
const WRITTEN_DATE = /\d[/.-]\d\d?(?![\d:]| ?[ap]m)|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)/i;

/** Little but a subject and its facts, as a line of a list is: "DAA - 10 Feb 10am". */
const isRow = (text: string) => has(SUBJECT, text) && (text.match(/[a-z]{3,}/gi) ?? []).length <= 3;

const isPaper = (text: string, said: string) =>
  isRow(text) &&
  has(DATE, text) &&
  WRITTEN_DATE.test(said) &&
  !pattern`${CLASS}|\b(?:in|at|me|hog[ai]|hai)\b`.test(text);

/** Whether the words only add to the last statement, as "room TS11" and "Date: 30 January" do. */
function continues(last: Statement, text: string, own: Intent | undefined): boolean {
  const bothHave = (kind: string) => has(kind, last.text) && has(kind, text);
  if (last.intent === "stays" || last.intent === "follows") return false;
  // Each has its own class: "DAA quiz on Monday", "DAA lab viva on Friday".
  if (bothHave(SUBJECT) && (bothHave(DATE) || !isWeak(own))) return false;
  if (bothHave(TIME) && has(WHO, text)) return false;
  if (isWeak(own) || last.intent === "held") return true;
  if (own === "move" && last.intent === "cancel")
    return !pattern`${CLASS}`.test(text) || /\b(?:this|the|that|same) /i.test(text);
  return own === last.intent && !bothHave(DATE) && !/^ ?(?:,|and|but) /i.test(text);
}

function extend(last: Statement, text: string, own: Intent | undefined): void {
  // "It is cancelled. It will be held on Friday."
  const isHeldLater = own === "held" && /\b(?:it|be|hog[ai])\b/i.test(text) && has(`${DATE}|${TIME}`, text);
  if (last.intent === "cancel" && (own === "move" || isHeldLater))
    Object.assign(last, { intent: "move", text: `${last.text} => ${text}` });
  else if (last.intent === "cancel" && has(DATE, last.text)) last.context += ` ${text}`;
  else last.text += `, ${text}`;
  if (last.intent === "held") last.intent = own ?? "held";
}

const CORRECTS = pattern`\b(?:sorry|correction|my bad|galti|typo|i mean[t]?)\b(?! for)|(?:${FACT}|${SUBJECT}),? not (?:${FACT}|${SUBJECT})`;

/** "Sorry, 12 not 11": each thing that it names takes the place of the last of its kind. */
function correct(last: Statement, text: string): void {
  const meant = text.replace(
    everywhere(pattern`\bnot (?:${FACT}|${SUBJECT})|(?:${FACT}|${SUBJECT}) nahi`),
    "",
  );
  for (const kind of KINDS.map(patternOf)) {
    const [mark] = new RegExp(kind).exec(meant) ?? [];
    if (mark)
      last.text = has(kind, last.text)
        ? last.text.replace(new RegExp(`${kind}(?!.*${kind})`), mark)
        : `${last.text}, ${mark}`;
  }
}

const NEVER_MIND =
  /^(?:(?:sorry|guys|please|pls|ok|oops)[ ,]*)*(?:ignore (?:that|this|it|(?:the )?(?:above|last|previous))(?: m\w+)?|jk|just kidding|kidding|never ?mind|nvm|fake news)\W*$/i;
const DENIES =
  /(?:\bnot|n't) (?:been |be )?(?:cancelled|moved|a holiday)|\b(?:cancelled|moved|holiday) nahi/i;
const SECOND_THOUGHT = /\b(?:update|sorry|correction|actually|now|ignore)\b/i;

/**
 * "Ignore that", or "sorry, it is not cancelled". A sentence that names another subject, day, time or kind of class is
 * about something else, as "the lab is as usual" is.
 */
function takesBack(last: Statement, text: string, { said }: Sentence, marks: Marks): boolean {
  if (NEVER_MIND.test(text)) return true;
  if (last.said.includes(said) || clausesOf(text).filter((clause) => intentOf(clause)).length !== 1)
    return false;
  const isDenial = DENIES.test(text) || (SECOND_THOUGHT.test(text) && /\bas usual\b/i.test(text));
  const namesIn = (words: string) => [
    ...KINDS.flatMap((kind) => marks.values(kind, words).map((value) => JSON.stringify(value))),
    ...(words.toLowerCase().match(/\b(?:lab|lecture|tutorial|rest|other|else|baa?ki)/g) ?? []),
  ];
  const before = namesIn(last.text + last.context);
  return (
    isDenial &&
    ["cancel", "move", "holiday"].includes(last.intent) &&
    namesIn(text).every((name) => before.includes(name))
  );
}

/** A message as it is read, clause by clause. */
class Thread {
  readonly statements: Statement[] = [];
  /** What has been said that announces nothing yet: "Kapil sir is away on Monday.", or a question. */
  waiting = { text: "", isQuestion: false };
  /** The announcement that the rows of a list belong to. */
  private heading: Statement | undefined;
  private readonly marks: Marks;

  constructor(marks: Marks) {
    this.marks = marks;
  }

  private isOfOther(last: Statement, text: string): boolean {
    const [named] = this.marks.values("subject", text);
    const before = this.marks.values("subject", last.text);
    return named !== undefined && before.length > 0 && !before.flat().includes(named[0]!);
  }

  add(text: string, aside: string, { said, sent }: Sentence): void {
    const { statements, heading, waiting } = this;
    const [own, last] = [intentOf(text), statements.at(-1)];
    const isSwap = heading !== undefined && /\bswapped\b/i.test(heading.text);
    const isOfList = isSwap
      ? has(WHO, text)
      : isRow(text) || (heading?.intent === "task" && has(SUBJECT, text));
    const list = heading && isWeak(own) && isOfList && has(FACT, text + heading.text) ? heading : undefined;
    const isOfOther = last !== undefined && this.isOfOther(last, text);
    if (last && !list && !isOfOther && continues(last, text, own)) {
      extend(last, text, own);
      last.said.push(said);
      if (heading === last && has(WHO, last.text) && !isSwap) this.heading = undefined;
      return;
    }

    // "When is the assignment due?" "Next lab."
    const asked =
      waiting.isQuestion && isWeak(own) && has(`${FACT}|next`, text) && intentOf(`${waiting.text} ${text}`);
    const answered = asked === "task" || asked === "exam" ? asked : undefined;
    const sharesVerb =
      isWeak(own) && isOfOther && last.said.includes(said) && !["cancel", "stays"].includes(last.intent);
    const intent =
      list?.intent ??
      (sharesVerb ? last.intent : isWeak(own) && isPaper(text, said) ? "exam" : (answered ?? own));
    if (!intent) {
      // "Wait" or "I asked" leaves a question open.
      if (waiting.isQuestion && !has(`${WHO}|${FACT}`, text) && !/\b(?:no|nope|nahi)\b/i.test(text)) return;
      this.waiting = {
        text: `${waiting.isQuestion ? "" : waiting.text} ${text} ${aside}`,
        isQuestion: false,
      };
      return;
    }

    const before = list || !last ? heading?.text : last.text + last.context;
    const context = [before, heading?.context, waiting.text, aside].join(" , ");
    const statement = {
      intent,
      text: answered ? `${waiting.text}, ${text}` : text,
      context,
      said: [said],
      sent,
    };
    if (list && statements.includes(list)) statements.splice(statements.indexOf(list), 1);
    statements.push(statement);
    const isOfOneClass = ["cancel", "move", "held"].includes(intent) && has(TIME, text);
    const isWhole = isOfOneClass || intent === "follows";
    if (!list && !isWhole && (!has(WHO, text) || /\bswapped\b/i.test(text))) this.heading = statement;
    // "DAA is cancelled and SE is at 3 tomorrow" has one date for both.
    if (last?.said.includes(said) && !has(DATE, last.text + last.context))
      last.context += text.replace(everywhere(pattern`${WHO}`), "");
    if (has(DATE, text) && waiting.isQuestion) this.waiting = { text: "", isQuestion: false };
  }
}

interface Me extends Reader {
  classes: readonly ClassEntry[];
}

function marked({ text, sent }: Sentence, marks: Marks, { classes }: Me): string {
  // A batch is spelt like a room.
  const withoutBatches = text
    .replace(/\bbatch(?:es)? (?:[a-z]\d{1,2}\b[ ,-]*(?:and )?)+/gi, "")
    .replace(everywhere(pattern`${SOME_YEARS}`), "");
  const named = markTeachers(markSubjects(withoutBatches, marks, classes), marks, classes);
  return withExceptions(markDates(markTimes(markRooms(named, marks, classes), marks), marks, sent));
}

export function statementsOf(
  sentences: readonly Sentence[],
  marks: Marks,
  me: Me,
): { statements: Statement[]; notForMe: string[] } {
  const thread = new Thread(marks);
  const notForMe = sentences.filter(({ text }) => !isForMe(text, me));
  const mine = sentences.filter((each) => !notForMe.includes(each));
  const texts = mine.map((sentence) => marked(sentence, marks, me));
  for (const [at, sentence] of mine.entries()) {
    const isYes =
      thread.waiting.isQuestion &&
      /^(?:yes|yep|yeah|ha+n?)\b|^(?:s?he|sir|ma'am) (?:has )?agreed\b/i.test(sentence.text);
    const text = (isYes ? `${thread.waiting.text} ` : "") + markOthersSubjects(texts[at]!, marks);
    const last = thread.statements.at(-1);
    // "I'm not coming to DAA, mark my proxy" is one student's news.
    if (/\bproxy\b/i.test(text) && /\b(?:i|my|mer[ai])\b/i.test(text)) continue;
    if (sentence.isQuestion) thread.waiting = { text, isQuestion: true };
    else if (last && takesBack(last, text, sentence, marks)) last.intent = "stays";
    else if (last && CORRECTS.test(text) && isWeak(intentOf(text))) correct(last, text);
    else
      for (const clause of clausesOf(text.replace(ASIDE, " ")))
        thread.add(clause, text.match(ASIDE)?.join(" ") ?? "", sentence);
  }
  return { statements: thread.statements, notForMe: notForMe.map(({ said }) => said) };
}
