import { setTimeout as sleep } from "node:timers/promises";
import { startHosts } from "./hosts.mjs";
import { launch, newPhone, openTab, timeFirstTap, timeTap, timeVisit } from "./phone.mjs";
import { medians } from "./sampling.mjs";
import { startStaticPage } from "./servers.mjs";
import { slowLinkTo } from "./slow-network.mjs";

const CLASS = "[data-entry]";
// A quick student's time between two taps.
const PAUSE_MS = 500;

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

// Longer than any wait of the app's own before it fetches something.
const QUIET_MS = 4_000;

async function untilQuiet(network) {
  for (let before = -1; before !== network.bytes; await sleep(QUIET_MS)) before = network.bytes;
}

/** A profile that has opened the link once, and has been left until the app had fetched all that it wanted. */
async function visitedPhone(browser, { network, link }) {
  const phone = await newPhone(browser);
  const page = await phone.newPage();
  network.throttled = false;
  await page.goto(link);
  await untilUsable(page);
  await untilQuiet(network);
  await page.close();
  network.throttled = true;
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

/** Each call picks the first elective and takes it back, and gives the mean of the two. */
async function electiveToggler(phone, { network, link }) {
  const { page, slowly } = await openTab(phone, CLASS);
  network.throttled = false;
  await page.goto(link);
  await untilUsable(page);
  await page.getByRole("button", { name: "Change" }).tap();
  await page.getByRole("heading", { name: "Pick your electives" }).waitFor();
  const basket = page.locator("#subjects details").first();
  async function unfold() {
    if ((await basket.getAttribute("open")) === null) await basket.locator("summary").tap();
  }
  await unfold();
  // Opening the form fetches the runtime.
  await untilQuiet(network);
  const first = basket.locator("[type=radio], [type=checkbox]").first();
  // A release with checkboxes has no such button.
  const undecided = basket.getByRole("button", { name: "Not decided yet" });
  const off = (await undecided.count()) > 0 ? undecided : first;
  async function toggle(target) {
    // The group that was answered folds after the week has painted.
    await sleep(PAUSE_MS);
    await unfold();
    await sleep(PAUSE_MS);
    return timeTap(page, target, CLASS);
  }
  return () => slowly(async () => ((await toggle(first)) + (await toggle(off))) / 2);
}

async function countReturn(phone, { network, link }) {
  network.requests = 0;
  const { page } = await openTab(phone, CLASS);
  await page.goto(link);
  await untilQuiet(network);
  return network.requests;
}

/** The rows that need Chromium. The timed ones take every host in turns with the static page. */
export async function measurePages({ wanted, ...run }) {
  const { published, rounds } = run;
  const { batch, query } = chooseBatch(published);
  const hosts = await startHosts(run, query);
  const oneLine = await startStaticPage();
  const plain = await slowLinkTo(oneLine.url);
  const browser = await launch();

  const cold = (measure) => async () => {
    const phone = await newPhone(browser);
    return measure(phone).finally(() => phone.close());
  };
  async function forEachHost(measure) {
    const results = {};
    for (const [name, host] of Object.entries(hosts)) results[name] = await measure(host);
    return results;
  }
  const timed = async (prepare) =>
    medians(rounds, {
      ...(await forEachHost(prepare)),
      reference: cold((phone) => timeVisit(phone, plain.url, "p")),
    });
  const rows = {
    link: () => timed(({ link }) => cold((phone) => timeVisit(phone, link, CLASS))),
    return: () =>
      timed(async (host) => {
        const phone = await visitedPhone(browser, host);
        return () => timeVisit(phone, host.link, CLASS);
      }),
    tap: () => timed(({ link }) => cold((phone) => timeFirstTap(phone, link, CLASS))),
    "return-tap": () =>
      timed(async (host) => {
        const phone = await visitedPhone(browser, host);
        return () => timeFirstTap(phone, host.link, CLASS);
      }),
    form: () => timed(({ home }) => cold((phone) => timeForm(phone, home, published.sheet, batch))),
    elective: () => timed(async (host) => electiveToggler(await visitedPhone(browser, host), host)),
    bytes: () => forEachHost((host) => visitedPhone(browser, host).then(() => host.network.bytes / 1e6)),
    requests: () => forEachHost(async (host) => countReturn(await visitedPhone(browser, host), host)),
  };
  try {
    return await rows[wanted]();
  } finally {
    await browser.close();
    for (const server of [plain, oneLine, ...Object.values(hosts)]) server.stop();
  }
}
