import { naturalOrder } from "@/lib/common/lists";
import { bySlot } from "@/lib/model/time";
import { weekClassOf } from "@/lib/schedule/week/base-week";
import { looseCells } from "./doubts";
import type { CampusSheet, ListedClass, Listing, ListingKind } from "./on-date";
import { roomKey } from "@/lib/reading/names/room-names";
import { listRooms } from "./rooms";
import { listTeachers } from "./teachers";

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
  const loose = sheets.flatMap(looseCells);
  return [
    sheets.flatMap(listBatches),
    listRooms(sheets, classes, loose),
    sheets.flatMap((sheet) => listSubjects(sheet, classes)),
    listTeachers(classes, loose),
  ].flatMap((listings) => listings.sort((a, b) => naturalOrder(a.name, b.name)));
}

/** By its id; a room also by any spelling, so that a typed URL works. */
export function findListing(
  listings: readonly Listing[],
  kind: ListingKind,
  id: string,
): Listing | undefined {
  const wanted = kind === "room" ? roomKey(id) : id.toUpperCase();
  const ofKind = listings.filter((listing) => listing.kind === kind);
  // A teacher's id changes when another sheet brings a namesake, or other initials for the same person.
  const [initials = "", sheetId] = wanted.split("~");
  const isTheTeacher = ({ aliases, sheets }: Listing) =>
    aliases.includes(initials) && (!sheetId || sheets.some((sheet) => sheet.id.toUpperCase() === sheetId));
  return (
    ofKind.find((listing) => listing.id.toUpperCase() === wanted) ??
    ofKind.find(
      kind === "teacher"
        ? isTheTeacher
        : ({ aliases }) => kind === "room" && aliases.map(roomKey).includes(wanted),
    )
  );
}
