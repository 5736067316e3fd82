// What a classmate's link does to my week. Each link has all that its sender has sent and is still to come, so
// taking one makes my week agree with it. My log of that sender says which additions are theirs: one that is still
// as they sent it may be replaced or taken back, and any other is my own work, which stays.
import { indiaNow } from "@/lib/model/date";
import { placeKey, type Link } from "@/lib/model/link";
import type { NewsLog } from "@/lib/model/stored";
import {
  additionsOf,
  idOf,
  lastDayOf,
  markOf,
  twinOf,
  withAddition,
  withoutAddition,
  type Addition,
  type MyTerm,
  type Own,
} from "./additions";
import { additionOfNews, keyOfNews, type Bulletin } from "./news";
import { logOf } from "./news-log";

export interface Taking {
  /** A newer link of this sender has been opened, so this one does nothing. */
  isOutdated: boolean;
  fresh: Addition[];
  calledOff: Addition[];
  /** In my week already. */
  known: Addition[];
  /** I have changed or removed these myself. */
  overruled: Addition[];
  /** How many are about subjects or classes that are not mine. */
  skipped: number;
  /** As they would be afterwards. */
  own: Own;
  log: NewsLog;
}

export interface Reader {
  /** The schedule's id. */
  owner: string;
  link: Link;
  own: Own;
  logs: readonly NewsLog[];
}

export function takeNews(bulletin: Bulletin, { owner, link, own, logs }: Reader, term: MyTerm): Taking {
  const log = logOf(logs, owner, { sender: bulletin.sender, isMine: false });
  const lists = { fresh: [], calledOff: [], known: [], overruled: [] };
  const taking: Taking = { isOutdated: bulletin.at < log.at, ...lists, skipped: 0, own, log };
  if (taking.isOutdated) return taking;

  const otherBatch = bulletin.link.batch === link.batch ? null : bulletin.link.batch;
  const isMySheet = placeKey(bulletin.link) === placeKey(link);
  const sent = bulletin.news.map((news) => ({
    about: keyOfNews(news),
    addition: isMySheet ? additionOfNews(news, term, otherBatch) : null,
  }));
  const isAsLogged = (held: Addition, { items }: NewsLog) =>
    items.some(({ id, mark }) => id === idOf(held) && mark === markOf(held));

  // What was over before the link was made is missing from it for that reason alone.
  const madeOn = indiaNow(bulletin.at * 1000).date;
  const toCome = log.items.filter(({ until }) => until >= madeOn);
  // A revision may have moved a class from under its news, which is then still not called off.
  const items = log.items.filter((item) =>
    sent.some(({ about, addition }) => (addition ? idOf(addition) === item.id : about === item.about)),
  );
  const gone = { ...log, items: toCome.filter((item) => !items.includes(item)) };
  taking.calledOff = additionsOf(own).filter((held) => isAsLogged(held, gone));
  taking.own = taking.calledOff.reduce(withoutAddition, own);

  const received = logs.filter((each) => each.owner === owner && !each.isMine);
  const logged = new Map(items.map((item) => [item.id, item]));
  for (const { about, addition } of sent) {
    if (!addition) {
      taking.skipped += 1;
      continue;
    }
    const [id, mark] = [idOf(addition), markOf(addition)];
    const twin = twinOf(addition, additionsOf(taking.own), term);
    const isMyOwn = twin ? !received.some((each) => isAsLogged(twin, each)) : logged.get(id)?.mark === mark;
    // An extra class or a task that I had added myself is the same one, whatever its note.
    const isKnown = twin && (markOf(twin) === mark || (idOf(twin) !== id && twin.kind !== "exam"));
    if (isKnown) taking.known.push(twin);
    else if (isMyOwn) taking.overruled.push(addition);
    else {
      taking.fresh.push(addition);
      taking.own = withAddition(taking.own, addition);
      logged.set(id, { id, mark, about, until: lastDayOf(addition, term) });
    }
  }
  return { ...taking, log: { ...log, at: bulletin.at, items: [...logged.values()] } };
}
