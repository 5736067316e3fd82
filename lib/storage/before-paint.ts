import { FRAGMENT_MARK } from "@/lib/share/mark";
import { keyOf } from "./keys";
import { lastPaintStore } from "./last-paint";
import { mineStore, settingsStore, weekStore } from "./stores";
import { visitStore } from "./visit";

const keyFor = ({ name, format }: { name: string; format: { version: number } }) =>
  JSON.stringify(keyOf(name, format.version));

/**
 * Runs inline, before the page's content is parsed. It sets the theme, and hides the server's week where the
 * student's would differ, so that a deleted class never flashes; the last paint stands in where there is one.
 * Whatever it cannot read, the stores report once they load.
 */
export const BEFORE_PAINT_SCRIPT = `try {
const read = (storage, key) => JSON.parse(storage.getItem(key))?.data;
const root = document.documentElement, query = new URLSearchParams(location.search);
const carries = location.hash.startsWith(${JSON.stringify(FRAGMENT_MARK)});
const hide = () => root.setAttribute("data-restoring", "");
if (carries) hide();
const theme = read(localStorage, ${keyFor(settingsStore)})?.theme;
if (theme && theme !== "system") root.dataset.theme = theme;
const { link, edits } = read(localStorage, ${keyFor(mineStore)}) ?? {};
const draft = read(sessionStorage, ${keyFor(visitStore)})?.draft;
const same = (field) => String(link[field] ?? "").toUpperCase() === (query.get(field) ?? "").toUpperCase();
const bare = link && !["term", "campus", "year", "batch"].some((field) => query.has(field));
const edited = (edits) => edits && Object.values(edits).some((list) => list.length > 0);
if (bare || edited(draft?.edits) || (link && ["campus", "year", "batch"].every(same) && edited(edits))) hide();
const paint = read(localStorage, ${keyFor(lastPaintStore)});
const state = JSON.stringify([link, edits, read(localStorage, ${keyFor(weekStore)})?.base?.version]);
const fits = link && paint?.of === state && (bare || paint.query === query.toString());
if (fits && location.pathname === "/" && !carries && !draft) {
  hide();
  const box = document.getElementById("last-paint");
  box.innerHTML = paint.html;
  const today = (new Date(Date.now() + 330 * 60000).getUTCDay() + 6) % 7;
  box.querySelector("[data-show]")?.setAttribute("data-show", box.querySelector('[data-day="' + today + '"]') ? today : 0);
}
} catch (error) { console.warn("Storage could not be read before the first paint.", error); }`;
