import { FRAGMENT_MARK } from "@/lib/share/mark";
import { keyOf } from "./keys";
import { lastPaintStore } from "./last-paint";
import { mineStore, ownDatesStore, settingsStore, weekStore } from "./stores";
import { visitStore } from "./visit";

const read = ({ name, format }: { name: string; format: { version: number } }, storage = "localStorage") =>
  `JSON.parse(${storage}.getItem(${JSON.stringify(keyOf(name, format.version))}))?.data`;

/**
 * Runs inline, before the page's content is parsed. It sets the theme, and hides the server's week where the
 * student's would differ, so that a deleted class never flashes; the last paint stands in where there is one.
 * The service worker's copy of a page is of no link, so it is hidden under any.
 * Whatever the script cannot read, the stores report once they load.
 */
export const BEFORE_PAINT_SCRIPT = `try {
const root = document.documentElement, query = new URLSearchParams(location.search);
const hide = () => root.setAttribute("data-restoring", "");
const carries = location.hash.startsWith(${JSON.stringify(FRAGMENT_MARK)});
if (carries || (location.search && navigator.serviceWorker?.controller)) hide();
const { theme = "system", clock = ${settingsStore.initial.clock} } = ${read(settingsStore)} ?? {};
if (theme !== "system") root.dataset.theme = theme;
const { link, edits } = ${read(mineStore)} ?? {};
const base = ${read(weekStore)}?.base, ownDates = ${read(ownDatesStore)} ?? [];
const draft = link && ${read(visitStore, "sessionStorage")}?.draft;
const same = (field) => !link[field] || String(link[field]).toUpperCase() === query.get(field)?.replace(/\\s/g, "").toUpperCase();
const bare = link && !["term", "campus", "year", "batch"].some((field) => query.has(field));
const edited = (edits) => edits && Object.values(edits).some((list) => list.length > 0);
const differs = edited(edits) || base?.origin !== "published" || ownDates.length > 0 || clock !== ${settingsStore.initial.clock};
if (bare || edited(draft?.edits) || (link && differs && ["year", "batch"].every(same))) hide();
const paint = ${read(lastPaintStore)};
const state = JSON.stringify([${JSON.stringify(process.env.BUILT_AT)}, link, edits, base?.version, base?.dates, ownDates, clock]);
const india = new Date(Date.now() + 330 * 60000), date = india.toISOString().slice(0, 10);
const fits = paint?.of === state && paint.from <= date && date <= paint.to && (bare || paint.queries.includes(query.toString()));
if (fits && location.pathname === "/" && !carries && !draft) {
  hide();
  const box = document.getElementById("last-paint"), today = (india.getUTCDay() + 6) % 7;
  box.innerHTML = paint.html;
  box.querySelector("[data-show]")?.setAttribute("data-show", box.querySelector('[data-day="' + today + '"]') ? today : 0);
}
} catch (error) { console.warn("Storage could not be read before the first paint.", error); }`;
