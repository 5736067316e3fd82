import { withoutId } from "@/lib/common/by-id";
import { newId } from "@/lib/common/hash";
import { countEdits, sameEdits } from "@/lib/model/edits";
import { describeLink } from "@/lib/model/labels";
import { EMPTY_LINK, linkKey } from "@/lib/model/link";
import { configsStore, mineStore, weekStore, type Config } from "./stores";

const plain = (name: string) => name.trim().toLowerCase();

/** Why the name cannot be used, or null. */
export function nameProblem(name: string, configs: readonly Config[], ownId?: string): string | null {
  if (plain(name) === "") return "Give it a name.";
  const taken = configs.some((config) => config.id !== ownId && plain(config.name) === plain(name));
  return taken ? `You already have one called “${name.trim()}”. Choose another name.` : null;
}

/** The name itself where it is free, else with the first number that makes it so. */
function freeName(name: string, configs: readonly Config[]): string {
  let candidate = name;
  for (let number = 2; nameProblem(candidate, configs); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** Whether the config has this name, or what `addConfig` makes of it where it is taken. */
export function isNamedAfter({ name }: Config, original: string): boolean {
  return [name, name.replace(/ \d+$/, "")].map(plain).includes(plain(original));
}

export function addConfig(config: Omit<Config, "id">): string {
  const id = newId();
  configsStore.update((configs) => [
    ...configs,
    { ...config, id, name: freeName(config.name.trim() || "Saved", configs) },
  ]);
  return id;
}

export function changeConfig(id: string | null, change: Partial<Config>): void {
  if (id === null) return;
  configsStore.update((configs) =>
    configs.map((config) => (config.id === id ? { ...config, ...change } : config)),
  );
}

export function removeConfig(id: string): void {
  configsStore.update((configs) => withoutId(configs, id));
}

export function holdsSame(a: Pick<Config, "link" | "edits">, b: Pick<Config, "link" | "edits">): boolean {
  return linkKey(a.link) === linkKey(b.link) && sameEdits(a.edits, b.edits);
}

/** Before my schedule is replaced: saves what no link could bring back. Gives the new config's id, if one was needed. */
export function keepUnsavedWork(): string | null {
  const { link, edits } = mineStore.get();
  const { base } = weekStore.get();
  const mine = { link: link ?? EMPTY_LINK, edits };
  const carried = base?.origin === "carried";
  const isCopy = (config: Config) =>
    holdsSame(config, mine) && (!carried || config.base?.version === base.version);
  if ((countEdits(edits) === 0 && !carried) || configsStore.get().some(isCopy)) return null;
  return addConfig({ ...mine, base, name: `Earlier: ${describeLink(mine.link) || "my edits"}` });
}

/** Puts a config back, under its own id and in its old place. */
export function restoreConfig(config: Config, at: number): void {
  configsStore.update((configs) => [
    ...configs.slice(0, at),
    { ...config, name: freeName(config.name, configs) },
    ...configs.slice(at),
  ]);
}
