// Where a class's room is, by the lists of rooms.
import { groupBy } from "@/lib/common/lists";
import type { Catalog, Class } from "@/lib/model/catalog";
import type { Evidence, KnownRoom } from "@/lib/model/evidence";
import { sectorOf } from "./parts";
import { roomAliases, roomKey, splitRooms } from "./room-names";

/** "Multimedia Lab, ABB-I, 2nd floor". */
export const describeRoom = ({ name, where }: KnownRoom): string => [name, where].filter(Boolean).join(", ");

/** A list's rooms under the keys of their codes and names. A key that it gives to two rooms tells neither. */
function byKey(rooms: readonly KnownRoom[]): Map<string, KnownRoom> {
  const placed = rooms.filter(({ where }) => where);
  const entries = (spelling: "name" | "code") =>
    [...groupBy(placed, (room) => roomKey(room[spelling] ?? ""))]
      .filter(([, same]) => new Set(same.map(({ code, where }) => roomKey(code) + where)).size === 1)
      .map(([key, same]) => [key, same[0]!] as const);
  return new Map([...entries("name"), ...entries("code")]);
}

/** Of several rooms, each is named, unless all are on one floor: "CL01: ABB-III, 1st floor; PL1: ABB-I". */
function placeOf({ room }: Class, places: Map<string, KnownRoom>): string {
  const names = splitRooms(room);
  const known = names.flatMap((name) => {
    const place = places.get(roomKey(name));
    return place ? { name, place } : [];
  });
  if (names.length === 1 && known[0]) return describeRoom(known[0].place);
  const floors = [...groupBy(known, ({ place }) => place.where)];
  return floors
    .map(([where, same]) =>
      same.length === names.length ? where : `${same.map(({ name }) => name).join(", ")}: ${where}`,
    )
    .join("; ");
}

/** Gives each class its `place`, where a list of its sector has its room. Both sectors have a CL1. */
export function placeRooms(sheet: Catalog, documents: readonly Evidence[]): Catalog {
  const lists = documents.flatMap(({ rooms, campus }) =>
    rooms && sectorOf(campus) === sectorOf(sheet.campus) ? [byKey(rooms)] : [],
  );
  if (sheet.places) lists.push(new Map(Object.entries(sheet.places)));
  if (lists.length === 0) return sheet;

  const names = [...new Set(sheet.classes.flatMap(({ room }) => splitRooms(room)))];
  const aliases = roomAliases(names);
  const places = new Map(
    names.map(roomKey).flatMap((key) => {
      const [room] = lists.flatMap((list) => list.get(key) ?? list.get(aliases.get(key) ?? key) ?? []);
      return room ? [[key, room] as const] : [];
    }),
  );
  if (places.size === 0) return sheet;
  const classes = sheet.classes.map((item) => {
    const place = placeOf(item, places);
    return place ? { ...item, place } : item;
  });
  return { ...sheet, classes, places: Object.fromEntries(places) };
}
