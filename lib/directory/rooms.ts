import { groupBy } from "@/lib/common/group-by";
import { doubtAt, weekOf, type CampusSheet, type Doubt, type ListedClass, type Listing } from "./listing";
import { roomAliases, roomKey, splitRooms } from "./room-names";
import { roomsMeant } from "./slips";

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
