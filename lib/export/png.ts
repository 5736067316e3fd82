import { toBlob } from "html-to-image";

/** iOS gives a blank canvas above this. */
const MAX_PIXELS = 16_777_216;

/** Draws the element at its own size, whatever the viewport. `scale` is pixels to a CSS pixel. */
export async function toPng(element: HTMLElement, scale: number, fontEmbedCSS: string): Promise<Blob> {
  const [width, height] = [element.offsetWidth, element.offsetHeight];
  const pixelRatio = Math.min(scale, Math.sqrt(MAX_PIXELS / (width * height)));
  // Left to find the fonts itself, html-to-image throws in Firefox.
  const options = { width, height, pixelRatio, fontEmbedCSS };
  // Safari's first drawing can lack the fonts.
  if (navigator.vendor.startsWith("Apple")) await toBlob(element, options);
  const image = await toBlob(element, options);
  if (!image) throw new Error("This browser could not draw the picture. Save the PDF instead.");
  return image;
}
