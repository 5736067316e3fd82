import localFont from "next/font/local";

/** For a first visit, applied after the first paint: even naming the font in CSS slows the first layout. */
const lateFont = localFont({
  src: "../node_modules/@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2",
  weight: "300 900",
  variable: "--font-figtree",
  display: "swap",
  adjustFontFallback: false,
  preload: false,
});

/** On a return visit it is in the cache, and is used from the first paint or not at all, so nothing shifts. */
const keptFont = localFont({
  src: "../node_modules/@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2",
  weight: "300 900",
  variable: "--font-figtree",
  display: "optional",
  adjustFontFallback: false,
  preload: false,
});

type Font = typeof lateFont;

const load = ({ style }: Font) =>
  `document.fonts.load(${JSON.stringify(`1em ${style.fontFamily.split(",")[0]}`)})`;
const apply = ({ variable }: Font) => `document.documentElement.classList.add(${JSON.stringify(variable)})`;

/** Runs in the head, where a font that starts loading gets a moment to arrive. */
export const FONT_SCRIPT = `{
let returning = false;
try { returning = localStorage.length > 0; }
catch (error) { console.warn("Storage could not be read before the first paint.", error); }
if (returning) { ${apply(keptFont)}; ${load(keptFont)}.catch(console.warn); }
else requestAnimationFrame(() => setTimeout(() => ${load(lateFont)}.then(() => ${apply(lateFont)}, console.warn)));
}`;
