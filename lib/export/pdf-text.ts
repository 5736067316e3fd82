import type { jsPDF } from "jspdf";
import type { ExportFonts } from "./fonts";
import { EXPORT_FONTS } from "./palette";

const FONT = "Figtree";
const LINE_HEIGHT = 1.22;
/** Pixels to a point, for text drawn as an image: 288 dpi. */
const IMAGE_SCALE = 4;

export interface TextStyle {
  /** In points, as is every length in the PDF. */
  size: number;
  color: string;
  bold?: boolean;
}

export interface Line extends TextStyle {
  text: string;
}

/** Measures, wraps and writes text. A line that the font lacks a letter of is drawn by the browser, as an image. */
export class Pen {
  constructor(
    readonly pdf: jsPDF,
    fonts: Pick<ExportFonts, "regular" | "bold">,
  ) {
    for (const [style, font] of [
      ["normal", fonts.regular],
      ["bold", fonts.bold],
    ] as const) {
      pdf.addFileToVFS(`${style}.ttf`, font);
      pdf.addFont(`${style}.ttf`, FONT, style);
    }
  }

  /** Also leaves the PDF set to the line's font. */
  private canTypeset({ text, size, bold }: Line): boolean {
    const { metadata } = this.pdf
      .setFont(FONT, bold ? "bold" : "normal")
      .setFontSize(size)
      .getFont();
    return [...text].every((letter) => metadata.characterToGlyph(letter.codePointAt(0)) !== 0);
  }

  private prepare(canvas: HTMLCanvasElement, { size, bold, color }: Line): CanvasRenderingContext2D {
    const context = canvas.getContext("2d");
    if (!context)
      throw new Error("This browser cannot draw some of the text. Use Print, and save that as a PDF.");
    return Object.assign(context, {
      font: `${bold ? 700 : 400} ${size * IMAGE_SCALE}px ${EXPORT_FONTS}, sans-serif`,
      fillStyle: color,
    });
  }

  width(line: Line): number {
    if (this.canTypeset(line)) return this.pdf.getTextWidth(line.text);
    return this.prepare(document.createElement("canvas"), line).measureText(line.text).width / IMAGE_SCALE;
  }

  /** Breaks between words, and inside one only where it is wider than the line. */
  wrap(text: string, style: TextStyle, width: number): Line[] {
    const fits = (part: string): boolean => this.width({ ...style, text: part.trim() }) <= width;
    const pieces = (word: string): string[] => (fits(word) ? [word] : graphemes(word));
    return text.split("\n").flatMap((paragraph) => {
      const lines: string[] = [];
      for (const piece of (paragraph.replace(/\s+/g, " ").match(/[^ /]*\/ ?|[^ /]+ ?/g) ?? []).flatMap(
        pieces,
      )) {
        const last = lines.at(-1);
        if (last !== undefined && fits(last + piece)) lines[lines.length - 1] = last + piece;
        else lines.push(piece);
      }
      return lines.map((line) => ({ ...style, text: line.trim() }));
    });
  }

  write(lines: readonly Line[], x: number, top: number): void {
    let y = top;
    for (const line of lines) {
      if (this.canTypeset(line)) this.pdf.setTextColor(line.color).text(line.text, x, y + line.size * 0.95);
      else this.draw(line, x, y);
      y += line.size * LINE_HEIGHT;
    }
  }

  private draw(line: Line, x: number, top: number): void {
    // Vowel signs reach well above and below the line.
    const margin = line.size / 2;
    const canvas = document.createElement("canvas");
    canvas.width = Math.ceil((this.width(line) + 2 * margin) * IMAGE_SCALE);
    canvas.height = Math.ceil((line.size + 2 * margin) * IMAGE_SCALE);
    this.prepare(canvas, line).fillText(
      line.text,
      margin * IMAGE_SCALE,
      (margin + line.size * 0.95) * IMAGE_SCALE,
    );
    const [width, height] = [canvas.width / IMAGE_SCALE, canvas.height / IMAGE_SCALE];
    this.pdf.addImage(canvas.toDataURL(), "PNG", x - margin, top - margin, width, height, undefined, "SLOW");
  }
}

/** A letter stays with its marks and joiners. Firefox got Intl.Segmenter late. */
function graphemes(word: string): string[] {
  return word.match(/\P{M}(?:[\u094D\u200D]\P{M}|\p{M})*|\p{M}+/gu) ?? [];
}

export function heightOf(lines: readonly Line[]): number {
  return lines.reduce((sum, { size }) => sum + size * LINE_HEIGHT, 0);
}
