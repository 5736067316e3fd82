import { jsPDF, type jsPDFOptions } from "jspdf";

const [MARGIN, WIDTH, HEIGHT] = [60, 140, 20];

interface BoxOptions {
  colSpan?: number;
  rowSpan?: number;
  /** Sides without a border. */
  open?: string[];
}

/** Draws tables as a spreadsheet prints them, by row and column. */
export class RuledPdf {
  readonly doc: jsPDF;

  constructor(options: jsPDFOptions = {}) {
    this.doc = new jsPDF({ orientation: "landscape", unit: "pt", ...options }).setFontSize(8);
  }

  x = (col: number) => MARGIN + col * WIDTH;
  y = (row: number) => MARGIN + row * HEIGHT;

  box(row: number, col: number, text = "", { colSpan = 1, rowSpan = 1, open = [] }: BoxOptions = {}) {
    const [left, right, top, bottom] = [
      this.x(col),
      this.x(col + colSpan),
      this.y(row),
      this.y(row + rowSpan),
    ];
    if (!open.includes("top")) this.doc.line(left, top, right, top);
    if (!open.includes("bottom")) this.doc.line(left, bottom, right, bottom);
    if (!open.includes("left")) this.doc.line(left, top, left, bottom);
    if (!open.includes("right")) this.doc.line(right, top, right, bottom);
    const above = (text.split("\n").length - 1) * 4.6;
    this.doc.text(text, (left + right) / 2, (top + bottom) / 2 + 3 - above, { align: "center" });
    return this;
  }

  /** Boxes side by side, from column `from`. */
  row(row: number, texts: string[], from = 0) {
    texts.forEach((text, at) => this.box(row, from + at, text));
    return this;
  }

  page() {
    this.doc.addPage();
    return this;
  }

  bytes = () => new Uint8Array(this.doc.output("arraybuffer"));
}
