import { setTimeout as sleep } from "node:timers/promises";
import { launch, newPhone, openTab, timeTap, timeVisit } from "./phone.mjs";
import { medians } from "./sampling.mjs";
import { startApp, startStaticPage } from "./servers.mjs";
import { slowLinkTo } from "./slow-network.mjs";

const CLASS = "[data-entry]";
// A quick student's time between two taps.
const PAUSE_MS = 500;
// The visitor is cold, not the server.
const WARM_UP_REQUESTS = 40;

/** A phone shows today, so this is the fullest week among the batches that have a class today. */
function chooseBatch({ batches }) {
  const today = new Date().toLocaleDateString("en", { weekday: "long", timeZone: "Asia/Kolkata" });
  const shown = today === "Sunday" ? "Monday" : today;
  const [chosen] = batches
    .filter(({ classes }) => classes.some(({ day }) => day === shown))
    .toSorted((a, b) => b.classes.length - a.classes.length);
  if (!chosen) throw new Error(`No batch has a class on ${shown}, the day that a phone shows.`);
  return chosen;
}

export const untilUsable = (page) => page.locator("#last-paint").waitFor({ state: "detached" });

/** A profile that has opened the link once, and has had time to load the runtime. */
async function visitedPhone(browser, app, link) {
  const phone = await newPhone(browser);
  const page = await phone.newPage();
  app.throttled = false;
  await page.goto(link);
  const hasRuntime = async () => {
    const { version, files } = await (await fetch("/engine/manifest.json")).json();
    return (
      await Promise.all(
        files.map(({ name }) => caches.match(`/engine/${version}/${name}`, { ignoreVary: true })),
      )
    ).every(Boolean);
  };
  while (!(await page.evaluate(hasRuntime))) await sleep(PAUSE_MS);
  await page.close();
  app.throttled = true;
  return phone;
}

async function timeForm(phone, url, { campus, year }, batch) {
  const { page, slowly } = await openTab(phone, CLASS);
  const choice = (name, value) => page.locator(`button[name="${name}"][value="${value}"]`);
  await page.goto(url);
  await untilUsable(page);
  return slowly(async () => {
    await choice("campus", campus).tap();
    await choice("year", year).tap();
    await sleep(PAUSE_MS);
    return timeTap(page, choice("batch", batch), CLASS);
  });
}

/** Each call ticks the first elective and unticks it, and gives the mean of the two. */
async function electiveToggler(phone, link) {
  const { page, slowly } = await openTab(phone, CLASS);
  await page.goto(link);
  await untilUsable(page);
  await page.getByRole("button", { name: "Change" }).tap();
  await page.getByRole("heading", { name: "Pick your electives" }).waitFor();
  const basket = page.locator("#subjects details").first();
  if ((await basket.getAttribute("open")) === null) await basket.locator("summary").tap();
  async function toggle() {
    const time = await timeTap(page, basket.getByRole("checkbox").first(), CLASS);
    await sleep(PAUSE_MS);
    return time;
  }
  return () => slowly(async () => ((await toggle()) + (await toggle())) / 2);
}

/** The rows that are timed in Chromium, each in turns with the static page. */
export async function measurePages({ data, published, rounds, wanted }) {
  const servers = [await startApp(data), await startStaticPage()];
  const [app, plain] = await Promise.all(servers.map(({ url }) => slowLinkTo(url)));
  const browser = await launch();
  const { batch, query } = chooseBatch(published);
  const link = `${app.url}/?${query}`;

  for (let count = 0; count < WARM_UP_REQUESTS; count++)
    await (await fetch(`${servers[0].url}/?${query}`)).text();

  const cold = (measure) => async () => {
    const phone = await newPhone(browser);
    return measure(phone).finally(() => phone.close());
  };
  const againstStatic = (value) =>
    medians(rounds, { value, reference: cold((phone) => timeVisit(phone, plain.url, "p")) });
  async function returning(prepare) {
    const phone = await visitedPhone(browser, app, link);
    return againstStatic(await prepare(phone)).finally(() => phone.close());
  }
  const rows = {
    link: () => againstStatic(cold((phone) => timeVisit(phone, link, CLASS))),
    return: () => returning((phone) => () => timeVisit(phone, link, CLASS)),
    form: () => againstStatic(cold((phone) => timeForm(phone, app.url, published.sheet, batch))),
    elective: () => returning((phone) => electiveToggler(phone, link)),
  };
  try {
    return await rows[wanted]();
  } finally {
    await browser.close();
    for (const server of [app, plain, ...servers]) server.stop();
  }
}
