import { OPS } from "pdfjs-dist/legacy/build/pdf.mjs";
import { apply, boxAround, clampTo, heightOf, widthOf, type Box, type Matrix, type Point } from "./geometry";

// pdf.js's flat paths: an operator (move, line, cubic curve, quadratic curve, close), then its coordinates.
const COORDINATES = [2, 2, 6, 4, 0];
const [MOVE, CLOSE] = [0, 4];

export const isFill = (paint: number): boolean => paint === OPS.fill || paint === OPS.eoFill;

export function outlinesOf(path: ArrayLike<number>, transform: Matrix): Point[][] {
  const outlines: Point[][] = [];
  for (let at = 0; at < path.length; at++) {
    const operator = path[at]!;
    at += COORDINATES[operator] ?? 0;
    if (operator === MOVE) outlines.push([]);
    const outline = outlines.at(-1);
    outline?.push(operator === CLOSE ? outline[0]! : apply(transform, path[at - 1]!, path[at]!));
  }
  return outlines;
}

/** A box around a filled shape, or around each segment of a stroked one. */
export function marksOf(paint: number, outline: Point[]): Box[] {
  if (paint === OPS.endPath) return [];
  if (isFill(paint)) return [boxAround(outline)];
  return outline.slice(1).map((point, at) => boxAround([outline[at]!, point]));
}

/** What a clip leaves of a mark's length. A border along the clip's edge may lie a hair outside, and stays. */
export function visiblePart(mark: Box, clip: Box): Box[] {
  const gap = Math.max(
    mark.top - clip.bottom,
    clip.top - mark.bottom,
    mark.left - clip.right,
    clip.left - mark.right,
  );
  if (gap >= 1) return [];
  const { left, right, top, bottom } = clampTo(clip, mark);
  return [widthOf(mark) > heightOf(mark) ? { ...mark, left, right } : { ...mark, top, bottom }];
}
