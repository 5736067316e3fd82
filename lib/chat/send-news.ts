// A class representative's side: the message and the link that bring classmates' weeks up to date.
import { NO_PICKS, type Link } from "@/lib/model/link";
import type { NewsLog } from "@/lib/model/stored";
import type { Clock } from "@/lib/model/time";
import { describeAddition, idOf, lastDayOf, markOf, type Addition, type MyTerm } from "./additions";
import { newsOf, type Bulletin } from "./news";

export interface Sending {
  bulletin: Bulletin;
  /** For the chat: what has changed since the last link, or else all that this one has. */
  lines: string[];
  log: NewsLog;
}

interface Sender {
  link: Link;
  /** As it was after the last link. */
  log: NewsLog;
  /** In seconds since 1970, and later than that of any link so far. */
  at: number;
  today: string;
  clock: Clock;
}

/** What is missing from `chosen`, and was sent before, is called off. */
export function sendNews(
  chosen: readonly Addition[],
  { link, log, at, today, clock }: Sender,
  term: MyTerm,
): Sending {
  const items = chosen.map((addition) => {
    const { title, detail } = describeAddition(addition, term, clock, "shortName");
    const item = { id: idOf(addition), mark: markOf(addition), until: lastDayOf(addition, term) };
    return { ...item, about: `${title}: ${detail}` };
  });
  const fresh = items.filter(({ id, mark }) => !log.items.some((old) => old.id === id && old.mark === mark));
  const calledOff = log.items.filter(
    ({ id, until }) => until >= today && !items.some((item) => item.id === id),
  );
  const told = fresh.length + calledOff.length > 0 ? fresh : items;
  return {
    bulletin: {
      sender: log.sender,
      at,
      link: { ...link, ...NO_PICKS },
      news: chosen.map((addition) => newsOf(addition, term)),
    },
    lines: [...told.map(({ about }) => about), ...calledOff.map(({ about }) => `No longer true: ${about}`)],
    log: { ...log, at, items },
  };
}
