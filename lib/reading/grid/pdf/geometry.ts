/** In points, from the page's top left. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export type Point = [x: number, y: number];
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const apply = ([a, b, c, d, e, f]: Matrix, x: number, y: number): Point => [
  a * x + c * y + e,
  b * x + d * y + f,
];

/** The transform that does `inner`, then `outer`. */
export function compose(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...apply(linear, a, b), ...apply(linear, c, d), ...apply(outer, e, f)];
}

export function union(boxes: Box[]): Box {
  const all = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const box of boxes) {
    all.left = Math.min(all.left, box.left);
    all.top = Math.min(all.top, box.top);
    all.right = Math.max(all.right, box.right);
    all.bottom = Math.max(all.bottom, box.bottom);
  }
  return all;
}

export const boxAround = (points: Point[]): Box =>
  union(points.map(([x, y]) => ({ left: x, right: x, top: y, bottom: y })));

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** The part of `box` inside `clip`; if there is none, the nearest part of the clip's edge. */
export function clampTo(clip: Box, box: Box): Box {
  return {
    left: clamp(box.left, clip.left, clip.right),
    right: clamp(box.right, clip.left, clip.right),
    top: clamp(box.top, clip.top, clip.bottom),
    bottom: clamp(box.bottom, clip.top, clip.bottom),
  };
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const centreOf = (box: Box): Point => [(box.left + box.right) / 2, (box.top + box.bottom) / 2];

/** Items in order of position, with those that lie within `slack` of a group's first put together. */
export function cluster<T>(items: T[], position: (item: T) => number, slack: number): [T, ...T[]][] {
  const groups: [T, ...T[]][] = [];
  for (const item of [...items].sort((a, b) => position(a) - position(b))) {
    const group = groups.at(-1);
    if (group && position(item) - position(group[0]) <= slack) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

export const distinct = (values: number[], slack: number): number[] =>
  cluster(values, (value) => value, slack).map(([first]) => first);
