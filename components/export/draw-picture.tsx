import { toBlob } from "html-to-image";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { loadExportFonts } from "@/lib/export/fonts";
import { DenseWallpaper, Wallpaper } from "./wallpaper";
import { WeekSheet, type PictureProps } from "./week-sheet";

/** iOS gives a blank canvas above this. */
const MAX_PIXELS = 16_777_216;

/** Draws the element at its own size, whatever the viewport. `scale` is pixels to a CSS pixel. */
async function toPng(element: HTMLElement, scale: number, fontEmbedCSS: string): Promise<Blob> {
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

/** In CSS pixels. Each layout is tried in turn, its text shrinking, until one fits the height. */
const FORMATS = {
  week: { width: 1800, height: 0, scale: 2, layouts: [{ Picture: WeekSheet, largest: 16, smallest: 16 }] },
  wallpaper: {
    width: 1170,
    height: 2532,
    scale: 1,
    // A phone shows three pixels to a point, and 10 points are read at a glance.
    layouts: [
      { Picture: Wallpaper, largest: 38, smallest: 30 },
      { Picture: DenseWallpaper, largest: 32, smallest: 16 },
    ],
  },
};

export type PictureKind = keyof typeof FORMATS;

/** Lays the week out off screen, at a size of its own, so that the viewport has no say in it. */
export async function drawPicture(kind: PictureKind, props: PictureProps): Promise<Blob> {
  const { layouts, width, height, scale } = FORMATS[kind];
  const fonts = await loadExportFonts(JSON.stringify(props));
  const stage = Object.assign(document.createElement("div"), { inert: true });
  const frame = stage.appendChild(document.createElement("div"));
  stage.style.cssText = "position:fixed;top:0;left:0;width:0;height:0;overflow:hidden";
  frame.style.cssText = `display:flex;flex-direction:column;width:${width}px;min-height:${height}px`;
  document.body.append(stage);
  const root = createRoot(frame);
  try {
    layouts.some(({ Picture, largest, smallest }) => {
      flushSync(() => root.render(<Picture {...props} />));
      for (let size = largest; size >= smallest; size--) {
        frame.style.fontSize = `${size}px`;
        if (frame.offsetHeight <= height) return true;
      }
      return false;
    });
    return await toPng(frame, scale, fonts.css);
  } finally {
    root.unmount();
    stage.remove();
  }
}
