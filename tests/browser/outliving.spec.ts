import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startFileServer } from "../../scripts/file-server.mjs";
import { cards, expect, sampleTime, test, visit } from "../support/browser";
import { kept } from "../support/offline";
import { addEvent, B3 } from "../support/sample";
import { SITE, startSite } from "../support/server";

const RELEASED = "tests/unit/released/samples/fe6fe85/storage";
const warning = (page) => page.getByText("Your timetable may be old");

test.describe("a copy under a sub-path", { tag: "@site" }, () => {
  test("opens what a release stored under the shared keys, and no longer writes there", async ({ page }) => {
    const shared = Object.fromEntries(
      readdirSync(RELEASED)
        .filter((file) => !file.startsWith("visit"))
        .map((file) => [
          `jiit-timetable:${file.split(".").slice(0, 2).join(":")}`,
          readFileSync(`${RELEASED}/${file}`, "utf8"),
        ]),
    );
    await page.goto("./api/openapi.json");
    await page.evaluate((values) => Object.assign(localStorage, values), shared);
    await visit(page, "/");
    const { batch } = JSON.parse(shared["jiit-timetable:mine:v2"]).data.link;
    await expect(page.getByRole("heading", { level: 1 })).toContainText(batch);
    const stored = await page.evaluate(() => Object.entries({ ...localStorage, ...sessionStorage }));
    expect(
      Object.fromEntries(stored.filter(([key]) => !key.startsWith("jiit-timetable/timetable:"))),
    ).toEqual(shared);
  });

  test.describe("with the service worker", () => {
    test.use({ serviceWorkers: "allow" });

    async function keepWeek(page, url) {
      await visit(page, url + B3.slice(1));
      await expect
        .poll(() => kept(page), { timeout: 60_000 })
        .toEqual(expect.arrayContaining(["/timetable/api/terms.json", expect.stringContaining("/plan-B3")]));
    }

    test("takes its terms from the shared caches, keeps no Publish page, and spares a neighbour's caches", async ({
      page,
      baseURL,
    }) => {
      const neighbours = ["pages/timetable-old-1f", "runtime/timetable-old-1f", "pages-1f", "sheets"];
      await page.goto("./api/openapi.json");
      await page.evaluate(async (names) => {
        for (const name of [...names, "pages/timetable-1f"]) await caches.open(name);
        const sheets = await caches.open("sheets");
        for (const site of ["timetable", "other"])
          await sheets.put(`/${site}/api/terms/A.1.json`, new Response("{}"));
      }, neighbours);
      await keepWeek(page, baseURL);
      const contents = await page.evaluate(async () => {
        const all = {};
        for (const name of await caches.keys())
          all[name] = (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname);
        return all;
      });
      expect(Object.keys(contents)).toEqual(expect.arrayContaining(neighbours));
      expect(Object.keys(contents)).not.toContain("pages/timetable-1f");
      expect(contents.sheets).toEqual(["/other/api/terms/A.1.json"]);
      expect(contents["sheets/timetable"]).toContain("/timetable/api/terms/A.1.json");
      const scripts = Object.values(contents)
        .flat()
        .filter((path) => path.endsWith(".js"));
      const texts = await page.evaluate(
        (paths) => Promise.all(paths.map(async (path) => (await fetch(path)).text())),
        scripts,
      );
      expect(
        ["Download a backup", "Save the clean file"].map((words) => texts.join().includes(words)),
      ).toEqual([true, false]);
    });

    test("says that its site has moved, over the week that it kept", async ({ page }) => {
      const folder = mkdtempSync(join(tmpdir(), "timetable-site-"));
      cpSync(SITE.folder, folder, { recursive: true });
      const site = await startFileServer(folder, SITE.base);
      await keepWeek(page, `${site.url}/`);
      for (const name of readdirSync(folder).filter((name) => name !== "404.html"))
        rmSync(join(folder, name), { recursive: true });
      await visit(page, `${site.url}/`);
      await expect(warning(page)).toContainText("this site has moved");
      await expect(cards(page)).toHaveCount(15);
      site.stop();
      rmSync(folder, { recursive: true });
    });

    test("says that the timetable may be old once its site has failed for days", async ({
      page,
      context,
    }) => {
      const site = await startSite();
      await keepWeek(page, site.url);
      await addEvent(page, "Monday", "Chess");
      site.stop();
      await visit(page, site.url);
      await expect
        .poll(() => page.evaluate(() => Object.keys(localStorage).join()))
        .toContain("failing-since");
      await expect(warning(page)).toHaveCount(0);

      await context.clock.setSystemTime(sampleTime(3, "07:00"));
      await visit(page, site.url);
      await expect(warning(page)).toContainText("has not answered since");
      await expect(cards(page, "Monday").last()).toContainText("Chess");
    });
  });
});
