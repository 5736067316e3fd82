import localFont from "next/font/local";

/** On a first visit the text shows at once, and the font follows: a preload would hold up the first paint. */
export const lateFont = localFont({
  src: "../node_modules/@fontsource-variable/figtree/files/figtree-latin-wght-normal.woff2",
  weight: "300 900",
  variable: "--font-figtree",
  display: "swap",
  // Each further face that the first layout must look up costs a slow phone tens of milliseconds.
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

/** Runs in the head, where a font that starts loading gets a moment to arrive. */
export const KEPT_FONT_SCRIPT = `try { if (localStorage.length > 0) {
document.documentElement.classList.replace("${lateFont.variable}", "${keptFont.variable}");
document.fonts.load(${JSON.stringify(`1em ${keptFont.style.fontFamily.split(",")[0]}`)}).catch(console.warn);
} } catch (error) { console.warn("Storage could not be read before the first paint.", error); }`;
