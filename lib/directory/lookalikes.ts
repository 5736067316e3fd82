import { groupBy } from "@/lib/common/lists";
import { sectorOf } from "@/lib/reading/names/parts";
import { initialsKey } from "@/lib/reading/names/people";
import { splitRooms } from "@/lib/reading/names/room-names";
import { buildDirectory } from "./directory";
import type { CampusSheet, ListedClass, Listing } from "./on-date";

export interface Lookalike {
  /** As the Rooms page shows it: "Himani Bansal". */
  name: string;
  /** As cells have it, the commonest first: "HMB". */
  spellings: string[];
  classes: ListedClass[];
}

export interface LookalikePair {
  kind: "teacher" | "room";
  /** The one with fewer classes, which is likelier to be the slip. */
  rare: Lookalike;
  usual: Lookalike;
}

function lookalikeOf({ kind, name, aliases, classes }: Listing): Lookalike {
  const typed = classes.flatMap(({ room, teachers }) =>
    kind === "room"
      ? splitRooms(room).filter((each) => aliases.includes(each))
      : teachers.filter((each) => aliases.includes(initialsKey(each))),
  );
  const spellings = [...groupBy(typed, String)].sort(([, a], [, b]) => b.length - a.length);
  return { name, spellings: spellings.map(([text]) => text), classes };
}

/**
 * The teachers and rooms of one term's sheets that may be one, sector by sector. Two teachers with the same initials
 * are left out: no respelling would join them.
 */
export function findLookalikes(sheets: readonly CampusSheet[]): LookalikePair[] {
  return [...groupBy(sheets, ({ campus }) => sectorOf(campus)).values()].flatMap((sector) => {
    const listings = buildDirectory(sector);
    return listings.flatMap(({ kind, alike = [], aliases }, at) => {
      if (kind !== "room" && kind !== "teacher") return [];
      return listings
        .slice(at + 1)
        .filter((other) => other.kind === kind && alike.includes(other.id))
        .filter((other) => !other.aliases.some((alias) => aliases.includes(alias)))
        .map((other) => {
          const [a, b] = [lookalikeOf(listings[at]!), lookalikeOf(other)];
          return b.classes.length < a.classes.length
            ? { kind, rare: b, usual: a }
            : { kind, rare: a, usual: b };
        });
    });
  });
}
