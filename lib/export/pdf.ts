import { jsPDF } from "jspdf";
import { dotted } from "@/lib/common/words";
import type { ExportFonts } from "./fonts";
import { PALETTES } from "./palette";
import { heightOf, Pen, type Line } from "./pdf-text";
import type { Card, Heading, WeekLayout } from "./week-layout";

const { band: BAND, text: TEXT, muted: MUTED, warning: WARNING, cards: CARDS } = PALETTES.light;

const DAY_WIDTH = 34;
const FREE_WIDTH = 30;
const GAP = 3;
const PADDING = 4.5;
const RADIUS = 4;
const EMPTY_ROW = 22;
const DATED_PER_ROW = 4;

/** A strip across the page that is never split. Given more height than it needs, it fills it. */
interface Band {
  height: number;
  draw: (top: number, height: number) => void;
}

interface PageArea {
  pen: Pen;
  left: number;
  width: number;
  fontSize: number;
}

interface Box {
  card: Card;
  x: number;
  width: number;
  lines: Line[];
  height: number;
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

/** Each column's left edge, and then the grid's right one. */
function columnEdges({ columns }: WeekLayout, { left, width }: PageArea): number[] {
  const free = columns.filter((column) => column.free).length;
  const freeWidth = Math.min(FREE_WIDTH, width / columns.length / 2);
  const busyWidth = (width - DAY_WIDTH - free * freeWidth) / (columns.length - free);
  const widths = columns.map((column) => (column.free ? freeWidth : busyWidth));
  return [...widths, 0].map((_, index) => left + DAY_WIDTH + sum(widths.slice(0, index)));
}

function boxOf({ pen, fontSize: size }: PageArea, card: Card, x: number, width: number): Box {
  const small = size * 0.88;
  const parts = [
    [card.time, { size: small, color: CARDS[card.color].ink, bold: true }],
    [card.name, { size, color: TEXT, bold: true }],
    [dotted(card.type, card.room), { size: small, color: TEXT }],
    [`${card.teachers}\n${card.note}`, { size: small, color: MUTED }],
    [dotted(...card.flags), { size: small, color: WARNING, bold: true }],
  ] as const;
  const lines = parts.flatMap(([text, style]) => pen.wrap(text, style, width - 2 * PADDING));
  return { card, x, width, lines, height: heightOf(lines) + 2 * PADDING - 1 };
}

/** The outline keeps cards apart in black and white, where a flagged one is heavier and dashed. */
function drawBox(pen: Pen, { card, x, width, lines }: Box, top: number, height: number): void {
  const flagged = card.flags.length > 0;
  pen.pdf
    .setFillColor(CARDS[card.color].fill)
    .setDrawColor(flagged ? WARNING : CARDS[card.color].ink)
    .setLineWidth(flagged ? 0.9 : 0.3)
    .setLineDashPattern(flagged ? [2.5, 1.5] : [], 0)
    .roundedRect(x, top, width, height, RADIUS, RADIUS, "FD");
  pen.write(lines, x + PADDING, top + PADDING - 0.5);
}

function writeHours(layout: WeekLayout, area: PageArea, top: number): void {
  const edges = columnEdges(layout, area);
  layout.columns.forEach(({ label }, index) => {
    area.pen.write([{ text: label, size: 7, color: MUTED, bold: true }], edges[index]! + 1, top);
  });
}

function dayBands(layout: WeekLayout, area: PageArea): Band[] {
  const edges = columnEdges(layout, area);
  return layout.rows.map(({ day, lanes, blocks }) => {
    const boxes = blocks.map((block) => {
      const x = edges[block.column]!;
      return { ...boxOf(area, block, x, edges[block.column + block.columns]! - x - GAP), block };
    });
    const tallest = (some: Box[]): number => Math.max(EMPTY_ROW, ...some.map(({ height }) => height + GAP));
    const laneHeights = Array.from({ length: lanes }, (_, lane) =>
      tallest(boxes.filter(({ block }) => block.lanes === 1 && block.lane === lane)),
    );
    const draw = (top: number, height: number): void => {
      const stretch = (height - 2 * GAP) / sum(laneHeights);
      const laneTop = (lane: number): number => top + GAP + sum(laneHeights.slice(0, lane)) * stretch;
      area.pen.pdf
        .setFillColor(BAND)
        .roundedRect(area.left, top, area.width, height - GAP, RADIUS, RADIUS, "F");
      area.pen.write(
        [{ text: day.slice(0, 3), size: 10, color: TEXT, bold: true }],
        area.left + 6,
        top + height / 2 - 8,
      );
      for (const { block, ...box } of boxes) {
        drawBox(
          area.pen,
          box,
          laneTop(block.lane),
          laneTop(block.lane + block.lanes) - laneTop(block.lane) - GAP,
        );
      }
    };
    return { height: Math.max(sum(laneHeights), tallest(boxes)) + 2 * GAP, draw };
  });
}

function datedBands({ dated }: WeekLayout, area: PageArea): Band[] {
  const width = (area.width - DAY_WIDTH) / DATED_PER_ROW;
  return Array.from({ length: Math.ceil(dated.length / DATED_PER_ROW) }, (_, row) => {
    const boxes = dated
      .slice(row * DATED_PER_ROW, (row + 1) * DATED_PER_ROW)
      .map((card, at) =>
        boxOf(
          area,
          { ...card, time: dotted(card.when, card.time) },
          area.left + DAY_WIDTH + at * width,
          width - GAP,
        ),
      );
    const height = Math.max(...boxes.map((box) => box.height));
    const draw = (top: number): void => {
      if (row === 0)
        area.pen.write([{ text: "Also", size: 10, color: MUTED, bold: true }], area.left + 6, top + 2 * GAP);
      for (const box of boxes) drawBox(area.pen, box, top + GAP, height);
    };
    return { height: height + GAP, draw };
  });
}

const A4 = { width: 841.89, height: 595.28 };
/** Most printers cannot reach the outer 6 mm. */
const MARGIN = 22;
const HOURS_HEIGHT = 12;
/** The largest that fits one page is used. Below the last, a second page reads better. */
const FONT_SIZES = [9.5, 9, 8.5, 8, 7.5, 7, 6.5];
const SEVERAL_PAGES_FONT_SIZE = 8;
/** Rows of a short week are stretched to fill the page, by at most this factor. */
const MOST_STRETCH = 1.35;

const heightOfBands = (bands: Band[]): number => bands.reduce((total, band) => total + band.height, 0);

function paginate(bands: Band[], room: number): Band[][] {
  const pages: Band[][] = [];
  for (const band of bands) {
    const page = pages.at(-1);
    if (page && heightOfBands([...page, band]) <= room) page.push(band);
    else pages.push([band]);
  }
  return pages;
}

export function toPdf(
  layout: WeekLayout,
  heading: Heading,
  fonts: Pick<ExportFonts, "regular" | "bold">,
): ArrayBuffer {
  const pdf = new jsPDF({
    orientation: "landscape",
    unit: "pt",
    format: "a4",
    compress: true,
    putOnlyUsedFonts: true,
  });
  pdf.setProperties({ title: heading.title }).deletePage(1);
  const pen = new Pen(pdf, fonts);
  const width = A4.width - 2 * MARGIN;
  const title = [
    ...pen.wrap(heading.title, { size: 17, color: PALETTES.light.text, bold: true }, width),
    ...pen.wrap(heading.subtitle, { size: 9, color: PALETTES.light.muted }, width),
  ];
  const gridTop = MARGIN + heightOf(title) + 6 + HOURS_HEIGHT;
  const room = A4.height - MARGIN - gridTop;
  const areaAt = (fontSize: number): PageArea => ({ pen, left: MARGIN, width, fontSize });
  const bandsOf = (area: PageArea): Band[] => [...dayBands(layout, area), ...datedBands(layout, area)];
  const area = areaAt(
    FONT_SIZES.find((size) => heightOfBands(bandsOf(areaAt(size))) <= room) ?? SEVERAL_PAGES_FONT_SIZE,
  );

  for (const bands of paginate(bandsOf(area), room)) {
    // One day that is taller than A4 gets a longer page, and is not cut.
    const height = A4.height + Math.max(0, heightOfBands(bands) - room);
    pdf.addPage([A4.width, height], height > A4.width ? "portrait" : "landscape");
    pen.write(title, MARGIN, MARGIN);
    writeHours(layout, area, gridTop - HOURS_HEIGHT);
    const stretch = Math.min(MOST_STRETCH, Math.max(1, room / heightOfBands(bands)));
    bands.forEach((band, index) =>
      band.draw(gridTop + heightOfBands(bands.slice(0, index)) * stretch, band.height * stretch),
    );
  }
  return pdf.output("arraybuffer");
}
