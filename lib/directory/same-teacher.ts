// Whether two teachers of a campus are one person: surely, or perhaps. The rules are listed in docs/campus.md.
import { isNoOneYet, isSamePerson, wordsOfName } from "@/lib/reading/names/people";
import { meetAtOnce } from "./doubts";
import type { CampusSheet, ListedClass } from "./on-date";
import { hasKeyMoreOrLess, hasKeysSwapped, isOneSlipApart } from "./slips";

/** Initials, or a name in their place, in one class. */
export interface Mention {
  item: ListedClass;
  initials: string;
  name: string | null;
  /** The cell has the name itself: MADHAV, VAIBHAV SHARMA. */
  isWrittenOut: boolean;
  /** That of the class's subject. */
  department: string | null;
}

/** One teacher's mentions, and what is compared of them. */
export interface Person {
  mentions: Mention[];
  classes: ListedClass[];
  initials: string[];
  /** Each name, as its words. "Asha Rao or Amit Roy" is two. */
  names: string[][];
  /** The sheets that give the teacher initials which a document names. */
  listedIn: Set<CampusSheet>;
  /** Where cells give only a first name, and no document has it. Four letters, as in ALOK, come with no `name`. */
  firstNameAlone: string | null;
  /** The 23 of NF23 and of NFCS23. */
  post: string | undefined;
  departments: Set<string | null>;
  /** A course's lab counts as the course. */
  courses: Set<string>;
}

const distinct = <Item>(items: Item[]) => [...new Set(items)];

export function personOf(mentions: Mention[]): Person {
  const classes = distinct(mentions.map(({ item }) => item));
  const initials = distinct(mentions.map((each) => each.initials));
  const names = distinct(mentions.flatMap(({ name }) => name?.split(" or ") ?? []))
    .map(wordsOfName)
    .filter((words) => words.length > 0);
  const listedIn = new Set(
    mentions.filter((each) => each.name && !each.isWrittenOut).map(({ item }) => item.sheet),
  );
  const isFirstName =
    listedIn.size === 0 && /^[A-Z]{4,}$/.test(initials.join()) && names.every((words) => words.length === 1);
  return {
    mentions,
    classes,
    initials,
    names,
    listedIn,
    firstNameAlone: isFirstName ? initials.join().toLowerCase() : null,
    post: /^NF[A-Z]*(\d+)$/.exec(initials.join())?.[1],
    departments: new Set(mentions.map(({ department }) => department)),
    courses: new Set(
      classes.flatMap(({ sheet, subjectId, subject }) => [
        `${sheet.id} ${subjectId}`,
        subject.toLowerCase().replace(/\blab\b|\W/g, ""),
      ]),
    ),
  };
}

function share<Item>(a: Set<Item>, b: Set<Item>): boolean {
  for (const item of a) if (b.has(item)) return true;
  return false;
}

const any = <A, B>(a: A[], b: B[], test: (one: A, other: B) => boolean) =>
  a.some((one) => b.some((other) => test(one, other)));

const eitherWay = (a: Person, b: Person, test: (one: Person, other: Person) => boolean) =>
  test(a, b) || test(b, a);

/** A slot code tells no department, so its teacher may be of any. */
const isOfAny = ({ departments }: Person) => departments.size === 1 && departments.has(null);

const mayBeColleagues = (a: Person, b: Person) =>
  share(a.departments, b.departments) || isOfAny(a) || isOfAny(b);

/** Sheets do book one teacher twice at an hour, but no cell names one twice. */
const teachTogether = (a: Person, b: Person) => a.classes.some((item) => b.classes.includes(item));

const isInDoubt = ({ mentions }: Person) => mentions.some(({ name }) => name?.includes(" or "));

/** ASHARAO is Asha Rao. Many share a first name, so that alone is no full name. */
const haveSameFullName = (a: Person, b: Person) =>
  any(
    a.names,
    b.names,
    (one, other) =>
      one.length + other.length > 2 && one[0]![0] === other[0]![0] && one.join("") === other.join(""),
  );

const hasFirstName = ({ names }: Person, first: string | null) => names.some((words) => words[0] === first);

/** Sheets may give one person different initials. One sheet may do so for two people of one name. */
export function isSameByFullName(a: Person, b: Person): boolean {
  if (!haveSameFullName(a, b) || isInDoubt(a) || isInDoubt(b)) return false;
  if (!share(a.departments, b.departments) || share(a.listedIn, b.listedIn)) return false;
  // A cell that spells out a name of its own sheet's legend means that teacher, even if they are booked twice.
  const isSpeltOutBeside = (spelt: Person, listed: Person) =>
    spelt.listedIn.size === 0 && spelt.classes.some(({ sheet }) => listed.listedIn.has(sheet));
  return eitherWay(a, b, isSpeltOutBeside) ? !teachTogether(a, b) : !meetAtOnce(a.classes, b.classes);
}

