import { getDocument, OPS } from "pdfjs-dist/legacy/build/pdf.mjs";

/** Each page's size, text and count of images, as pdf.js reads them. */
export async function readPdf(bytes: ArrayBuffer | Uint8Array) {
  const pdf = await getDocument({ data: new Uint8Array(bytes).slice(), verbosity: 0 }).promise;
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const [, , width = 0, height = 0] = page.view;
    const items = (await page.getTextContent()).items
      .filter((item) => "str" in item)
      .filter(({ str }) => str.trim());
    pages.push({
      size: [Math.round(width), Math.round(height)],
      text: items.map(({ str }) => str).join(" "),
      boxes: items.map(({ str, transform: [, , , , x, y], width, height }) => ({ str, x, y, width, height })),
      images: (await page.getOperatorList()).fnArray.filter((operator) => operator === OPS.paintImageXObject)
        .length,
    });
  }
  await pdf.destroy();
  return pages;
}
