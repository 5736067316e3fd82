import Fuse from "fuse.js";

export interface Searchable {
  name: string;
  /** Other things that it is called, such as codes. */
  aliases: string[];
}

// Loose enough for a slip or two in a word, and no looser.
const FUZZINESS = 0.35;

/** Prefix matches on the name or an alias, then on a later word, then substrings, then near misses. */
export function rank<Item extends Searchable>(items: readonly Item[], query: string): Item[] {
  const wanted = query.trim().toLowerCase();
  const having = (test: (text: string) => boolean) =>
    items.filter(({ name, aliases }) => [name, ...aliases].some((text) => test(text.toLowerCase())));
  if (wanted === "") return [...items];
  const fuse = new Fuse(items, { keys: ["name", "aliases"], threshold: FUZZINESS, ignoreLocation: true });
  return [
    ...new Set([
      ...having((text) => text.startsWith(wanted)),
      ...having((text) => text.includes(` ${wanted}`)),
      ...having((text) => text.includes(wanted)),
      ...fuse.search(wanted).map(({ item }) => item),
    ]),
  ];
}