/** Whom a first name surely stands for: the only colleague of that name, who teaches the same course at other hours. */
export function ownerOfFirstName(person: Person, everyone: readonly Person[]): Person | undefined {
  const first = person.firstNameAlone;
  if (!first) return undefined;
  const [owner, ...rivals] = everyone.filter(
    (other) => other !== person && hasFirstName(other, first) && mayBeColleagues(person, other),
  );
  if (!owner || rivals.length > 0 || isInDoubt(owner)) return undefined;
  // A legend may have a namesake with no class under initials, who is then likelier to be the one meant.
  const isNamesake = ([initials, name]: [string, string]) =>
    wordsOfName(name)[0] === first &&
    !everyone.some((other) => other.initials.includes(initials)) &&
    !owner.names.some((words) => isSamePerson(words.join(" "), name));
  const sheets = distinct(person.classes.map(({ sheet }) => sheet));
  if (sheets.some(({ catalog }) => Object.entries(catalog.teachers).some(isNamesake))) return undefined;
  return share(person.courses, owner.courses) && !meetAtOnce(person.classes, owner.classes)
    ? owner
    : undefined;
}

/** Shorter names are a letter apart all the time: Amit and Anit. */
const LONG_NAME = 5;

const isSpeltAlike = (a: string, b: string) =>
  a === b || (Math.min(a.length, b.length) >= LONG_NAME && isOneSlipApart(a, b));

/** DRHUV and Dhruv Garg; Asha Rao and Asha K. Rao. Different surnames are different people. */
function haveLikeNames(a: Person, b: Person): boolean {
  const fits = (one: string[], other: string[]) =>
    isSpeltAlike(one[0]!, other[0]!) &&
    (one.length === 1 || other.length === 1 || isSpeltAlike(one.at(-1)!, other.at(-1)!));
  // One sheet's "Jyoti" and "Jyoti Rani" have their own initials because they are two.
  return !share(a.listedIn, b.listedIn) && any(a.names, b.names, fits);
}

/** VAIBHAV and VAIBHAVBABA; ALOK and Alok Joshi. */
function startsName(short: Person, long: Person): boolean {
  const first = short.firstNameAlone;
  if (!first) return false;
  return hasFirstName(long, first) || (first.length >= LONG_NAME && !!long.firstNameAlone?.startsWith(first));
}

/** A first name that its own sheet's legend has. Some teach for another department too. */
const isNamedInLegend = ({ firstNameAlone, classes }: Person, listed: Person) =>
  hasFirstName(listed, firstNameAlone) && classes.some(({ sheet }) => listed.listedIn.has(sheet));

/** So few classes under initials that no document has, and they may be a slip. */
const RARE = 2;

/** Whether initials that no document names are taken from this teacher's name, as HIB is from Himani Bansal. */
function abbreviates(unnamed: Person, named: Person): boolean {
  const fits = (initials: string, words: string[]) => {
    if (initials[0] !== words[0]![0]!.toUpperCase() || !/^[A-Z]+$/.test(initials)) return false;
    const name = words.join(" ").toUpperCase();
    if (!new RegExp([...initials].join(".*")).test(name)) return false;
    // Among a department's names, some have any three letters, so it takes one more sign.
    return (
      (initials.length > 1 && name.includes(` ${initials.at(-1)}`)) ||
      (initials.length > 2 && name.startsWith(initials)) ||
      (unnamed.classes.length <= RARE && share(unnamed.courses, named.courses))
    );
  };
  return unnamed.names.length === 0 && any(unnamed.initials, named.names, fits);
}

/** NKKS for KKS, in the same course. With a wrong key, any initials would be a slip for some others. */
function isMistyped(rare: Person, usual: Person): boolean {
  const isSlip = (a: string, b: string) => hasKeyMoreOrLess(a, b) || hasKeysSwapped(a, b);
  return (
    rare.names.length === 0 &&
    rare.classes.length <= RARE &&
    any(rare.initials, usual.initials, isSlip) &&
    share(rare.courses, usual.courses)
  );
}

const isNoOne = ({ initials, names }: Person) => names.length === 0 && initials.every(isNoOneYet);

/** Of two that are not surely one. */
export function mayBeSame(a: Person, b: Person): boolean {
  const haveSameInitials = a.initials.some((each) => b.initials.includes(each));
  const isUnnamed = a.names.length === 0 || b.names.length === 0;
  if (isUnnamed && (a.post || b.post))
    return a.post === b.post && share(a.departments, b.departments) && !meetAtOnce(a.classes, b.classes);
  if (haveSameInitials && isUnnamed) return !isNoOne(a) && !isNoOne(b);
  // A legend may give the initials to another department's teacher, and so misname a colleague who has them too.
  if (haveSameInitials)
    return (
      any(a.names, b.names, ([one], [other]) => one === other) ||
      (share(a.departments, b.departments) && (a.departments.size > 1 || b.departments.size > 1))
    );
  if (haveSameFullName(a, b)) return !teachTogether(a, b);
  if (!mayBeColleagues(a, b)) return eitherWay(a, b, isNamedInLegend) && !teachTogether(a, b);
  if (haveLikeNames(a, b) || eitherWay(a, b, startsName)) return !teachTogether(a, b);
  return (
    isUnnamed &&
    share(a.departments, b.departments) &&
    (eitherWay(a, b, abbreviates) || eitherWay(a, b, isMistyped)) &&
    !isNoOne(a) &&
    !isNoOne(b) &&
    !meetAtOnce(a.classes, b.classes)
  );
}
