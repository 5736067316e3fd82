import { memo, type FunctionComponent, type NamedExoticComponent } from "react";

function sameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => sameContent(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (value as object | null)?.constructor === Object;
}

/** Every change makes the whole week anew, but touches little of it. Handlers must keep their identity. */
export function memoByContent<Props extends object>(
  Component: FunctionComponent<Props>,
): NamedExoticComponent<Props> {
  return memo(Component, sameContent);
}
