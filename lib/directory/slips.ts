// Slips of the keys, in a room's name or a teacher's.

const without = (text: string, at: number) => text.slice(0, at) + text.slice(at + 1);

/** The first place at which they differ. */
function partingOf(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at;
}

export function hasKeyMoreOrLess(a: string, b: string): boolean {
  if (Math.abs(a.length - b.length) !== 1) return false;
  const at = partingOf(a, b);
  return a.length > b.length ? without(a, at) === b : without(b, at) === a;
}

export function hasWrongKey(a: string, b: string): boolean {
  const at = partingOf(a, b);
  return a.length === b.length && a.slice(at + 1) === b.slice(at + 1);
}

export function hasKeysSwapped(a: string, b: string): boolean {
  const at = partingOf(a, b);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

export const isOneSlipApart = (a: string, b: string): boolean =>
  hasKeyMoreOrLess(a, b) || hasWrongKey(a, b) || hasKeysSwapped(a, b);
