import type { NewsLog } from "@/lib/model/stored";

type Named = Pick<NewsLog, "sender" | "isMine">;

/** The log as that schedule's. A schedule has one log of its own links, and one for each sender. */
export const ownedBy = <Log extends Named>(log: Log, owner: string): Log & Pick<NewsLog, "id" | "owner"> => ({
  ...log,
  owner,
  id: log.isMine ? owner : `${owner}/${log.sender}`,
});

/** An empty one where there is none yet. For the schedule's own, `sender` is the id that it then gets. */
export function logOf(logs: readonly NewsLog[], owner: string, named: Named): NewsLog {
  const empty = ownedBy({ ...named, at: 0, items: [] }, owner);
  return logs.find(({ id }) => id === empty.id) ?? empty;
}
