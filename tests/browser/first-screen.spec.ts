import { workbookOf } from "@/sample/workbook";
import { cards, expect, expectUsable, PHONE, ready, test, visit } from "../support/browser";
import { publishSheet, SECOND_YEAR } from "../support/drop";
import { B3, button, setSampleTime } from "../support/sample";
import { noticesOf, nowAndNext, publishFiles, TERM_FILES, visitAt } from "../support/term-days";

test.use({ ...PHONE, viewport: { width: 360, height: 640 } });

const notices = (page) => page.locator("#page [data-fold] > [data-urgency]").filter({ visible: true });
const topOf = async (locator) => (await locator.boundingBox()).y;

test("now, next and three classes show without scrolling, under one line for all notices", async ({
  page,
  ownServer,
}) => {
  const sheet = SECOND_YEAR.replace("LUNCH", "TB1(MA201)-TS3/BBB @ Mon 15\nLUNCH");
  await publishFiles(ownServer, {
    ...TERM_FILES,
    "sheet.xlsx": workbookOf(sheet),
    "notices.csv": noticesOf("04/02/2026,holiday,Heavy rain,,", "06/02/2026,notice,Bring lab files,,"),
  });
  await visitAt(page, ownServer, "02-02T10:20");
  await publishSheet(ownServer, sheet.replace("TS1", "TS9"), "--date", "2026-02-01");
  await visit(page, ownServer.url);

  await expect(notices(page)).toHaveText([/^Changed since you last looked/]);
  await expect(nowAndNext(page)).toContainText(/Next.*Probability.*Now.*Psychology/);
  const third = await cards(page, "Monday").nth(2).boundingBox();
  expect(third.y + third.height).toBeLessThanOrEqual(
    await topOf(page.getByRole("navigation").filter({ visible: true })),
  );
  expect(await page.evaluate(() => scrollY)).toBe(0);
  await expectUsable(page);

  await page.getByRole("button", { name: "Show all notices" }).tap();
  await expect(notices(page)).toHaveText([/TS1.*TS9/, /Heavy rain/, /lab files/, /may be missing/]);
  await expectUsable(page);
  await button(page, "Fold the notices").tap();
  await expect(notices(page)).toHaveCount(1);

  // Tomorrow's holiday leads, and a week later the change is old news.
  await visitAt(page, ownServer, "02-03T08:00");
  await expect(notices(page)).toHaveText([/Heavy rain/]);
  await visitAt(page, ownServer, "02-16T08:00");
  await expect(page.getByText("Changed since you last looked")).toHaveCount(0);
});

test("the last paint does not jump while the code of its only notice loads", async ({ page, ownServer }) => {
  const sheet = SECOND_YEAR.replace(/B1 extra class.*\n/, "");
  await publishSheet(ownServer, sheet);
  await visitAt(page, ownServer, "02-02T08:00");
  await publishSheet(ownServer, sheet.replace("TS1", "TS9"), "--date", "2026-02-01");
  await page.reload();
  await expect(notices(page)).toHaveText([/^Changed since you last looked/]);
  await page.goto("about:blank");

  await page.route("**/_next/static/chunks/*.js", async (route) => {
    const response = await route.fetch();
    if ((await response.text()).includes("Changed since you last looked")) await released;
    await route.fulfill({ response });
  });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.goto(ownServer.url, { waitUntil: "commit" });
  await ready(page);
  await expect(notices(page)).toHaveCount(0);
  const before = await topOf(nowAndNext(page));
  release();
  await expect(notices(page)).toHaveCount(1);
  expect(await topOf(nowAndNext(page))).toBe(before);
  await page.unrouteAll({ behavior: "ignoreErrors" });
});

for (const path of ["/", "/timeline"]) {
  test(`on ${path}, the folded line's button brings its question into view and focus`, async ({ page }) => {
    await setSampleTime(page, 1, "08:00");
    await visit(page, `${B3.replace("/", path)}&selectedSubjects=HS211`);
    await button(page, "Choose my group").tap();
    const question = page.locator("fieldset[data-topic=group]");
    await expect(question.getByRole("radio").first()).toBeFocused();
    await expect(question).toBeInViewport({ ratio: 1 });
  });
}

test("each subject has its own colour, the same in the cards and the timeline", async ({ page }) => {
  await setSampleTime(page, 1, "08:00");
  async function colorsAt(url) {
    await visit(page, url);
    await expect(cards(page).nth(10)).toBeAttached();
    const colorOf = (name) =>
      cards(page)
        .and(page.getByRole("button", { name: new RegExp(`${name}(?! Lab)`), includeHidden: true }))
        .evaluateAll((all) => [...new Set(all.map((card) => card.closest("[data-color]").dataset.color))]);
    return Promise.all(["Data Structures", "Database Systems", "Probability and Statistics"].map(colorOf));
  }
  const inCards = await colorsAt(B3);
  expect([inCards.flat().length, new Set(inCards.flat()).size]).toEqual([3, 3]);
  expect(await colorsAt(`${B3.replace("/", "/timeline")}&view=week`)).toEqual(inCards);
});
