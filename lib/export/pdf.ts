import { jsPDF } from "jspdf";
import type { ExportFonts } from "./fonts";
import { PALETTES } from "./palette";
import { datedBands, dayBands, writeHours, type Band, type PageArea } from "./pdf-bands";
import { heightOf, Pen } from "./pdf-text";
import type { Heading, WeekLayout } from "./week-layout";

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
