import { apply, boxAround, compose, IDENTITY, type Box, type Matrix, type Point } from "./geometry";

/** Text that was drawn in one go. */
export interface Snippet {
  text: string;
  box: Box;
  /** The ends of the baseline. */
  start: Point;
  end: Point;
  clip: Box;
  size: number;
  /** Clockwise quarter turns from upright. */
  turns: number;
}

/** A number moves the pen back, in thousandths of the font's size. */
export type Glyph = number | { unicode: string; width: number; isSpace: boolean };

/** The part of PDF's graphics state that is followed. */
export interface State {
  transform: Matrix;
  clip: Box;
  fill: string;
  fontSize: number;
  charSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
}

// Capitals fill about this much of a font's size, above the baseline.
const CAP_HEIGHT = 0.7;
// More than kerning, in thousandths of the font's size: a space, or the way to the next cell.
const JUMP = 150;

/** Follows the text position. pdf.js's own text extraction joins neighbouring cells, and forgets their clips. */
export class Pen {
  private line = IDENTITY;
  private x = 0;

  start(line: Matrix): void {
    this.line = line;
    this.x = 0;
  }

  move(x: number, y: number): void {
    this.start(compose(this.line, [1, 0, 0, 1, x, y]));
  }

  write(glyphs: Glyph[], state: State): Snippet[] {
    const unit = (state.fontSize * state.stretch) / 1000;
    const words = [{ text: "", from: this.x, to: this.x }];
    for (const glyph of glyphs) {
      const word = words[words.length - 1]!;
      if (typeof glyph === "number") {
        this.x -= glyph * unit;
        if (Math.abs(glyph) >= JUMP) words.push({ text: "", from: this.x, to: this.x });
        continue;
      }
      word.text += glyph.unicode;
      word.to = this.x + glyph.width * unit;
      this.x = word.to + (state.charSpacing + (glyph.isSpace ? state.wordSpacing : 0)) * state.stretch;
    }

    const matrix = compose(state.transform, this.line);
    return words
      .filter(({ text }) => text !== "")
      .map(({ text, from, to }) => ({
        // Fonts draw "fi" and its like as one character.
        text: text.replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize("NFKC")),
        box: boxAround([apply(matrix, from, 0), apply(matrix, to, state.fontSize * CAP_HEIGHT)]),
        start: apply(matrix, from, 0),
        end: apply(matrix, to, 0),
        clip: state.clip,
        size: Math.abs(state.fontSize) * Math.hypot(matrix[2], matrix[3]),
        turns: (Math.round(Math.atan2(matrix[1], matrix[0]) / (Math.PI / 2)) + 4) % 4,
      }));
  }
}
