// Who is one person across a campus's sheets. The names are those of legends and the faculty list: see lib/reading/names.
import { groupBy } from "@/lib/common/lists";
import { dotted } from "@/lib/common/words";
import { teacherOf } from "@/lib/model/catalog";
import { departmentOf } from "@/lib/model/codes";
import { initialsKey, isNoOneYet, isSamePerson, wordsOfName } from "@/lib/reading/names/people";
import { doubtAt, doubtsNaming, type LooseCell } from "./doubts";
import { weekOf, type ListedClass, type Listing } from "./on-date";
import {
  isSameByFullName,
  mayBeSame,
  ownerOfFirstName,
  personOf,
  type Mention,
  type Person,
} from "./same-teacher";

/** The fullest: "Asha Rao" before "Asha" and "Asharao". */
function nameOf({ mentions }: Person): string | undefined {
  const names = [...new Set(mentions.flatMap(({ name }) => name ?? []))];
  return names.sort((a, b) => wordsOfName(b).length - wordsOfName(a).length)[0];
}

function namedPeople(mentions: Mention[]): Mention[][] {
  const names = [...new Set(mentions.flatMap(({ name }) => name ?? []))].sort((a, b) => b.length - a.length);
  const fullest = names.filter((name, at) => !names.slice(0, at).some((other) => isSamePerson(name, other)));
  // A first name alone may fit two people, and is then neither's.
  const fullNameOf = (name: string) => {
    const fitting = fullest.filter((other) => isSamePerson(name, other));
    return fitting.length === 1 ? fitting[0] : name;
  };
  const named = mentions.filter(({ name }) => name);
  return [...groupBy(named, ({ name }) => fullNameOf(name ?? "")).values()];
}

/** Initials that no document names join the one person who goes by them in that department. */
function peopleWith(initials: string, mentions: Mention[]): Mention[][] {
  const people = namedPeople(mentions);
  const unnamed = mentions.filter(({ name }) => !name);
  if (isNoOneYet(initials))
    return [
      ...people,
      ...groupBy(unnamed, ({ item, department }) => `${item.sheet.id} ${department}`).values(),
    ];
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

const together = (a: Person, b: Person) => personOf([...a.mentions, ...b.mentions]);

/** Those of one full name become one person, and then a first name joins the person whose it is. */
function joinSure(apart: Person[]): Person[] {
  let people: Person[] = [];
  for (const person of apart) {
    const at = people.findIndex((other) => isSameByFullName(person, other));
    if (at < 0) people.push(person);
    else people[at] = together(people[at]!, person);
  }
  for (const person of [...people]) {
    const owner = people.includes(person) && ownerOfFirstName(person, people);
    if (owner)
      people = people
        .filter((each) => each !== person)
        .map((each) => (each === owner ? together(owner, person) : each));
  }
  return people;
}

/** The initials first, then what cells spell out. */
function aliasesOf({ mentions }: Person): string[] {
  const inOrder = [...mentions].sort((a, b) => Number(a.isWrittenOut) - Number(b.isWrittenOut));
  return [...new Set(inOrder.map(({ initials }) => initials))];
}

/** The initials; with a sheet where others have them too, and then with a number. */
function idsOf(people: Person[]): Map<Person, string> {
  const holders = groupBy(
    people.flatMap(({ initials }) => initials),
    String,
  );
  const byId = groupBy(people, (person) => {
    const isShared = person.initials.some((each) => holders.get(each)!.length > 1);
    return aliasesOf(person)[0] + (isShared ? `~${person.classes[0]?.sheet.id}` : "");
  });
  return new Map(
    [...byId].flatMap(([id, same]) => same.map((each, at) => [each, at > 0 ? `${id}~${at + 1}` : id])),
  );
}

function findPeople(classes: ListedClass[]): Person[] {
  const mentions = classes.flatMap((item) =>
    item.teachers.map((typed): Mention => {
      const initials = initialsKey(typed);
      const name = teacherOf(item.sheet.catalog, item, typed)?.name ?? null;
      const isWrittenOut = name !== null && initialsKey(name) === initials;
      return {
        item,
        initials,
        name,
        isWrittenOut,
        department: departmentOf(item.fullCode ?? item.subjectId),
      };
    }),
  );
  const byInitials = [...groupBy(mentions, ({ initials }) => initials)]
    .flatMap(([initials, same]) => peopleWith(initials, same))
    .map(personOf);
  return joinSure(byInitials);
}

export function listTeachers(classes: ListedClass[], loose: readonly LooseCell[]): Listing[] {
  const people = findPeople(classes);
  const pairs = people.flatMap((a, at) =>
    people
      .slice(at + 1)
      .filter((b) => mayBeSame(a, b))
      .map((b) => [a, b] as const),
  );
  const ids = idsOf(people);
  return people.map((person): Listing => {
    const [week, name, aliases] = [weekOf(person.mentions), nameOf(person), aliasesOf(person)];
    const alike = pairs.flatMap(([a, b]) => (a === person ? b : b === person ? a : []));
    const whoHas = ({ name: theirs, initials }: Mention) =>
      theirs ? `${theirs}, perhaps the same person,` : `Someone with the initials ${initials}`;
    return {
      kind: "teacher",
      id: ids.get(person)!,
      name: name ?? aliases.join(),
      aliases,
      detail: dotted(name && aliases.join(", "), week.sheets.map(({ label }) => label).join(", ")),
      ...week,
      unsure:
        week.sheets.length > 1
          ? weekOf(person.mentions.filter((each) => !each.name && each.initials === aliases[0])).sheets
          : [],
      alike: alike.map((other) => ids.get(other)!),
      doubts: [
        ...alike.flatMap(({ mentions }) =>
          mentions.map((each) => doubtAt(each.item, `${whoHas(each)} has ${each.item.subject}`)),
        ),
        ...doubtsNaming(aliases, loose),
      ],
    };
  });
}
