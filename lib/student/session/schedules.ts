import { dequal } from "dequal/lite";
import { countEdits } from "@/lib/model/edits";
import {
  countPicks,
  describeLink,
  EMPTY_LINK,
  isSameBatch,
  isSameLink,
  linkKey,
  type Link,
} from "@/lib/model/link";
import type { Config, Mine, Saved, WeekCache } from "@/lib/model/stored";
import type { Session, Turn } from "./session";

const plain = (name: string) => name.trim().toLowerCase();

/** Why the name cannot be used, or null. */
export function nameProblem(name: string, configs: readonly Config[], ownId?: string): string | null {
  if (plain(name) === "") return "Give it a name.";
  const taken = configs.some((config) => config.id !== ownId && plain(config.name) === plain(name));
  return taken ? `You already have one called “${name.trim()}”. Choose another name.` : null;
}

/** The name itself where it is free, else with the first number that makes it so. */
function freeName(wanted: string, configs: readonly Config[]): string {
  const name = wanted.trim() || "Saved";
  let candidate = name;
  for (let number = 2; nameProblem(candidate, configs); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** Whether the config has this name, or what `freeName` makes of it where it is taken. */
export function isNamedAfter({ name }: Config, original: string): boolean {
  return [name, name.replace(/ \d+$/, "")].map(plain).includes(plain(original));
}

/** One of my schedules, in use or not. */
export type Schedule = Pick<Mine, "id" | "link" | "edits"> & Pick<WeekCache, "base">;

export const configOf = ({ configs }: Saved, id: string | null): Config | undefined =>
  configs.find((config) => config.id === id);

/** What Saved lists. One that the app kept is left out while it is in use again. */
export const listedConfigs = ({ configs, mine }: Saved): Config[] =>
  configs.filter(({ id, automatic }) => !automatic || id !== mine.id);

export function findSchedule(saved: Saved, id: string | null): Schedule | undefined {
  const { mine, week } = saved;
  return id === mine.id ? { id, link: mine.link, edits: mine.edits, base: week.base } : configOf(saved, id);
}

/** The schedule that choosing this link's batch would resume, if there is one. */
export function scheduleOfBatch(saved: Saved, link: Link): Schedule | undefined {
  const { id, leftBehind } = saved.mine;
  // A week that came without its sheet cannot take other picks.
  const fits = ({ link: own, base }: Schedule) =>
    isSameLink(own, link) || (own !== null && isSameBatch(own, link) && base?.origin !== "carried");
  return [...leftBehind, id].flatMap((each) => findSchedule(saved, each) ?? []).findLast(fits);
}

/** The config, not in use now, whose earlier link Back has led to, unless choosing that batch would resume it anyway. */
export function configOfAddress(session: Session): Config | undefined {
  const { address, mine, visit } = session;
  if (visit.showsDraft || visit.choice || isSameLink(mine.link, address.link)) return undefined;
  const config = configOf(session, visit.storedIn?.[linkKey(address.link)] ?? null);
  const isResumed = config?.id === scheduleOfBatch(session, address.link)?.id;
  return config && !isResumed && isSameBatch(config.link, address.link) ? config : undefined;
}

export function holdsSame(a: Omit<Schedule, "id">, b: Omit<Schedule, "id">): boolean {
  const wholeWeek = ({ base }: Omit<Schedule, "id">) => (base?.origin === "carried" ? base.version : null);
  return isSameLink(a.link, b.link) && dequal(a.edits, b.edits) && wholeWeek(a) === wholeWeek(b);
}

export function changeConfig(turn: Turn, id: string, change: (config: Config) => Partial<Config>): Turn {
  const config = configOf(turn, id);
  const changed = config && { ...config, ...change(config) };
  if (!changed || dequal(changed, config)) return turn;
  return { ...turn, configs: turn.configs.map((other) => (other === config ? changed : other)) };
}

export function addConfig(turn: Turn, config: Config, at = turn.configs.length): Turn {
  const named = { ...config, name: freeName(config.name, turn.configs) };
  return { ...turn, configs: [...turn.configs.slice(0, at), named, ...turn.configs.slice(at)] };
}

const hasCalendar = ({ mine, calendars }: Saved) => calendars.some(({ owner }) => owner === mine.id);

/** Whether the schedule in use has anything but its picks that three taps would not bring back. */
export const holdsWork = (saved: Saved): boolean =>
  countEdits(saved.mine.edits) > 0 || saved.week.base?.origin === "carried" || hasCalendar(saved);

/** Makes sure that the schedule in use is under Saved, unless there is nothing in it to lose. Gives its config's id. */
export function putAway(turn: Turn): [Turn, id: string | null] {
  const { id, edits } = turn.mine;
  if (configOf(turn, id)) return [turn, id];
  const schedule = { id, edits, link: turn.mine.link ?? EMPTY_LINK, base: turn.week.base };
  if (!holdsWork(turn) && countPicks(schedule.link) === 0) return [turn, null];
  const twin = !hasCalendar(turn) && turn.configs.find((config) => holdsSame(config, schedule));
  if (twin) return [turn, twin.id];
  const name = `Earlier: ${describeLink(schedule.link) || "my edits"}`;
  return [addConfig(turn, { ...schedule, name, automatic: true }), id];
}

/** Puts this schedule in use. The caller has put the last one away. */
export function takeUp(turn: Turn, { id, link, edits, base }: Schedule): Turn {
  return {
    ...turn,
    mine: { id, link, edits, leftBehind: turn.mine.leftBehind, bringFrom: null },
    week: { base, lastSeen: null },
  };
}
