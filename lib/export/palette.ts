import type { Color } from "@/lib/model/entry";

export type ExportTheme = "light" | "dark";

export interface Palette {
  ground: string;
  /** Behind a day's row. */
  band: string;
  /** At the top of a wallpaper. */
  glow: string;
  text: string;
  muted: string;
  accent: string;
  warning: string;
  cards: Record<Color, { fill: string; ink: string }>;
}

/** Plain values, not the page's CSS: an export's theme is chosen apart from the page's, and PDF has no CSS. */
export const PALETTES: Record<ExportTheme, Palette> = {
  light: {
    ground: "#FFFFFF",
    band: "#FAF6EF",
    glow: "#F8DFB9",
    text: "#241A10",
    muted: "#5E5043",
    accent: "#8A4B08",
    warning: "#B0180F",
    cards: {
      amber: { fill: "#FDEBCD", ink: "#83480A" },
      teal: { fill: "#D5F1EA", ink: "#0B6156" },
      violet: { fill: "#E9E1FB", ink: "#5A3AAE" },
      rose: { fill: "#FCE0E5", ink: "#A02648" },
      sky: { fill: "#DAECFB", ink: "#145A91" },
      lime: { fill: "#E5F2CB", ink: "#446310" },
      orange: { fill: "#FFDFD1", ink: "#9A330A" },
      indigo: { fill: "#DCE2FF", ink: "#3142AE" },
      orchid: { fill: "#F8DDF9", ink: "#88238C" },
      slate: { fill: "#E4E9EC", ink: "#42505A" },
    },
  },
  dark: {
    ground: "#131010",
    band: "#1C1715",
    glow: "#543A14",
    text: "#FFF0DC",
    muted: "#CDBBA5",
    accent: "#F0BB78",
    warning: "#FFA094",
    cards: {
      amber: { fill: "#3B2B16", ink: "#F0BB78" },
      teal: { fill: "#15332F", ink: "#72D9C6" },
      violet: { fill: "#2D2545", ink: "#C3AEFF" },
      rose: { fill: "#40212A", ink: "#FFA3B8" },
      sky: { fill: "#192E40", ink: "#8FCBFA" },
      lime: { fill: "#293316", ink: "#BDE07A" },
      orange: { fill: "#44251A", ink: "#FFA584" },
      indigo: { fill: "#202748", ink: "#A3B4FF" },
      orchid: { fill: "#3C213E", ink: "#F0A6F2" },
      slate: { fill: "#282E33", ink: "#BCC8D0" },
    },
  },
};

/** Loaded by `loadExportFonts`. */
export const EXPORT_FONTS = '"Export Figtree", "Export Devanagari"';

/** Where they are not loaded, as in print, the page's own font stands in. */
export const FONT_STACK = `${EXPORT_FONTS}, var(--font-figtree), sans-serif`;
