// Bundled by next.config.ts, and run inline before the page's content is parsed. It sets the theme, and hides the
// server's week unless storage cannot change it, so that a deleted class never flashes. The last paint stands in
// where there is one. Whose week it is, it leaves to `lib/session`.
import { migrate } from "@/lib/common/versions";
import type { Settings } from "@/lib/model/settings";
import type { Stored } from "@/lib/model/stored";
import { FRAGMENT_MARK } from "@/lib/share/mark";
import {
  DATES,
  LAST_PAINT,
  MINE,
  newestStored,
  SETTINGS,
  VISIT,
  WEEK,
  type Versions,
} from "@/lib/storage/versions";
import { paintKey, type Paint } from "./paint";

const INDIA_OFFSET_MS = 330 * 60_000;
const root = document.documentElement;
const hidePage = () => root.setAttribute("data-restoring", "");

/** In today's shape, but unchecked. What is damaged throws here, and the stores report it once they load. */
function read<Data>(versions: Versions): Data | undefined {
  const [, raw] = newestStored(versions.perTab ? sessionStorage : localStorage, versions) ?? [];
  if (!raw) return undefined;
  const { version, data } = JSON.parse(raw);
  return migrate(versions.migrations, version, data) as Data;
}

/** Shows the stored page, on today's column. */
function showPaint({ html }: Paint, india: Date): void {
  const box = document.getElementById("last-paint");
  if (!box) return;
  hidePage();
  box.innerHTML = html;
  const today = (india.getUTCDay() + 6) % 7;
  const day = box.querySelector(`[data-day="${today}"]`) ? today : 0;
  box.querySelector("[data-show]")?.setAttribute("data-show", String(day));
}

function prepare(): void {
  const hasFragment = location.hash.startsWith(FRAGMENT_MARK);
  // The service worker's copy of a page was rendered for no link.
  if (hasFragment || (location.search && navigator.serviceWorker?.controller)) hidePage();
  const { theme = "system", clock = 12 } = read<Settings>(SETTINGS) ?? {};
  if (theme !== "system") root.dataset.theme = theme;

  const mine = read<Stored["mine"]>(MINE);
  if (!mine?.link) return;
  const [week, dates] = [read<Stored["week"]>(WEEK), read<Stored["dates"]>(DATES)];
  const showsDraft = read<Stored["visit"]>(VISIT)?.showsDraft;
  const query = new URLSearchParams(location.search);
  const isBare = !["term", "campus", "year", "batch"].some((field) => query.has(field));
  const ownWork = [...Object.values(mine.edits), mine.leftBehind, dates ?? []].flat();
  const isAsPublished = week?.base?.origin === "published" && !week.base.version.includes("+");
  if (isBare || showsDraft || ownWork.length > 0 || !isAsPublished || clock !== 12) hidePage();

  const paint = read<Paint | null>(LAST_PAINT);
  if (!paint || location.pathname !== "/" || hasFragment || showsDraft) return;
  const india = new Date(Date.now() + INDIA_OFFSET_MS);
  const today = india.toISOString().slice(0, 10);
  const isCurrent =
    paint.of === paintKey({ mine, week, dates }, clock) && paint.from <= today && today <= paint.to;
  if (isCurrent && (isBare || paint.queries.includes(query.toString()))) showPaint(paint, india);
}

try {
  prepare();
} catch (error) {
  console.warn("Storage could not be read before the first paint.", error);
}
