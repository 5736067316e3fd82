import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { loadExportFonts } from "@/lib/export/fonts";
import { toPng } from "@/lib/export/png";
import { Wallpaper } from "./wallpaper";
import { WeekSheet, type PictureProps } from "./week-sheet";

/** In CSS pixels. Where a height is given, the text shrinks until it fits. */
const FORMATS = {
  week: { Picture: WeekSheet, width: 1800, height: 0, fontSize: 16, scale: 2 },
  wallpaper: { Picture: Wallpaper, width: 1170, height: 2532, fontSize: 38, scale: 1 },
};
const SMALLEST_FONT_SIZE = 16;

export type PictureKind = keyof typeof FORMATS;

/** Lays the week out off screen, at a size of its own, so that the viewport has no say in it. */
export async function drawPicture(kind: PictureKind, props: PictureProps): Promise<Blob> {
  const { Picture, width, height, fontSize, scale } = FORMATS[kind];
  const fonts = await loadExportFonts(JSON.stringify(props));
  const stage = Object.assign(document.createElement("div"), { inert: true });
  const frame = stage.appendChild(document.createElement("div"));
  stage.style.cssText = "position:fixed;top:0;left:0;width:0;height:0;overflow:hidden";
  frame.style.cssText = `display:flex;flex-direction:column;width:${width}px;min-height:${height}px;font-size:${fontSize}px`;
  document.body.append(stage);
  const root = createRoot(frame);
  try {
    flushSync(() => root.render(<Picture {...props} />));
    for (
      let size = fontSize - 1;
      height > 0 && frame.offsetHeight > height && size >= SMALLEST_FONT_SIZE;
      size--
    ) {
      frame.style.fontSize = `${size}px`;
    }
    return await toPng(frame, scale, fonts.css);
  } finally {
    root.unmount();
    stage.remove();
  }
}
