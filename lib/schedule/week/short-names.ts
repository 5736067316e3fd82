// What a subject is called: in full, and as students say it where a column is only a few letters wide.
import { wantsName, type Class } from "@/lib/model/catalog";
import type { GivenName } from "@/lib/model/edits";
import { courseCase } from "@/lib/reading/names/ordinary-case";

export const LONGEST_SHORT_NAME = 10;
/** What fits a sixth of a phone's width. */
const SHORT = 7;

/** Where students do not say the initials. Each is tried on the name in small letters, without its `OPENING`. */
const CUSTOMARY = Object.entries({
  Maths: /^(basic |engineering )?mathematics$|^mathematical/,
  Physics: /^(engineering )?physics/,
  Chem: /^(engineering )?chemistry/,
  Eco: /^economics/,
  EVS: /^environmental s/,
  DBMS: /^data ?base/,
  DAA: /^design and analysis of algo/,
  SDF: /^software development/,
  OS: /^operating system/,
  OOP: /^object oriented/,
  FCP: /^computers (and )?programming/,
  AIML: /^artificial intelligence and machine/,
  AI: /^artificial intelligence/,
  EMFT: /^electromagnetic field/,
  MPMC: /^microprocessors and microc/,
  Signals: /^signals/,
  Control: /^control/,
  Blockchain: /^blockchain/,
  Java: /^java/,
  Python: /^python/,
  Unix: /^unix/,
  Android: /^android/,
  Crypto: /^crypto/,
  Bioinfo: /^bioinformatics/,
  Biomat: /^biomaterial/,
  "Mol Bio": /^molecular bio/,
  Immuno: /^immunology/,
  Micro: /^microbiology/,
  Socio: /^sociology$/,
  Prob: /^probability$/,
  Psych: /^psychology/,
  Lit: /^literature/,
  "Pol Sci": /^political science/,
});

const OPENING = /^(introduction|fundamentals?|foundations?|basics) (to|of) /i;
const FILLER = /^(an?|and|for|in|its|of|on|or|the|to|using|with)$/i;
/** Initials that would be laughed at, in English or in Hindi. */
const RUDE =
  /aids|^(ass|bc|bdsm|bs|bsdk|cum|dic|fa[gp]|fml|fu|gay|kkk|lsd|mc|milf|pee|pis+|pms|poo|sex|sob|ss|st[di]|tit|wtf)\b/i;
const ROMAN = ["I", "II", "III", "IV"];

/** Never ends in half of an emoji. */
const clip = (text: string, length: number) =>
  text
    .slice(0, length)
    .replace(/\p{Cs}$/u, "")
    .trim();

/** "Football", of "Football practice". For what the student typed, which initials would not remind them of. */
export const shorten = (name: string): string =>
  name.length > LONGEST_SHORT_NAME ? clip(name.trim().split(" ")[0]!, LONGEST_SHORT_NAME) : name;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\d]+/gu) ?? [];
const initialsOf = (words: string[]) =>
  clip(
    words
      .map(([letter]) => letter)
      .join("")
      .toUpperCase(),
    6,
  );

interface Abbreviations {
  /** The beginnings of its words, which a lecture and its lab share though one is misspelt. */
  topic: string[];
  /** The most natural first. */
  options: string[];
  /** What tells it from a namesake: "2" of "Physics-II", "TP" of "Robots: Theory & Practice". */
  part: string;
}

