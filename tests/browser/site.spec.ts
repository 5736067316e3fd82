import { cards, expect, test, visit } from "../support/browser";
import { chooseFiles, SECOND_YEAR, timetableOf } from "../support/drop";
import { expandIcs } from "../support/expand-ics";
import { openCalendar, openExport, saved } from "../support/exporting";
import { clearHttpCache, kept, keepRuntime } from "../support/offline";
import { readPdf } from "../support/read-pdf";
import { B3, button, card, deleteClass } from "../support/sample";
import { startServer, startSite } from "../support/server";

const withBatch = (batch) => `with=term:SAMPLE;campus:62;year:2;batch:${batch}`;

test.describe("a static site", { tag: "@site" }, () => {
  test("each page opens by its released link, and asks for nothing outside the sub-path", async ({
    page,
    baseURL,
  }) => {
    const strays = [];
    page.on("response", (answer) => {
      if (answer.status() >= 400 || !answer.url().startsWith(baseURL)) strays.push(answer.url());
    });
    for (const [path, text] of Object.entries({
      [B3]: "Database Lab",
      [`/timeline${B3.slice(1)}&view=week`]: "Data Structures Lab",
      "/exams": "Probability and Statistics",
      "/calendar": "First day",
      "/planner": "Web Application Design",
      "/review": "Not read",
      "/more": "Backup",
      [`/friends?${withBatch("B3")}&${withBatch("B4")}`]: "11 classes a week",
      "/rooms?day=Tuesday&time=11:20&named=CL02": "Database Lab",
      "/lookup?kind=teacher&id=FOX&show=Thursday": "Dr. Foxtrot Sample",
    })) {
      await visit(page, path);
      await expect(page.locator("#page")).toContainText(text);
    }
    expect(strays).toEqual([]);
  });

  test("a batch's page has its title, its picture and a policy that refuses other scripts", async ({
    page,
    request,
  }) => {
    const html = await (await request.get("./week/SAMPLE/62/2/B3/")).text();
    const [, picture] = /property="og:image" content="https:\/\/example\.org\/timetable\/([^"]+)"/.exec(html);
    expect((await (await request.get(picture)).body()).readUInt32BE(16)).toBe(1200);
    expect(html).toMatch(
      /^<!DOCTYPE html><html[^>]*><head><meta charSet="utf-8"\/><meta http-equiv="Content-Security-Policy"/,
    );
    expect(/script-src [^;]*/.exec(html)[0]).not.toMatch(/unsafe|nonce/);

    await page.goto("./week/SAMPLE/62/2/B3/?selectedSubjects=CS211");
    await expect(cards(page)).toHaveCount(18);
  });

  test("until a link's electives have loaded, its page says that they are missing", async ({ page }) => {
    await page.route("**/_next/static/chunks/*.js", (route) => route.abort());
    await page.goto("./week/SAMPLE/62/2/B3/?selectedSubjects=CS211");
    await expect(page.getByText("electives and groups are loading")).toBeVisible();
  });

  test("the feeds that are offered together hold what the server's one feed holds", async ({
    page,
    request,
  }) => {
    await visit(page, `${B3}&selectedSubjects=CS211,HS212`);
    await button(page, "Choose my group").click();
    await page.locator("[data-topic=group]").getByRole("radio").first().click();
    await expect(page).toHaveURL(/sections=/);
    const dialog = await openCalendar(page, "Subscribe");
    await expect(dialog.getByRole("heading", { level: 3 })).toHaveText([
      /Core classes/,
      /Machine Learning/,
      /Economics/,
    ]);
    const addresses = await dialog
      .getByRole("textbox")
      .evaluateAll((fields) => fields.map(({ value }) => value));
    const feeds = await Promise.all(addresses.map(async (address) => (await request.get(address)).text()));

    const server = await startServer();
    const whole = await (
      await request.get(`${server.url}/api/calendar.ics${new URL(page.url()).search}`)
    ).text();
    await server.stop();
    const uids = (text) => text.match(/^UID:.*/gm).sort();
    expect(feeds.flatMap((feed) => expandIcs(feed)).sort()).toEqual(expandIcs(whole).sort());
    expect(uids(feeds.join(""))).toEqual(uids(whole));
  });

  test.describe("with the service worker", () => {
    test.use({ serviceWorkers: "allow" });

    test("it installs, and then works with no host", async ({ page, request }) => {
      const site = await startSite();
      await visit(page, `${site.url}week/SAMPLE/62/2/B3/`);
      const manifest = await (
        await request.get(await page.locator("link[rel=manifest]").evaluate(({ href }) => href))
      ).json();
      expect([manifest.start_url, manifest.icons[0].src]).toEqual([
        "/timetable/",
        "/timetable/icons/192.png",
      ]);
      await expect
        .poll(() => kept(page), { timeout: 30_000 })
        .toContainEqual(expect.stringContaining("/plan-B3"));
      await keepRuntime(page);
      site.stop();
      await clearHttpCache(page);

      await visit(page, `${site.url}week/SAMPLE/62/2/B3/`);
      await deleteClass(page, "Tuesday", "Database Lab");
      await page.getByRole("link", { name: "Week", exact: true }).click();
      await expect(page.getByRole("button", { name: /Data Structures Lab/ })).toHaveCount(1);
      await expect(button(page.getByRole("banner"), "Undo")).toBeEnabled();
      await openExport(page);
      expect(JSON.stringify(await readPdf(await saved(page, /^PDF/)))).toContain("Probability");
      await visit(page, site.url);
      await chooseFiles(page, timetableOf(SECOND_YEAR));
      await button(page, "B10").click();
      await expect(card(page, "Friday", "Algorithms Lab")).toBeVisible();
    });
  });
});
