// Who is one person across a campus's sheets. The names are those of legends and the faculty list: see lib/reading/names.
import { groupBy } from "@/lib/common/lists";
import { teacherOf } from "@/lib/model/catalog";
import { overlaps } from "@/lib/model/time";
import { departmentOf } from "@/lib/model/codes";
import { isSamePerson } from "@/lib/reading/names/people";
import { doubtAt, weekOf, type ListedClass, type Listing } from "./on-date";

/** Initials in one class. */
interface Mention {
  item: ListedClass;
  initials: string;
  name: string | null;
  /** That of the class's subject. */
  department: string | null;
}

type Person = Mention[];

export function initialsKey(initials: string): string {
  return initials.toUpperCase().replace(/[\s.-]/g, "");
}

/** "NF1" is new faculty and "TA" any assistant: several people at once. */
export const isNoOneYet = (initials: string): boolean => /^(?:NF|TA|NEW|GF|TBA|TBD)\d*$/.test(initials);

const nameOf = (person: Person) => person.find(({ name }) => name)?.name ?? null;

function namedPeople(mentions: Mention[]): Person[] {
  const names = [...new Set(mentions.flatMap(({ name }) => name ?? []))].sort((a, b) => b.length - a.length);
  const fullest = names.filter((name, at) => !names.slice(0, at).some((other) => isSamePerson(name, other)));
  // A first name alone may fit two people, and is then neither's.
  const personOf = (name: string) => {
    const fitting = fullest.filter((other) => isSamePerson(name, other));
    return fitting.length === 1 ? fitting[0] : name;
  };
  const named = mentions.filter(({ name }) => name);
  return [...groupBy(named, ({ name }) => personOf(name ?? "")).values()];
}

/** Initials that no document names join the one person who goes by them in that department. */
function peopleWith(initials: string, mentions: Mention[]): Person[] {
  if (isNoOneYet(initials))
    return [...groupBy(mentions, ({ item, department }) => `${item.sheet.id} ${department}`).values()];
  const people = namedPeople(mentions);
  const unnamed = mentions.filter(({ name }) => !name);
  const strangers = [...groupBy(unnamed, ({ department }) => department)].flatMap(([department, same]) => {
    const [colleague, ...others] = people.filter((person) =>
      person.some((each) => !department || !each.department || each.department === department),
    );
    if (!colleague || others.length > 0) return [same];
    colleague.push(...same);
    return [];
  });
  return [...people, ...strangers];
}

/** A name of two words or more, without titles. Many share a first name. */
function fullNameOf(person: Person): string | symbol {
  const words = (
    nameOf(person)
      ?.toLowerCase()
      .match(/\p{L}{2,}/gu) ?? []
  ).filter((word) => !/^(?:dr|prof|mrs?|ms)$/.test(word));
  return words.length > 1 ? words.join() : Symbol();
}

/** Sheets may give one person different initials. One sheet does so only for two people of one name. */
function isOnePerson(a: Person, b: Person): boolean {
  const areApart = ({ item: one }: Mention, { item: other }: Mention) =>
    one.sheet === other.sheet || (one.day === other.day && overlaps(one, other));
  const any = (test: (one: Mention, other: Mention) => boolean) =>
    a.some((one) => b.some((other) => test(one, other)));
  return any((one, other) => one.department === other.department) && !any(areApart);
}

function joinNamesakes(namesakes: Person[]): Person[] {
  const people: Person[] = [];
  for (const person of namesakes) {
    const known = people.find((other) => isOnePerson(person, other));
    if (known) known.push(...person);
    else people.push(person);
  }
  return people;
}

export function listTeachers(classes: ListedClass[]): Listing[] {
  const mentions = classes.flatMap((item) =>
    item.teachers.map((typed) => {
      const initials = initialsKey(typed);
      const name = isNoOneYet(initials) ? null : (teacherOf(item.sheet.catalog, item, typed)?.name ?? null);
      return { item, initials, name, department: departmentOf(item.fullCode ?? item.subjectId) };
    }),
  );
  const byInitials = groupBy(mentions, ({ initials }) => initials);
  const byName = groupBy(
    [...byInitials].flatMap(([initials, same]) => peopleWith(initials, same)),
    fullNameOf,
  );
  const people = [...byName.values()].flatMap(joinNamesakes);

  const ids: string[] = [];
  return people.map((person): Listing => {
    const [week, name] = [weekOf(person), nameOf(person)];
    const aliases = [...new Set(person.map(({ initials }) => initials))];
    const others = aliases.flatMap((each) => byInitials.get(each) ?? []).filter((m) => !person.includes(m));
    const id = others.length > 0 ? `${aliases[0]}~${week.sheets[0]?.id}` : (aliases[0] ?? "");
    const repeats = ids.filter((other) => other === id).length;
    ids.push(id);
    return {
      kind: "teacher",
      id: repeats > 0 ? `${id}~${repeats + 1}` : id,
      name: name ?? aliases.join(),
      aliases,
      detail: [name && aliases.join(", "), week.sheets.map(({ label }) => label).join(", ")]
        .filter(Boolean)
        .join(" · "),
      ...week,
      unsure: week.sheets.length > 1 ? weekOf(person.filter((mention) => !mention.name)).sheets : [],
      doubts: others
        .filter((other) => name && !other.name)
        .map(({ item, initials }) =>
          doubtAt(item, `Someone with the initials ${initials} has ${item.subject}`),
        ),
    };
  });
}
