import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { systemChromium } from "../scripts/browser.mjs";

const CPU_SLOWDOWN = 4;
// For the browser to finish closing the last tab and opening this one.
const SETTLE_MS = 1_000;

export function launch() {
  return chromium.launch({
    executablePath: systemChromium(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
  });
}

/** A profile with nothing cached or stored. */
export const newPhone = (browser) =>
  browser.newContext({ viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true });

/** Runs in the page. `painted(test)` gives the time at which the first frame that passes the test is done. */
function installClock(selector) {
  // At this priority it runs straight after the frame, ahead of the page's own waiting work.
  const afterFrame = (done) =>
    scheduler.postTask(() => done(performance.now()), { priority: "user-blocking" });
  window.painted = (test) =>
    new Promise((done) => {
      const look = () => (test() ? afterFrame(done) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    });
  window.isVisible = () =>
    [...document.querySelectorAll(selector)].some((element) => element.checkVisibility());
  const firstPaint = new Promise((done) => {
    new PerformanceObserver((list) => {
      for (const { startTime } of list.getEntriesByName("first-contentful-paint")) done(startTime);
    }).observe({ type: "paint" });
  });
  window.timeToVisible = () => Promise.all([shown, firstPaint]).then((times) => Math.max(...times));
  const shown = window.painted(window.isVisible);
}

/** A tab that watches for `selector` to show. `slowly` runs a step on the slowed CPU. */
export async function openTab(phone, selector) {
  const page = await phone.newPage();
  await page.addInitScript(installClock, selector);
  const devtools = await phone.newCDPSession(page);
  // On a phone, the service worker has long been stopped by the next visit.
  await devtools.send("ServiceWorker.enable");
  await devtools.send("ServiceWorker.stopAllWorkers");
  await devtools.send("ServiceWorker.disable");
  await sleep(SETTLE_MS);
  // Only for the step: a slowed tab keeps a core busy even when idle, which would slow the reference.
  async function slowly(step) {
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
    const result = await step();
    await devtools.send("Emulation.setCPUThrottlingRate", { rate: 1 });
    return result;
  }
  return { page, slowly };
}

/** Milliseconds from the start of the navigation. */
export async function timeVisit(phone, url, selector) {
  const { page, slowly } = await openTab(phone, selector);
  const time = await slowly(async () => {
    await page.goto(url, { waitUntil: "commit" });
    return page.evaluate(() => window.timeToVisible());
  });
  await page.close();
  return time;
}

/** Milliseconds from the lifting of the finger until a changed week has been painted. */
export async function timeTap(page, target, selector) {
  await target.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await target.boundingBox();
  await page.evaluate((selector) => {
    const count = () => document.querySelectorAll(selector).length;
    const before = count();
    window.tapTime = new Promise((done) => {
      const time = ({ timeStamp }) =>
        window.painted(() => count() !== before && window.isVisible()).then((at) => done(at - timeStamp));
      addEventListener("pointerup", time, { once: true, capture: true });
    });
  }, selector);
  await page.touchscreen.tap(x + width / 2, y + height / 2);
  return page.evaluate(() => window.tapTime);
}

// About as often as an impatient thumb.
const TAP_EVERY_MS = 150;

/** Milliseconds from the start of the navigation until a class, tapped again and again once it shows, has opened. */
export async function timeFirstTap(phone, url, selector) {
  const { page, slowly } = await openTab(phone, selector);
  const time = await slowly(async () => {
    await page.goto(url, { waitUntil: "commit" });
    // One question to the page for each tap: on a busy machine each costs a tenth of a second, which no thumb does.
    const middleOfClass = async (selector) => {
      await window.timeToVisible();
      const shown = [...document.querySelectorAll(selector)].find((each) => each.checkVisibility());
      const box = shown?.getBoundingClientRect();
      return box && [box.x + box.width / 2, box.y + box.height / 2];
    };
    let opened;
    const opening = page
      .evaluate(() => window.painted(() => document.querySelector("dialog[open], [role=dialog]")))
      .then((at) => (opened = at));
    while (opened === undefined) {
      const middle = await page.evaluate(middleOfClass, selector);
      if (middle) await page.touchscreen.tap(...middle);
      await Promise.race([opening, sleep(TAP_EVERY_MS)]);
    }
    return opened;
  });
  await page.close();
  return time;
}
