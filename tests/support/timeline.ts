import { visit } from "./browser";
import { TERM } from "./dated-fixtures";

/** The two electives clash on Tuesday at nine. */
export const B3 = "/timeline?term=SAMPLE&campus=62&year=2&batch=B3&selectedSubjects=CS212,HS213";

const EXAMS = [
  { code: "99B11CS201", name: "Data Structures", date: "2026-05-12", start: "10:00", end: "12:00" },
  { code: "99B11EC201", name: "Signals and Systems", date: "2026-05-13", start: "10:00", end: "12:00" },
];

/** Opens the timeline at a time in India, by default a Tuesday's, in a term from 2 January to 8 May 2026. */
export async function openTimeline(page, url = B3, now = "2026-01-20T11:20") {
  await page.clock.setFixedTime(new Date(`${now}+05:30`));
  await page.addInitScript(
    (data) => localStorage.setItem("jiit-timetable:dates:v1", JSON.stringify({ version: 1, data })),
    [{ id: "SAMPLE", dates: TERM, exams: EXAMS }],
  );
  await visit(page, url);
}

export const grid = (page) => page.getByRole("group", { name: "Timeline" });
export const column = (page, day) => grid(page).getByRole("region", { name: day });
export const block = (page, day, name) => column(page, day).locator("[data-entry]", { hasText: name });
export const title = (page, name) => page.getByRole("heading", { level: 2, name, exact: true });
export const link = (page, name) => page.locator("#page").getByRole("link", { name, exact: true });
export const button = (within, name) => within.getByRole("button", { name, exact: true });

/** The timeline's own parameters in the address bar. */
export function ownParams(page) {
  const { term, campus, year, batch, selectedSubjects, ...own } = Object.fromEntries(
    new URL(page.url()).searchParams,
  );
  return own;
}

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A real finger, which the browser may take for a scroll. */
export async function fingerOn(page) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  let at;
  return {
    press: (point) => touch("touchStart", (at = point)),
    async slide(across, down) {
      for (let step = 0; step < 4; step++)
        await touch("touchMove", (at = { x: at.x + across / 4, y: at.y + down / 4 }));
    },
    lift: () => touch("touchEnd"),
  };
}

export const SMALL_PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

/** What keeps the week from being read at a glance: a scroll, or text that is small, cut off or covered. */
export function faultsOfOneScreen(page) {
  return page.evaluate(() => {
    const root = document.documentElement;
    const week = document.querySelector("[aria-label=Timeline]");
    const bottom = document.querySelector("nav[aria-label=Main]").getBoundingClientRect().top;
    const faults = [root, week].flatMap(
      ({ tagName, scrollHeight, clientHeight, scrollWidth, clientWidth }) =>
        scrollHeight > clientHeight || scrollWidth > clientWidth
          ? `${tagName} scrolls: ${scrollWidth} × ${scrollHeight}`
          : [],
    );
    for (const block of week.querySelectorAll("[data-block]")) {
      const box = block.getBoundingClientRect();
      const fault = (what) => faults.push(`${block.ariaLabel}: ${what}`);
      if (box.top < 0 || box.bottom > bottom || box.left < 0 || box.right > innerWidth)
        fault("off the screen");
      if (!block.querySelector("[data-short-name]")) fault("no short name");
      for (const part of block.querySelectorAll("[data-short-name], [data-room]")) {
        if (parseFloat(getComputedStyle(part).fontSize) < 12) fault("small");
        const range = document.createRange();
        range.selectNodeContents(part);
        const text = range.getBoundingClientRect();
        // A line's box is a pixel or so taller than its letters.
        const isWithin =
          text.left >= box.left &&
          text.right <= box.right &&
          text.top >= box.top - 1 &&
          text.bottom <= box.bottom + 1;
        if (!isWithin || text.width === 0) fault("cut off");
        if (!block.contains(document.elementFromPoint(text.x + text.width / 2, text.y + text.height / 2)))
          fault("covered");
      }
    }
    return faults;
  });
}

/** Two taps 150 ms apart by the finger's own clock, however slowly the page answers the first. */
export async function doubleTap(page, point) {
  const session = await page.context().newCDPSession(page);
  const start = Date.now() / 1000;
  for (const timestamp of [start, start + 0.15]) {
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point], timestamp });
    await session.send("Input.dispatchTouchEvent", {
      type: "touchEnd",
      touchPoints: [],
      timestamp: timestamp + 0.03,
    });
  }
}
