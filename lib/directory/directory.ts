import { groupBy } from "@/lib/common/group-by";
import { naturalOrder } from "@/lib/common/natural-order";
import { teacherOf, type Catalog } from "@/lib/model/catalog";
import { bySlot } from "@/lib/model/time";
import type { WeekClass } from "@/lib/model/week";
import { weekClassOf } from "@/lib/week/build-week";
import type { Searchable } from "./rank";
import { roomAliases, roomKey, splitRooms } from "./room-names";
import { groupByTeacher, initialsKey } from "./teachers";

export const LISTING_KINDS = ["batch", "subject", "room", "teacher"] as const;
export type ListingKind = (typeof LISTING_KINDS)[number];

export interface CampusSheet {
  id: string;
  /** "Year 2". */
  label: string;
  catalog: Catalog;
}

export interface ListedClass extends WeekClass {
  sheet: CampusSheet;
}

/** Something that has a week of its own. */
export interface Listing extends Searchable {
  kind: ListingKind;
  /** What a URL holds; unique within its kind. */
  id: string;
  /** What tells it from others of its name. */
  detail: string;
  /** Empty for a batch, whose week takes its plan. */
  classes: ListedClass[];
  /** The sheets that have it. */
  sheets: CampusSheet[];
  /** Sheets that give a teacher's initials and no name, so that their classes may be someone else's. */
  unsure?: CampusSheet[];
}

const unique = <Item>(items: Item[]) => [...new Set(items)];
const labelsOf = (sheets: CampusSheet[]) => sheets.map(({ label }) => label).join(", ");

function weekOf(uses: readonly { item: ListedClass }[]): Pick<Listing, "classes" | "sheets"> {
  const classes = unique(uses.map(({ item }) => item));
  return { sheets: unique(classes.map(({ sheet }) => sheet)), classes: classes.sort(bySlot) };
}

function listRooms(classes: ListedClass[]): Listing[] {
  const uses = classes.flatMap((item) => splitRooms(item.room).map((name) => ({ item, name })));
  const aliases = roomAliases(uses.map(({ name }) => name));
  return [...groupBy(uses, ({ name }) => aliases.get(roomKey(name)) ?? roomKey(name))].map(([id, same]) => {
    const spellings = [...groupBy(same, ({ name }) => name)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name]) => name);
    return {
      kind: "room",
      id,
      name: spellings[0] ?? id,
      aliases: [id, ...spellings],
      // Such a room may be a slip of the keys, or one that other programmes use all day.
      detail: same.length === 1 ? "Named once" : "",
      ...weekOf(same),
    };
  });
}

function listTeachers(classes: ListedClass[]): Listing[] {
  const people = groupByTeacher(
    classes.flatMap((item) =>
      item.teachers.map((initials) => ({
        item,
        initials: initialsKey(initials),
        name: teacherOf(item.sheet.catalog, item, initials)?.name ?? null,
      })),
    ),
  );
  return [...groupBy(people, ([first]) => first?.initials ?? "")].flatMap(([initials, namesakes]) =>
    namesakes.map((mentions): Listing => {
      const week = weekOf(mentions);
      const name = mentions.find((mention) => mention.name)?.name;
      const unnamed = weekOf(mentions.filter((mention) => !mention.name)).sheets;
      return {
        kind: "teacher",
        id: namesakes.length > 1 ? `${initials}~${week.sheets[0]?.id}` : initials,
        name: name ?? initials,
        aliases: [initials],
        detail: [name && initials, labelsOf(week.sheets)].filter(Boolean).join(" · "),
        ...week,
        unsure: week.sheets.length > 1 ? unnamed : [],
      };
    }),
  );
}

function listSubjects(sheet: CampusSheet, classes: ListedClass[]): Listing[] {
  return sheet.catalog.subjects.flatMap(({ id, name, codes }) => {
    const own = classes.filter((item) => item.sheet === sheet && item.subjectId === id).sort(bySlot);
    if (own.length === 0) return [];
    return {
      kind: "subject",
      id: `${id}~${sheet.id}`,
      name: name ?? id,
      aliases: [id, ...codes],
      detail: `${id} · ${sheet.label}`,
      classes: own,
      sheets: [sheet],
    };
  });
}

function listBatches(sheet: CampusSheet): Listing[] {
  return sheet.catalog.batches.map((name) => ({
    kind: "batch",
    id: `${name}~${sheet.id}`,
    name,
    aliases: [],
    detail: sheet.label,
    classes: [],
    sheets: [sheet],
  }));
}

/** Every batch, room, subject and teacher of a campus's sheets, each kind in natural order. */
export function buildDirectory(sheets: readonly CampusSheet[]): Listing[] {
  const classes = sheets.flatMap((sheet) =>
    sheet.catalog.classes.map((item) => ({ ...weekClassOf(sheet.catalog, item), sheet })),
  );
  return [
    sheets.flatMap(listBatches),
    listRooms(classes),
    sheets.flatMap((sheet) => listSubjects(sheet, classes)),
    listTeachers(classes),
  ].flatMap((listings) => listings.sort((a, b) => naturalOrder(a.name, b.name)));
}

/** By its id; a room also by any spelling, so that a typed URL works. */
export function findListing(
  listings: readonly Listing[],
  kind: ListingKind,
  id: string,
): Listing | undefined {
  const wanted = kind === "room" ? roomKey(id) : id.toUpperCase();
  return listings.find((listing) => listing.kind === kind && listing.id.toUpperCase() === wanted);
}
