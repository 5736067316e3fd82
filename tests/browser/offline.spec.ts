import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cards, expect, expectAccessible, ready, visit } from "../support/browser";
import { B1, chooseFiles, publishSheet, SECOND_YEAR, timetableOf } from "../support/drop";
import { openCalendar, openExport, saved } from "../support/exporting";
import { startGateway } from "../support/gateway";
import { clearHttpCache, keepRuntime, kept, keptApp, saveData, test } from "../support/offline";
import { readPdf } from "../support/read-pdf";
import { A1, addEvent, B3, button, card, deleteClass, setSampleTime } from "../support/sample";
import { SMALL_TIMETABLE, workbook } from "../support/workbook";

const tab = (page, name) => page.getByRole("navigation", { name: "Main" }).getByRole("link", { name });

test("after one visit by a link, the week, editing, the timeline and the exports need no server @repeat", async ({
  page,
  ownServer,
}) => {
  await setSampleTime(page, 0, "07:00");
  await visit(page, ownServer.url + B3);
  await keptApp(page);
  await ownServer.stop();
  await clearHttpCache(page);

  await visit(page, ownServer.url);
  await expect(cards(page)).toHaveCount(15);
  await deleteClass(page, "Tuesday", "Database Lab");
  await addEvent(page, "Friday", "हिन्दी कक्षा");

  await tab(page, "Week").click();
  await expect(page).toHaveURL(/\/timeline\?term=SAMPLE&campus=62&year=2&batch=B3/);
  await expect(page.getByRole("button", { name: /Data Structures Lab/ })).toHaveCount(1);
  // The history of edits lives in memory: the page was not loaded anew.
  await expect(button(page.getByRole("banner"), "Undo")).toBeEnabled();
  await page.reload();
  await ready(page);
  await expect(page.getByRole("button", { name: /Data Structures Lab/ })).toHaveCount(1);
  await expect(page.getByRole("button", { name: /Database Lab/ })).toHaveCount(0);

  const dialog = await openExport(page);
  expect(JSON.stringify(await readPdf(await saved(page, /^PDF/)))).toContain("Probability");
  expect(String(await saved(page, /^CSV/))).toContain("हिन्दी कक्षा");
  await dialog.getByRole("button", { name: /^Picture/ }).click();
  expect((await saved(page, "Save PNG")).readUInt32BE(16)).toBeGreaterThan(2000);
  await dialog.getByRole("button", { name: "All exports" }).click();
  await openCalendar(page, "Calendar file", true);
  expect(String(await saved(page, "Save the .ics file"))).toContain("Data Structures Lab");

  for (const [path, text] of [
    ["/exams", "Probability and Statistics"],
    ["/planner", "Web Application Design"],
  ]) {
    await visit(page, ownServer.url + path);
    await expect(page.locator("#page")).toContainText(text);
  }
  expect((await kept(page)).filter((path) => path.startsWith("/engine/"))).toEqual([]);
});

test("once the runtime has loaded, changing batch and dropping a file need no server @repeat", async ({
  page,
  context,
  ownServer,
}) => {
  await setSampleTime(page, 0, "07:00");
  await visit(page, ownServer.url + B3);
  await keepRuntime(page);
  await ownServer.stop();
  await context.setOffline(true);
  await clearHttpCache(page);

  await visit(page, ownServer.url);
  await button(page, "Change").click();
  await button(page, "A10").click();
  await expect(card(page, "Monday", "Circuits Lab")).toBeVisible();

  await chooseFiles(page, timetableOf(SECOND_YEAR));
  await button(page, "B10").click();
  await expect(card(page, "Friday", "Algorithms Lab")).toBeVisible();
});

test("a network that hangs or fails holds up neither the week, nor another page, nor another batch @repeat", async ({
  page,
  gateway,
}) => {
  await visit(page, gateway.url + B3);
  await keepRuntime(page);
  for (const [mode, batch, day] of [
    ["silent", "A10", "Monday"],
    ["failing", "A1", "Saturday"],
  ]) {
    gateway.mode = mode;
    await clearHttpCache(page);
    await visit(page, `${gateway.url}/more`);
    await tab(page, "Today").click();
    await button(page, "Change").click();
    await button(page, batch).click();
    await expect(card(page, day, "Circuits Lab")).toBeVisible();
  }
});

