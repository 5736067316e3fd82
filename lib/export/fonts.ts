const FILES = {
  regular: new URL("@expo-google-fonts/figtree/400Regular/Figtree_400Regular.ttf", import.meta.url),
  bold: new URL("@expo-google-fonts/figtree/700Bold/Figtree_700Bold.ttf", import.meta.url),
  devanagari: new URL(
    "@fontsource/noto-sans-devanagari/files/noto-sans-devanagari-devanagari-500-normal.woff2",
    import.meta.url,
  ),
};
const DEVANAGARI = /\p{Script=Devanagari}/u;

/** In base64, as both jsPDF and a data URL take them. */
export interface ExportFonts {
  regular: string;
  bold: string;
  /** The same fonts as @font-face rules, for html-to-image. */
  css: string;
}

async function fetchFont(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  const message = "The fonts for the export could not be loaded. Check your connection and try again.";
  const response = await fetch(url).catch((cause: unknown) => Promise.reject(new Error(message, { cause })));
  if (!response.ok) throw new Error(message);
  return new Uint8Array(await response.arrayBuffer());
}

const added = new Set<string>();

/** Adds the font to the page too, so that text is measured as it will be drawn. */
async function loadFace(family: string, weight: string, url: URL): Promise<{ base64: string; css: string }> {
  const bytes = await fetchFont(url);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  if (!added.has(url.href)) {
    document.fonts.add(await new FontFace(family, bytes, { weight }).load());
    added.add(url.href);
  }
  return {
    base64,
    css: `@font-face{font-family:"${family}";font-weight:${weight};src:url(data:font/sfnt;base64,${base64})}`,
  };
}

/** Not every device has a font for it, so ours is fetched where the text needs one. It is not kept for offline use. */
const loadDevanagari = () =>
  loadFace("Export Devanagari", "400 700", FILES.devanagari).catch((error: unknown) =>
    console.warn("The device's own Devanagari font stands in.", error),
  );

export async function loadExportFonts(text: string): Promise<ExportFonts> {
  const [regular, bold, devanagari] = await Promise.all([
    loadFace("Export Figtree", "400", FILES.regular),
    loadFace("Export Figtree", "700", FILES.bold),
    DEVANAGARI.test(text) ? loadDevanagari() : null,
  ]);
  return {
    regular: regular.base64,
    bold: bold.base64,
    css: regular.css + bold.css + (devanagari?.css ?? ""),
  };
}
