import type { Config } from "@/lib/model/schedule";

const plain = (name: string) => name.trim().toLowerCase();

/** Why the name cannot be used, or null. */
export function nameProblem(name: string, configs: readonly Config[], ownId?: string): string | null {
  if (plain(name) === "") return "Give it a name.";
  const taken = configs.some((config) => config.id !== ownId && plain(config.name) === plain(name));
  return taken ? `You already have one called “${name.trim()}”. Choose another name.` : null;
}

/** The name itself where it is free, else with the first number that makes it so. */
export function freeName(wanted: string, configs: readonly Config[]): string {
  const name = wanted.trim() || "Saved";
  let candidate = name;
  for (let number = 2; nameProblem(candidate, configs); number++) candidate = `${name} ${number}`;
  return candidate;
}

/** Whether the config has this name, or what `freeName` makes of it where it is taken. */
export function isNamedAfter({ name }: Config, original: string): boolean {
  return [name, name.replace(/ \d+$/, "")].map(plain).includes(plain(original));
}