test("a new version says when it is ready, never mixes with the old one, and keeps my edits @repeat", async ({
  page,
  context,
  gateway,
}) => {
  const skipLink = (within) => within.getByRole("link", { name: /^Skip to/ });
  await visit(page, gateway.url + B3);
  await keepRuntime(page);
  const runtimeBefore = (await kept(page)).find((path) => path.endsWith(".wasm"));
  gateway.mode = "deployed";
  await clearHttpCache(page);

  await page.reload();
  await expect(page.getByText("A new version is ready")).toBeVisible({ timeout: 45_000 });
  await expectAccessible(page);
  // Only its name has changed.
  expect(gateway.asked.filter((url) => url.endsWith(".wasm") && url !== runtimeBefore)).toEqual([]);
  // The server no longer has the scripts of this dialog, nor of the second tab.
  await deleteClass(page, "Tuesday", "Database Lab");
  const other = await context.newPage();
  await visit(other, `${gateway.url}/timeline`);
  for (const each of [page, other]) await expect(skipLink(each)).toHaveText("Skip to the content");

  gateway.mode = "failing";
  await button(page, "Reload to update").click();
  for (const each of [page, other]) await expect(skipLink(each)).toHaveText("Skip to version two");
  await ready(page);
  await expect(cards(page)).toHaveCount(14);
  await expect(page.getByText("A new version is ready")).toHaveCount(0);
  const paths = await kept(page);
  expect(paths.filter((path) => path.includes("/chunks/") || path === runtimeBefore)).toEqual([]);
  await button(page, "Change").click();
  await button(page, "A10").click();
  await expect(card(page, "Monday", "Circuits Lab")).toBeVisible();
});

test("a term published after installing is offered, opens by its link, and is still there offline @repeat", async ({
  page,
  context,
  ownServer,
}) => {
  await saveData(context);
  await visit(page, ownServer.url + A1);
  await keptApp(page);
  const file = join(ownServer.folder, "timetable.xlsx");
  writeFileSync(file, workbook({ rows: SMALL_TIMETABLE }));
  await ownServer.publish(file, "--term", "ODD31", "--campus", "62", "--year", "2");

  const friend = await context.newPage();
  await visit(friend, `${ownServer.url}/?term=ODD31&campus=62&year=2&batch=A2`);
  await expect(cards(friend)).toHaveText([/Programming/, /Calculus/]);
  await expect(button(friend, "Change")).toHaveAttribute("aria-expanded", "false");
  await friend.close();

  await page.reload();
  await expect(page.getByText("The Odd 2031 timetable is out")).toBeVisible();
  await page.getByRole("button", { name: /^Switch/ }).click();
  await expect(cards(page)).toHaveCount(3);
  await ownServer.stop();
  await context.setOffline(true);
  await visit(page, `${ownServer.url}/timeline`);
  await expect(cards(page)).toHaveCount(3);
  await expect(page.getByText("taken down")).toHaveCount(0);
});

test("the app is installable, and asks to keep its storage once there is an edit", async ({
  page,
  request,
}) => {
  await page.addInitScript(() => (navigator.storage.persist = async () => (window.askedToPersist = true)));
  await visit(page, B3);
  const { data, errors } = await (await page.context().newCDPSession(page)).send("Page.getAppManifest");
  expect(errors).toEqual([]);
  const manifest = JSON.parse(data);
  expect(manifest).toMatchObject({ name: "JIIT Timetable", start_url: "/", display: "standalone" });
  const apple = await page.locator("link[rel=apple-touch-icon]").getAttribute("href");
  const widthOf = async ({ src }) => (await (await request.get(src)).body()).readUInt32BE(16);
  expect(await Promise.all([...manifest.icons, { src: apple }].map(widthOf))).toEqual([192, 512, 512, 180]);
  expect(manifest.icons[2].purpose).toBe("maskable");

  expect(await page.evaluate(() => window.askedToPersist)).toBeUndefined();
  await deleteClass(page, "Tuesday", "Database Lab");
  await expect.poll(() => page.evaluate(() => window.askedToPersist)).toBe(true);
});

test("a return visit with nothing new asks only for the list of terms and the service worker", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR);
  const gateway = await startGateway(ownServer.url);
  await visit(page, `${gateway.url}/${B1}`);
  await keptApp(page);
  await page.goto("about:blank");
  gateway.asked = [];
  await visit(page, gateway.url);
  await expect.poll(() => gateway.asked).toEqual(expect.arrayContaining(["/api/terms", "/sw.js"]));
  await page.waitForLoadState("networkidle");
  expect(gateway.asked.sort()).toEqual(["/api/terms", "/sw.js"]);
  gateway.stop();
});
