// Bundled by next.config.ts, and run inline before the page's content is parsed. It sets the theme, and hides the
// server's week unless storage cannot change it, so that a deleted class never flashes. The last paint stands in
// where there is one. Whose week it is, it leaves to `lib/student/session`.
import { BASE_PATH, currentPage, IS_STATIC_SITE } from "@/lib/common/host";
import { migrate } from "@/lib/common/versions";
import type { Settings, Stored } from "@/lib/model/stored";
import { queryOfBatchPage } from "@/lib/student/share/batch-page";
import { FRAGMENT_MARK } from "@/lib/student/share/mark";
import { claimStorage } from "@/lib/student/storage/claim";
import {
  DATES,
  LAST_PAINT,
  MINE,
  newestStored,
  SETTINGS,
  VISIT,
  WEEK,
  type Versions,
} from "@/lib/student/storage/versions";
import { answerEarlyTaps } from "./early-detail";
import { paintKey, type AnswerAhead, type Paint } from "./paint";

const INDIA_OFFSET_MS = 330 * 60_000;
const DAY_MS = 86_400_000;
const root = document.documentElement;
const hidePage = () => root.setAttribute("data-restoring", "");

/** In today's shape, but unchecked. What is damaged throws here, and the stores report it once they load. */
function read<Data>(versions: Versions): Data | undefined {
  const [, raw] = newestStored(versions.perTab ? sessionStorage : localStorage, versions) ?? [];
  if (!raw) return undefined;
  const { version, data } = JSON.parse(raw);
  return migrate(versions.migrations, version, data) as Data;
}

const india = new Date(Date.now() + INDIA_OFFSET_MS);
const weekday = (india.getUTCDay() + 6) % 7;
const role = document.currentScript?.dataset.beforePaint;

/** How many days on the page opens: 0 while a class of today is left, else the next day that has any. */
function daysToOpening(page: Element): number {
  const time = india.toISOString().slice(11, 16);
  const ahead = [0, 1, 2, 3, 4, 5, 6].find((days) =>
    [...page.querySelectorAll<HTMLElement>(`[data-day="${(weekday + days) % 7}"] [data-end]`)].some(
      ({ dataset }) => days > 0 || dataset.end! > time,
    ),
  );
  return ahead ?? Number(weekday === 6);
}

/** Puts this minute's room and time in the stored page, and shows them alone: the line beside them is out of date. */
function showAnswer(box: Element, answers: AnswerAhead[]): void {
  const minute = india.toISOString().slice(0, 16);
  const answer = answers.find(({ from, until }) => from <= minute && minute < until);
  const shown = box.querySelector("[data-answer]");
  if (!answer || !shown) return;
  for (const part of ["when", "what", "place", "time"] as const)
    shown.querySelector(`[data-says="${part}"]`)!.textContent = answer[part];
  shown.toggleAttribute("data-long", answer.isLong);
  shown.parentElement!.removeAttribute("data-live");
  shown.parentElement!.replaceChildren(shown);
}

/** Shows the stored page, unless the day to open on is in a week that may differ. */
function showPaint({ html, to, answers = [] }: Paint): void {
  const box = document.getElementById("last-paint");
  if (!box) return;
  box.innerHTML = html;
  const days = daysToOpening(box);
  if (new Date(Number(india) + days * DAY_MS).toISOString().slice(0, 10) > to) return box.replaceChildren();
  showAnswer(box, answers);
  hidePage();
  delete root.dataset.show;
  if (box.querySelector("[data-fold] > [data-urgency]")) root.dataset.paintedNotices = "";
  box.querySelector("[data-show]")?.setAttribute("data-show", String((weekday + days) % 7));
}

/** A batch's page becomes the week's own address, so that the rest of the app knows one form of link. */
function openBatchPage(): void {
  const query = queryOfBatchPage(location.pathname, location.search);
  if (query === null) return;
  if (role === "ahead") {
    root.dataset.show = String(weekday % 6);
    // As soon as the classes are parsed. By the first frame, the browser would have laid out the wrong day.
    new MutationObserver((_added, observer) => {
      if (!document.getElementById("page-end")) return;
      observer.disconnect();
      if (root.dataset.show) root.dataset.show = String((weekday + daysToOpening(document.body)) % 7);
    }).observe(document.getElementById("main")!.parentElement!, { childList: true });
    if (/[?&](selectedSubjects|sections|without|courses)=/.test(query)) root.dataset.picksComing = "";
  }
  const url = `${BASE_PATH}/${query}${location.hash}`;
  // A static site has no page for a batch that is mistyped or gone. The form says which.
  if (role === "not-found") location.replace(url);
  else history.replaceState(null, "", url);
}

function prepare(): void {
  root.dataset.script = "";
  answerEarlyTaps();
  openBatchPage();
  const hasFragment = location.hash.startsWith(FRAGMENT_MARK);
  // The service worker's copies and a static site's plain pages were rendered for no link.
  const isOfNoLink = navigator.serviceWorker?.controller || (IS_STATIC_SITE && role !== "ahead");
  if (hasFragment || (location.search && isOfNoLink)) hidePage();
  claimStorage(localStorage);
  claimStorage(sessionStorage);
  const settings: Partial<Settings> = read<Settings>(SETTINGS) ?? {};
  const { theme = "system", clock = 12 } = settings;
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
  if (!paint || currentPage() !== "/" || hasFragment || showsDraft) return;
  const today = india.toISOString().slice(0, 10);
  const isCurrent =
    paint.of === paintKey({ mine, week, dates }, settings) && paint.from <= today && today <= paint.to;
  if (isCurrent && (isBare || paint.queries.includes(query.toString()))) showPaint(paint);
}

try {
  prepare();
} catch (error) {
  console.warn("Storage could not be read before the first paint.", error);
}
