import { AnnotationMode, OPS, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import {
  apply,
  boxAround,
  clampTo,
  compose,
  heightOf,
  IDENTITY,
  widthOf,
  type Box,
  type Matrix,
  type Point,
} from "./geometry";
import { Pen, type Glyph, type Snippet, type State } from "./pen";

// pdf.js's flat paths: an operator (move, line, cubic curve, quadratic curve, close), then its coordinates.
const COORDINATES = [2, 2, 6, 4, 0];
const [MOVE, CLOSE] = [0, 4];

const isFill = (paint: number): boolean => paint === OPS.fill || paint === OPS.eoFill;

function outlinesOf(path: ArrayLike<number>, transform: Matrix): Point[][] {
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
function marksOf(paint: number, outline: Point[]): Box[] {
  if (paint === OPS.endPath) return [];
  if (isFill(paint)) return [boxAround(outline)];
  return outline.slice(1).map((point, at) => boxAround([outline[at]!, point]));
}

/** What a clip leaves of a mark's length. A border along the clip's edge may lie a hair outside, and stays. */
function visiblePart(mark: Box, clip: Box): Box[] {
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

/** What a page shows, upright. */
export interface Drawing {
  snippets: Snippet[];
  /** Around each stroked segment and each filled shape. The thin ones are rulings. */
  marks: Box[];
  blackAreas: Box[];
  hasLargePicture: boolean;
}

type Operators = Awaited<ReturnType<PDFPageProxy["getOperatorList"]>>;

// In square points.
const A_QUARTER_PAGE = 100_000;
const NEARLY_BLACK = /^#([0-3].){3}$/;

function trace({ fnArray, argsArray }: Operators, page: PDFPageProxy, rotation: number): Drawing {
  const { transform, width, height } = page.getViewport({ scale: 1, rotation });
  const drawing: Drawing = { snippets: [], marks: [], blackAreas: [], hasLargePicture: false };
  const pen = new Pen();
  const saved: State[] = [];
  let state: State = {
    transform: transform as Matrix,
    clip: { left: 0, top: 0, right: width, bottom: height },
    fill: "#000000",
    fontSize: 0,
    charSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
  };
  let clipping = false;

  function concatenate(matrix: Matrix): void {
    const [a, b, c, d] = (state.transform = compose(state.transform, matrix));
    // Pictures are not decoded, but one is placed by stretching a unit square over it.
    if (Math.abs(a * d - b * c) > A_QUARTER_PAGE) drawing.hasLargePicture = true;
  }

  function path(paint: number, [data]: [ArrayLike<number> | null]): void {
    const outlines = outlinesOf(data ?? [], state.transform);
    const marks = outlines.flatMap((outline) => marksOf(paint, outline));
    for (const mark of marks.flatMap((each) => visiblePart(each, state.clip))) {
      drawing.marks.push(mark);
      if (isFill(paint) && NEARLY_BLACK.test(state.fill)) drawing.blackAreas.push(mark);
    }
    if (clipping && outlines.length > 0) state.clip = clampTo(state.clip, boxAround(outlines.flat()));
    clipping = false;
  }

  const actions: Record<number, (...args: never[]) => unknown> = {
    [OPS.save]: () => saved.push({ ...state }),
    [OPS.restore]: () => (state = saved.pop() ?? state),
    [OPS.transform]: (...matrix: Matrix) => concatenate(matrix),
    [OPS.paintFormXObjectBegin]: (matrix: Matrix | null) => {
      saved.push({ ...state });
      concatenate(matrix ?? IDENTITY);
    },
    [OPS.paintFormXObjectEnd]: () => (state = saved.pop() ?? state),
    [OPS.clip]: () => (clipping = true),
    [OPS.eoClip]: () => (clipping = true),
    [OPS.constructPath]: path,
    [OPS.setFillRGBColor]: (colour: string) => (state.fill = colour),
    [OPS.setFont]: (_: string, size: number) => (state.fontSize = size),
    [OPS.setCharSpacing]: (spacing: number) => (state.charSpacing = spacing),
    [OPS.setWordSpacing]: (spacing: number) => (state.wordSpacing = spacing),
    [OPS.setHScale]: (percent: number) => (state.stretch = percent / 100),
    [OPS.setLeading]: (leading: number) => (state.leading = leading),
    [OPS.beginText]: () => pen.start(IDENTITY),
    [OPS.setTextMatrix]: (matrix: Matrix) => pen.start(matrix),
    [OPS.moveText]: (x: number, y: number) => pen.move(x, y),
    [OPS.setLeadingMoveText]: (x: number, y: number) => {
      state.leading = -y;
      pen.move(x, y);
    },
    [OPS.nextLine]: () => pen.move(0, -state.leading),
    [OPS.showText]: (glyphs: Glyph[]) => drawing.snippets.push(...pen.write(glyphs, state)),
  };
  fnArray.forEach((operator, at) => actions[operator]?.(...((argsArray[at] ?? []) as never[])));
  return drawing;
}

export async function drawingOf(page: PDFPageProxy): Promise<Drawing> {
  const operators = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const drawing = trace(operators, page, page.rotate);
  // A wide table is sometimes printed sideways on an upright page.
  const turns = [1, 2, 3].find(
    (turn) =>
      drawing.snippets.filter((snippet) => snippet.turns === turn).length * 2 > drawing.snippets.length,
  );
  return turns ? trace(operators, page, page.rotate - 90 * turns) : drawing;
}