function findAbbreviations(subject: string): Abbreviations {
  // "Universal Human Values (UHV)" gives its own, and a bare code such as 15B11CI518 is known by its end.
  const own = /\(([A-Z]{2,7})\)|^\d\w*?([A-Z]{2}\d{2,3})$/.exec(subject)?.slice(1).find(Boolean);
  const [title = "", subtitle = ""] = courseCase(subject)
    .replace(OPENING, "")
    .replaceAll("&", " and ")
    .split(/[:(]/);
  const numeral = wordsOf(title).find((word, at) => at > 0 && (ROMAN.includes(word) || /^\d$/.test(word)));
  const all = wordsOf(title).filter((word) => word !== numeral && !/^lab(s|oratory)?$/i.test(word));
  const words = all.filter((word) => !FILLER.test(word));
  const [first = subject, second] = words;
  const phrase = all.join(" ").toLowerCase();
  const customary = own ?? CUSTOMARY.find(([, pattern]) => pattern.test(phrase))?.[0];
  const options = [
    customary,
    // "FPGA", of "Introduction to FPGA Design".
    words.find((word) => /^[A-Z]\w*[A-Z]$/.test(word) && word.length <= SHORT),
    // Of three words, "of" counts: "TOC", of "Theory of Computation".
    second ? initialsOf(/^\w+ of \w+$/.test(phrase) ? all : words) : first,
    // "Oceano", of "Oceanography": a word is cut after a vowel.
    first.length > SHORT ? /^.{3,6}[aeiouy]/u.exec(first)?.[0] : first,
    second && `${clip(first, 3)} ${clip(second, 3)}`,
  ];
  return {
    topic: customary ? [customary] : words.map((word) => word.slice(0, 5).toLowerCase()),
    options: options.flatMap((each) =>
      each && each.length <= LONGEST_SHORT_NAME && !RUDE.test(each) ? each : [],
    ),
    part:
      initialsOf(wordsOf(subtitle).filter((word) => !FILLER.test(word))).slice(0, 2) ||
      String(ROMAN.indexOf(numeral ?? "") + 1 || (numeral ?? "")),
  };
}

const known = new Map<string, Abbreviations>();

/** Every tap builds the week again, and the planner builds hundreds, from the same few names. */
function abbreviationsOf(subject: string): Abbreviations {
  const found = known.get(subject) ?? findAbbreviations(subject);
  known.set(subject, found);
  return found;
}

/** The short name of a subject by itself. In a week, `subjectNames` keeps it apart from the others. */
export const abbreviate = (subject: string): string =>
  abbreviationsOf(subject).options[0] ?? shorten(subject);

/** A week from the older app has names and no ids. */
export const subjectKey = ({ subjectId, subject }: Pick<Class, "subjectId" | "subject">): string =>
  subjectId || subject;

/** One code may stand for two courses, as HS111 is lectures on human values and a lab in life skills. */
function isAnotherCourse(lab: Class, week: readonly Class[]): boolean {
  const lecture = week.find((item) => item.type !== "P" && subjectKey(item) === subjectKey(lab));
  if (!lecture || wantsName(lecture) || wantsName(lab)) return false;
  const { topic } = abbreviationsOf(lecture.subject);
  return !abbreviationsOf(lab.subject).topic.some((word) => topic.includes(word));
}

interface SubjectName {
  /** That of its `GivenName`. */
  id: string;
  name: string;
  shortName: string;
}

/**
 * What each class of a week is called. A subject's labs share its short name, and no two subjects have the same: a
 * lab that is a subject of its own is "DAA Lab" beside "DAA". The student's own come first. Then core subjects
 * choose, so that picking an elective changes none of theirs, and lectures before labs.
 */
export function subjectNames(
  week: readonly Class[],
  names: readonly GivenName[] = [],
): (item: Class) => SubjectName {
  function describe(item: Class) {
    const id = subjectKey(item) + (item.type === "P" && isAnotherCourse(item, week) ? ".P" : "");
    const { name, shortName, always } = names.find((given) => given.id === id) ?? {};
    const turn = [!shortName, item.elective, item.type === "P", wantsName(item), id].join();
    return { item, id, turn, typed: shortName, given: always || wantsName(item) ? name : undefined };
  }
  const byId = new Map<string, string>();
  const byTopic = new Map<string, string>();
  const isFree = (short: string) =>
    [...byId.values()].every((other) => other.toUpperCase() !== short.toUpperCase());

  for (const { item, id, typed, given } of week.map(describe).sort((a, b) => (a.turn < b.turn ? -1 : 1))) {
    if (byId.has(id)) continue;
    const { topic, options, part } = abbreviationsOf(given ?? item.subject);
    const stem = byTopic.get(topic.join()) ?? options.find(isFree) ?? abbreviate(given ?? item.subject);
    const ending = (end: string) =>
      `${stem.length + end.length < LONGEST_SHORT_NAME ? stem : clip(stem, 3)} ${end}`;
    const lab = item.type === "P" ? "Lab" : "";
    const wishes = [
      typed,
      given && given.length <= SHORT && given,
      stem,
      lab && ending(lab),
      part && ending(lab + part),
    ];
    let short = wishes.flatMap((wish) => (wish ? clip(wish, LONGEST_SHORT_NAME) : [])).find(isFree);
    for (let count = 2; !short || !isFree(short); count++) short = ending(lab + count);
    byId.set(id, short);
    if (!typed) byTopic.set(topic.join(), stem);
  }
  return (item) => {
    const { id, given } = describe(item);
    return { id, name: given ?? item.subject, shortName: byId.get(id) ?? abbreviate(item.subject) };
  };
}
