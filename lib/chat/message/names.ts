// Finds my subjects, my teachers and rooms in a sentence.
import { groupBy } from "@/lib/common/lists";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import { everywhere, pattern, type Marks } from "./marks";

const FILLER =
  /^(?:an?|and|for|in|of|on|the|to|using|with|labs?|laboratory|introduction|fundamentals?|basics|i+v?|\d)$/;
/** A word that follows a subject's name. */
const OF_A_SUBJECT = String.raw`'s\b| (?:k[aie]|wal[aie]|class|lecture|lab|tutorial|theory|quiz|test|exam|viva|assignment|project|extra|cancelled|moved)`;
/** Initials that are also everyday words. "3 se 4 baje" is no Software Engineering. */
const EVERYDAY =
  /^(?:a[bmnst]|b[ey]|do|h[aeio]|i[fnst]|k[aeio]|me|no|o[fknr]|p[em]|s[eo]|to|us|all|are|can|due|hai|sir|the)$/;

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll("&", " and ")
    .match(/[\p{L}\d]+/gu) ?? [];
const keyWordsOf = (name: string) => wordsOf(name.split(/[(:]/)[0]!).filter((word) => !FILLER.test(word));

/** The same for a subject and its lab, also where each has a code of its own. */
export const topicOf = ({ name }: ClassEntry): string => keyWordsOf(name).join(" ") || name;

/** "Organisation" as "organization" and "orgnisation" too. Words are of letters and digits, so need no escaping. */
const loosely = (word: string) =>
  word.length > 6 ? `${word.slice(0, 5)}\\w*` : `${word.replace(/s$/, "")}s?`;
const BETWEEN = "(?:[ ,-]+(?:and|of|for|in|to|the|with|using))*[ ,-]+";

function waysToSay(entry: ClassEntry): string[] {
  const { name, shortName, origin } = entry;
  const all = wordsOf(name.split(/[(:]/)[0]!).filter((word) => !/^(?:lab|\d|i+v?)$/.test(word));
  const words = keyWordsOf(name);
  const initials = [all, words, all.filter((word) => !/^(?:and|of)$/.test(word))].map((some) =>
    some.length > 1 ? some.map(([letter]) => letter).join("") : "",
  );
  return [
    ...[words, words.slice(0, 2), words.slice(-2)].map((some) => some.map(loosely).join(BETWEEN)),
    ...[origin.fullCode ?? "", origin.code, origin.subjectId, /\(([A-Z]{2,})\)/.exec(name)?.[1] ?? ""].map(
      (code) =>
        wordsOf(code)
          .join("")
          .replace(/(?<=[a-z])(?=\d{3}$)/, "[ -]?"),
    ),
    wordsOf(shortName)
      .filter((word) => !FILLER.test(word))
      .map(loosely)
      .join(" ?"),
    ...initials.flatMap((letters) => [
      letters,
      letters.length === 4 ? `${letters.slice(0, 2)}[ /-]${letters.slice(2)}` : "",
    ]),
  ].filter((way) => way.length > 1);
}

export function markSubjects(text: string, marks: Marks, classes: readonly ClassEntry[]): string {
  const ways = groupBy(
    classes.flatMap((entry) => waysToSay(entry).map((way) => ({ way, topic: topicOf(entry) }))),
    ({ way }) => way,
  );
  const mark = (topics: string[]) =>
    marks.add(
      "subject",
      classes.filter((entry) => topics.includes(topicOf(entry))),
    );
  const named = [...ways]
    .sort(([a], [b]) => b.length - a.length)
    .reduce((so, [way, of]) => {
      const named = pattern`\b(${way})(?: ?-? ?(?:ii?\b|[12](?![\w:./]| ?(?:[ap]m|baje|-|se\b|to\b|=>| ?(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)))))?(?!\w)`;
      return so.replace(everywhere(named), (all, word: string, at: number) => {
        const [before, after] = [so.slice(0, at), so.slice(at + all.length)];
        const isCapitals = word === word.toUpperCase() && text !== text.toUpperCase();
        const standsAsOne = pattern`^(?:${OF_A_SUBJECT})`.test(after) && !/(?:\d|baje|[ap]m) $/i.test(before);
        return EVERYDAY.test(word.toLowerCase()) && !isCapitals && !standsAsOne
          ? all
          : mark(of.map(({ topic }) => topic));
      });
    }, text);
  // "Algo lab" and "phy ki class": the start of one word will do, where a class follows.
  return named.replace(everywhere(pattern`\b([a-z]{2,})(?=${OF_A_SUBJECT})`), (word) => {
    const start = word.toLowerCase().replace(/(?<=...)s$/, "");
    const isPartOfInitials = (entry: ClassEntry) =>
      new RegExp(`^(?:${word}..|..${word})(?: Lab)?$`, "i").test(entry.shortName);
    const fits = (entry: ClassEntry) =>
      isPartOfInitials(entry) ||
      (start.length > 2 && keyWordsOf(entry.name).some((each) => each.startsWith(start)));
    const topics = EVERYDAY.test(start) ? [] : classes.filter(fits).map(topicOf);
    return topics.length > 0 ? mark(topics) : word;
  });
}

const TITLE = "(?:dr|prof|mrs?|ms)";

/** "Taj sir", "Dr. Alam", a full name or a signature. Elsewhere a first name may be a classmate's. */
export function markTeachers(text: string, marks: Marks, classes: readonly ClassEntry[]): string {
  const namesOf = ({ teachers }: ClassEntry) =>
    teachers.map((name) => wordsOf(name).filter((word) => !pattern`^${TITLE}$`.test(word)));
  function mark(all: string, name: string): string {
    const words = wordsOf(name);
    const taught = classes.filter((entry) =>
      namesOf(entry).some((own) => words.every((word) => own.includes(word))),
    );
    return taught.length > 0 ? marks.add("teacher", taught) : all;
  }
  const fullNames = [
    ...new Set(classes.flatMap(namesOf).flatMap((words) => (words[1] ? words.join("[ .]+") : []))),
  ];
  return fullNames
    .reduce((so, name) => so.replace(everywhere(pattern`\b(${name})\b(?: (?:sir|ma'am))?`), mark), text)
    .replace(/\b([a-z]+) (?:sir|ma'am)\b/gi, mark)
    .replace(/^(?:- ?|regards,? )?([a-z]{3,})$/i, mark)
    .replace(everywhere(pattern`\b${TITLE}\.? ?\b([a-z]{3,})`), mark);
}

/** The lecture halls and labs of Sector 62, where a class may be sent though my week has none there. */
const USUAL_BLOCKS = ["g", "ff", "lt", "ts", "cl", "cr", "cs", "sr", "tr"];

export function markRooms(text: string, marks: Marks, classes: readonly ClassEntry[]): string {
  const spelt = [
    ...classes.flatMap(({ room }) => room?.split(",").map((each) => each.trim()) ?? []),
    "Auditorium",
    "Online",
  ];
  const rooms = spelt.map(wordsOf);
  const blocks = new Set([
    ...USUAL_BLOCKS,
    ...rooms.flatMap((words) => /^[a-z]+(?=\d+$)/.exec(words.join("")) ?? []),
  ]);
  const named = rooms.flatMap((words) =>
    /^\D{4,}$/.test(words.join("")) ? [...words.join("")].join(" ?") : [],
  );
  const plain = (room: string) => room.replace(/[ -]/g, "").toUpperCase();
  const mark = (_all: string, room: string) =>
    marks.add("room", spelt.find((known) => plain(known) === plain(room)) ?? plain(room));
  // Sector 128 has bare numbers.
  const cue = rooms.some(([first = ""]) => /^\d{3}/.test(first)) ? "" : String.raw`(?<=\b(?:in|to) )`;
  return [
    pattern`\b(?:(?:room|venue)(?: no\.?)?:? )?((?:${[...blocks].join("|")})[ -]?\d{1,3}[a-z]?)\b(?! marks)`,
    pattern`\b(?:room|venue|hall)(?: no\.?| number| is)?[ :-]*([a-z]{0,4}-?\d{1,4}[a-z]?)\b`,
    pattern`${cue}(?<![\w/.-][/.-]?)(?!20\d\d)(\d{3,4}[a-z]?)\b(?! (?:marks|words|rs|pages))`,
    pattern`\b(${named.join("|")})\b`,
  ].reduce((so, room) => so.replace(everywhere(room), mark), text);
}
