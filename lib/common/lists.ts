/** Map.groupBy, which Node 20 and older phones lack. */
export function groupBy<Item, Key>(items: readonly Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** A2 comes before A10. */
export const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

export function upsert<Item extends { id: string }>(items: readonly Item[], item: Item): Item[] {
  const known = items.some(({ id }) => id === item.id);
  return known ? items.map((other) => (other.id === item.id ? item : other)) : [...items, item];
}

export function withoutId<Item extends { id: string }>(items: readonly Item[], id: string): Item[] {
  return items.filter((item) => item.id !== id);
}

export function omit<Value extends object>(value: Value, fields: readonly string[]): Partial<Value> {
  return Object.fromEntries(
    Object.entries(value).filter(([field]) => !fields.includes(field)),
  ) as Partial<Value>;
}
