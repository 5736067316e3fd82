import { cards, expect, PHONE, ready, test, visit } from "../support/browser";
import { button, card, paramsOf, setSampleTime } from "../support/sample";

const PAGE = "./week/SAMPLE/62/2/B3/";
const JOURNEY = { tag: "@journey" };

test.use(PHONE);

test(
  "a batch's page takes a link's other parameters, and leads on to every page",
  JOURNEY,
  async ({ page }) => {
    await setSampleTime(page, 0, "08:00");
    await visit(page, `${PAGE}?selectedSubjects=CS211`);
    await expect(card(page, "Monday", "Machine Learning")).toBeVisible();
    expect(paramsOf(page)).toEqual({
      term: "SAMPLE",
      campus: "62",
      year: "2",
      batch: "B3",
      selectedSubjects: "CS211",
    });
    await button(page, "Share").click();
    await expect(page.getByLabel("Link", { exact: true })).toHaveValue(
      /\/week\/SAMPLE\/62\/2\/B3\/\?selectedSubjects=CS211$/,
    );
    await page.keyboard.press("Escape");

    await page.evaluate(() => (window.samePage = true));
    const tab = page.getByRole("navigation", { name: "Main" }).getByRole("link", { name: "Week" });
    await tab.click();
    await expect(tab).toHaveAttribute("aria-current", "page");
    await expect(page.getByRole("button", { name: /Machine Learning/ }).first()).toBeVisible();
    await page.goBack();
    await expect(card(page, "Monday", "Machine Learning")).toBeVisible();
    expect(await page.evaluate(() => window.samePage)).toBe(true);
  },
);

test("the page of a batch that is not there leads to the form", JOURNEY, async ({ page }) => {
  await page.goto("./week/SAMPLE/62/2/Z9/", { waitUntil: "commit" });
  await expect(page.getByText("There is no batch “Z9”")).toBeVisible();
});

for (const tag of [[], ["@site"]]) {
  test(
    `before its scripts load, it shows today's classes, and claims no date${tag.join()}`,
    { tag },
    async ({ page }) => {
      await setSampleTime(page, 5, "08:00");
      await page.route("**/_next/static/chunks/*.js", (route) => route.abort());
      await page.goto(PAGE);
      await expect(cards(page).filter({ visible: true }).last()).toContainText("Data Structures Lab");
      await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Saturday"]);
      await expect(page.locator("#page [data-live]").filter({ visible: true })).toHaveCount(0);
      await expect(page).toHaveTitle("B3 · Year 2 · Sector 62 · Sample term · JIIT Timetable");

      await setSampleTime(page, 5, "20:00");
      await page.goto(PAGE);
      await expect(page.getByRole("heading", { level: 2 })).toHaveText(["Monday"]);
    },
  );
}

test("a class that is tapped before the scripts have loaded opens at once, and in full when they have", async ({
  page,
}) => {
  await setSampleTime(page, 5, "08:00");
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.context().route("**/_next/static/chunks/*.js", (route) => held.then(() => route.continue()));
  await page.goto(PAGE, { waitUntil: "commit" });
  await card(page, "Saturday", "Data Structures Lab").tap();
  const detail = page.getByRole("dialog", { name: "Data Structures Lab" });
  await expect(detail).toContainText("CL04");
  release();
  await expect(button(detail, "Edit or move")).toBeVisible();
  await button(detail, "Close").tap();
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("it is the same for everyone, so that a CDN may keep it, and allows its scripts by their hashes", async ({
  page,
  request,
}) => {
  const [first, second] = [await request.get(PAGE), await request.get(PAGE)];
  const { etag, "cache-control": caching, "content-security-policy": policy } = first.headers();
  expect([caching, await second.text()]).toEqual(["public, max-age=0, s-maxage=60", await first.text()]);
  expect(policy).toMatch(/script-src 'self'( 'sha256-[^']+')+ https:\/\/accounts\.google\.com\/gsi\/client;/);
  expect((await request.get(PAGE, { headers: { "if-none-match": etag } })).status()).toBe(304);
  await page.goto(PAGE);
  await ready(page);
  await expect(cards(page)).toHaveCount(15);
});
