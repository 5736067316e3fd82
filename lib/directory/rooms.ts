import { groupBy } from "@/lib/common/lists";
import { overlaps, type Slot } from "@/lib/model/time";
import { doubtAt, weekOf, type CampusSheet, type Doubt, type ListedClass, type Listing } from "./on-date";
import { roomAliases, roomKey, splitRooms } from "@/lib/reading/names/room-names";

// Which rooms are slips of the keys. A slip is named in one cell, and one keystroke from a room that many name.
interface UsedRoom {
  /** Its `roomKey`. */
  id: string;
  /** The keys of its other names too. */
  keys: string[];
  cells: number;
  classes: readonly Slot[];
}

/** F8 vouches for F6, and TS20 not for TS307. */
const NEXT_DOOR = 2;

const asDigits = (key: string) => key.replace(/(?<=.)[IL]$/, "1").replace(/(?<=\d)O|O(?=\d)/g, "0");
const without = (key: string, at: number) => key.slice(0, at) + key.slice(at + 1);
const numberOf = (key: string) => key.replace(/\D/g, "");
const lettersOf = (key: string) => key.replace(/\d/g, "");

const isOneLonger = (long: string, short: string) => [...long].some((_, at) => without(long, at) === short);
const hasKeyMoreOrLess = (a: string, b: string) => isOneLonger(a, b) || isOneLonger(b, a);
const hasWrongKey = (a: string, b: string) => [...a].some((_, at) => without(a, at) === without(b, at));
const hasKeysSwapped = (a: string, b: string) =>
  [...a].some((key, at) => a.slice(0, at) + a[at + 1] + key + a.slice(at + 2) === b);

interface Likeness {
  holds: (typed: string, meant: string) => boolean;
  /** Real rooms are as alike as this all the time: CS1 and CL1, CL2 and CL21. */
  isCommon: boolean;
}

/** The likeliest first. */
const LIKENESSES: Likeness[] = [
  // FFI
  { holds: (a, b) => asDigits(a) === b, isCommon: false },
  // S17
  { holds: (a, b) => numberOf(a) === numberOf(b) && hasKeyMoreOrLess(a, b), isCommon: false },
  // TS307
  {
    holds: (a, b) =>
      numberOf(a) === numberOf(b) && lettersOf(a).length > 1 && (hasWrongKey(a, b) || hasKeysSwapped(a, b)),
    isCommon: true,
  },
  // CR30
  { holds: (a, b) => hasKeyMoreOrLess(a, b) || hasKeysSwapped(a, b), isCommon: true },
];

const isNextDoor = (a: string, b: string) =>
  lettersOf(a) === lettersOf(b) &&
  numberOf(a) !== "" &&
  Math.abs(Number(numberOf(a)) - Number(numberOf(b))) <= NEXT_DOOR;

const meetAtOnce = (a: UsedRoom, b: UsedRoom) =>
  a.classes.some((one) => b.classes.some((other) => one.day === other.day && overlaps(one, other)));

/** The rooms that this one may be a slip for. None where it is real: as when its likeness has a class meanwhile. */
function roomsMeant<Room extends UsedRoom>(room: Room, rooms: readonly Room[]): Room[] {
  if (room.cells > 1) return [];
  const known = rooms.filter(({ cells }) => cells > 1);
  for (const { holds, isCommon } of LIKENESSES) {
    const alike = known.filter(({ keys }) => keys.some((key) => holds(room.id, key)));
    if (alike.length === 0) continue;
    if (isCommon && known.some(({ id }) => isNextDoor(room.id, id))) return [];
    return alike.filter((other) => !meetAtOnce(room, other));
  }
  return [];
}

/** The unread cells of a sheet, each with whatever in it may be a room. */
function unreadCells(sheet: CampusSheet): { words: string[]; doubt: Doubt }[] {
  const { notes, cells, slots } = sheet.catalog;
  return notes.flatMap(({ kind, source, text, day }) => {
    const cell = kind === "unread" ? cells.find(({ id }) => id === source) : undefined;
    const under = cell && cell.slot !== null ? slots.slice(cell.slot, cell.slot + cell.span) : [];
    const [start, end] = [under[0]?.start, under.at(-1)?.end];
    if (!day || !start || !end) return [];
    const words = [...text.split(/[^\p{L}\p{N}]+/u), ...(text.match(/\p{L}+[ -]\d+/gu) ?? [])];
    return { words: words.map(roomKey), doubt: { day, start, end, sheet, why: `An unread cell: “${text}”` } };
  });
}

export function listRooms(sheets: readonly CampusSheet[], classes: ListedClass[]): Listing[] {
  const uses = classes.flatMap((item) => splitRooms(item.room).map((name) => ({ item, name })));
  const aliases = roomAliases(uses.map(({ name }) => name));
  const rooms = [...groupBy(uses, ({ name }) => aliases.get(roomKey(name)) ?? roomKey(name))].map(
    ([id, same]) => {
      const spellings = [...groupBy(same, ({ name }) => name)]
        .sort(([, a], [, b]) => b.length - a.length)
        .map(([name]) => name);
      const cells = new Set(same.map(({ item }) => `${item.sheet.id} ${item.source}`)).size;
      const keys = [...new Set([id, ...spellings.map(roomKey)])];
      return { id, keys, name: spellings[0] ?? id, aliases: [id, ...spellings], cells, ...weekOf(same) };
    },
  );
  const slips = rooms.flatMap((slip) => roomsMeant(slip, rooms).map((meant) => ({ slip, meant })));
  const unread = sheets.flatMap(unreadCells);

  return rooms.map(({ cells, keys, ...room }) => {
    const meant = slips.filter(({ slip }) => slip.id === room.id).map((each) => each.meant.name);
    const mistyped = slips
      .filter((each) => each.meant.id === room.id)
      .flatMap(({ slip }) =>
        slip.classes.map((item) => doubtAt(item, `${item.subject} is listed in “${slip.name}”`)),
      );
    return {
      kind: "room",
      ...room,
      // A real room that is named once may be one that other programmes use all day.
      detail: meant.length > 0 ? `Perhaps a slip for ${meant.join(" or ")}` : cells === 1 ? "Named once" : "",
      isSlip: meant.length > 0,
      doubts: [
        ...mistyped,
        ...unread.filter(({ words }) => words.some((word) => keys.includes(word))).map(({ doubt }) => doubt),
      ],
    };
  });
}
