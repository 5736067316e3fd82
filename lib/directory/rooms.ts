import { groupBy } from "@/lib/common/lists";
import { dotted } from "@/lib/common/words";
import { roomAliases, roomKey, splitRooms } from "@/lib/reading/names/room-names";
import { describeRoom } from "@/lib/reading/names/rooms";
import { doubtAt, doubtsNaming, meetAtOnce, type LooseCell } from "./doubts";
import { weekOf, type CampusSheet, type ListedClass, type Listing } from "./on-date";
import { hasKeyMoreOrLess, hasKeysSwapped, hasWrongKey, isOneSlipApart } from "./slips";

// Which rooms are slips of the keys. A slip is named in one cell, and one keystroke from a room that many name.
interface UsedRoom {
  /** Its `roomKey`. */
  id: string;
  /** The keys of its other names too. */
  keys: string[];
  cells: number;
  classes: ListedClass[];
}

/** F8 vouches for F6, and TS20 not for TS307. */
const NEXT_DOOR = 2;

const asDigits = (key: string) => key.replace(/(?<=.)[IL]$/, "1").replace(/(?<=\d)O|O(?=\d)/g, "0");
const numberOf = (key: string) => key.replace(/\D/g, "");
const lettersOf = (key: string) => key.replace(/\d/g, "");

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

/** The rooms that this one may be a slip for. None where it is real: as when its likeness has a class meanwhile. */
function roomsMeant<Room extends UsedRoom>(room: Room, rooms: readonly Room[]): Room[] {
  if (room.cells > 1) return [];
  const known = rooms.filter(({ cells }) => cells > 1);
  for (const { holds, isCommon } of LIKENESSES) {
    const alike = known.filter(({ keys }) => keys.some((key) => holds(room.id, key)));
    if (alike.length === 0) continue;
    if (isCommon && known.some(({ id }) => isNextDoor(room.id, id))) return [];
    return alike.filter((other) => !meetAtOnce(room.classes, other.classes));
  }
  return [];
}

/** Shorter names, such as ACL and BCL, are a key apart all the time. */
const WORD = 5;

/** Whether a key may be this one written another way, however often each is used. */
function spellingTest(key: string): (other: string) => boolean {
  // FFI and FF1
  const mended = asDigits(key);
  // A number of three digits tells the floor and the door: CC421 and MCL421; 256 and 256C.
  const door = /^[A-Z]*(\d{3})$/.exec(key)?.[1];
  const hasDoor = door && new RegExp(`^(?:[A-Z]+\\d?)?${door}$|^${key}[A-Z]$`);
  // BIOINFO and BIOINFORMATICS; AISKILL and AISKILLS
  const isWord = key.length >= WORD && numberOf(key) === "";
  return (other) =>
    other === mended ||
    (hasDoor
      ? hasDoor.test(other)
      : isWord && numberOf(other) === "" && (other.startsWith(key) || isOneSlipApart(key, other)));
}

/** Each with those that may be it under another name. */
function spellingPairs<Room extends UsedRoom>(rooms: readonly Room[]): (readonly [Room, Room])[] {
  return rooms.flatMap((room) => {
    const tests = room.keys.map(spellingTest);
    return rooms
      .filter((other) => other !== room && tests.some((test) => other.keys.some(test)))
      .filter((other) => !meetAtOnce(room.classes, other.classes))
      .map((other) => [room, other] as const);
  });
}

export function listRooms(
  sheets: readonly CampusSheet[],
  classes: ListedClass[],
  loose: readonly LooseCell[],
): Listing[] {
  const uses = classes.flatMap((item) => splitRooms(item.room).map((name) => ({ item, name })));
  const aliases = roomAliases(uses.map(({ name }) => name));
  const places = new Map(sheets.flatMap(({ catalog }) => Object.entries(catalog.places ?? {})));
  // A list of rooms tells that "Multimedia Lab" is MML.
  const idOf = (key: string) => aliases.get(key) ?? roomKey(places.get(key)?.code ?? key);
  const rooms = [...groupBy(uses, ({ name }) => idOf(roomKey(name)))].map(([id, same]) => {
    const spellings = [...groupBy(same, ({ name }) => name)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name]) => name);
    const cells = new Set(same.map(({ item }) => `${item.sheet.id} ${item.source}`)).size;
    const named = [...aliases].flatMap(([key, meant]) => (meant === id ? key : []));
    const keys = [...new Set([id, ...named, ...spellings.map(roomKey)])];
    return { id, keys, name: spellings[0] ?? id, aliases: [id, ...spellings], cells, ...weekOf(same) };
  });
  const placeOf = (keys: string[]) => keys.flatMap((key) => places.get(key) ?? [])[0];
  const slips = rooms
    .filter(({ keys }) => !placeOf(keys))
    .flatMap((slip) => roomsMeant(slip, rooms).map((meant) => [slip, meant] as const));
  // Two rooms that the list has are two.
  const pairs = [
    ...slips,
    ...spellingPairs(rooms).filter((pair) => !pair.every(({ keys }) => placeOf(keys))),
  ];

  return rooms.map((used) => {
    const { cells, keys, ...room } = used;
    const meant = slips.filter(([slip]) => slip === used).map(([, { name }]) => name);
    const alike = [...new Set(pairs.filter((pair) => pair.includes(used)).flat())].filter(
      (each) => each !== used,
    );
    const place = placeOf(keys);
    // A real room that is named once may be one that other programmes use all day.
    const caveat = meant.length > 0 ? `Maybe a typo for ${meant.join(" or ")}` : cells === 1 && "Named once";
    return {
      kind: "room",
      ...room,
      aliases: [...room.aliases, ...(place?.name ? [place.name] : [])],
      detail: dotted(place && describeRoom(place), caveat),
      isSlip: meant.length > 0,
      alike: alike.map(({ id }) => id),
      doubts: [
        // A slip is never offered anyway.
        ...(meant.length > 0 ? [] : alike).flatMap(({ name, classes }) =>
          classes.map((item) => doubtAt(item, `${item.subject} is listed in “${name}”`)),
        ),
        ...doubtsNaming(keys, loose),
      ],
    };
  });
}
