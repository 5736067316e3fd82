import { cards, expect, expectAccessible, expectNoSidewaysScroll, test, visit } from "../support/browser";
import { expandIcs, icsEvents } from "../support/expand-ics";
import { B3, openCalendar, openExport, saved, seed } from "../support/exporting";
import { readPdf } from "../support/read-pdf";

const HINDI = "Lab → “हिन्दी कक्षा”";
const SATURDAY_EVENT = {
  name: HINDI,
  color: "rose",
  start: "17:00",
  end: "18:00",
  repeat: { kind: "weekly", days: ["Saturday"] },
};
const DARK = { ground: "19,16,16", event: "64,33,42", dataStructures: "21,51,47" };

/** A PNG's size, its corner's colour, and where each of the colours is, as shares of its width and height. */
function inspect(page, png, colors = []) {
  return page.evaluate(
    async ([base64, wanted]) => {
      const bitmap = await createImageBitmap(
        new Blob([Uint8Array.from(atob(base64), (char) => char.charCodeAt(0))]),
      );
      const { width, height } = bitmap;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(bitmap, 0, 0);
      const { data } = context.getImageData(0, 0, width, height);
      const at = (x, y) => data.subarray((y * width + x) * 4, (y * width + x) * 4 + 3).join();
      const places = wanted.map(() => []);
      for (let y = 0; y < height; y += 12) {
        for (let x = 0; x < width; x += 12) {
          const color = at(x, y);
          if (color === at(x + 3, y)) places[wanted.indexOf(color)]?.push({ x: x / width, y: y / height });
        }
      }
      return { width, height, corner: at(0, height - 1), places };
    },
    [png.toString("base64"), colors],
  );
}

test.describe("on a 360 px screen", () => {
  test.use({ viewport: { width: 360, height: 740 }, colorScheme: "dark" });

  test("the PNG is the whole week, with Saturday at 17:00, and a wallpaper fits a phone", async ({
    page,
  }) => {
    await seed(page, { events: [SATURDAY_EVENT] });
    await visit(page, `/${B3}`);
    const dialog = await openExport(page, /^Picture/);
    const week = await inspect(page, await saved(page, "Save PNG"), [DARK.event]);
    expect(week).toMatchObject({ width: 3600, corner: DARK.ground });
    expect(week.places[0].length).toBeGreaterThan(200);
    expect(week.places[0].filter(({ x, y }) => x < 0.8 || y < 0.75)).toEqual([]);
    await expectAccessible(page);

    await dialog.getByRole("button", { name: "All exports" }).click();
    await expect(dialog.getByRole("button", { name: /^Picture/ })).toBeFocused();
    await dialog.getByRole("button", { name: /^Wallpaper/ }).click();
    await dialog.getByRole("button", { name: "Light" }).click();
    expect(await inspect(page, await saved(page, "Save PNG"))).toMatchObject({
      width: 1170,
      height: 2532,
      corner: "255,255,255",
    });
    await expectNoSidewaysScroll(page);
  });
});

test("a class that was just moved to 15:00 is there in the PNG, PDF, CSV and print", async ({ page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await seed(page, { events: [SATURDAY_EVENT] });
  await visit(page, `/${B3}`);
  await cards(page, "Tuesday").filter({ hasText: "Tutorial" }).click();
  await page.getByRole("button", { name: "Edit or move" }).click();
  await page.getByLabel("Start", { exact: true }).fill("15:00");
  await page.getByLabel("End", { exact: true }).fill("15:50");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(cards(page, "Tuesday").filter({ hasText: "Tutorial" })).toContainText("3:00");

  const dialog = await openExport(page);
  const file = await saved(page, /^PDF/);
  const pages = await readPdf(file);
  expect(file.length).toBeLessThan(150_000);
  expect(pages).toMatchObject([{ size: [842, 595] }]);
  expect(pages[0].text).toContain("3:00–3:50 pm Data Structures Tutorial · TS3");
  expect(pages[0].text).toContain("Sample term");
  // The Hindi name is drawn, between lines that are text.
  expect(pages[0].text).toMatch(/5:00–6:00 pm Event/);
  expect(pages[0].images).toBeGreaterThan(0);
  await expectAccessible(page);

  const csv = String(await saved(page, /^CSV/));
  expect(csv).toContain('"Tuesday","15:00","15:50","Data Structures"');
  expect(csv).toContain(`"Saturday","17:00","18:00","${HINDI}"`);

  await dialog.getByRole("button", { name: /^Picture/ }).click();
  const [places] = (await inspect(page, await saved(page, "Save PNG"), [DARK.dataStructures])).places;
  // The subject's other classes end by 12:50, left of the middle; only the moved one is right of it.
  expect(places.filter(({ x }) => x > 0.6).length).toBeGreaterThan(200);

  const printed = await readPdf(await page.pdf({ preferCSSPageSize: true }));
  expect(printed).toMatchObject([{ size: [842, 595] }]);
  expect(printed[0].text.replaceAll(" ", "")).toContain("3:00–3:50pmDataStructuresTutorial");
  expect(printed[0].text).not.toContain("Export");
});

test("the clean layout has its own address", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await visit(page, `/timeline${B3}&download=1`);
  await expect(
    page.getByRole("region", { name: "The whole week" }).getByText("Data Structures Lab"),
  ).toBeAttached();
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test.describe("in Los Angeles", () => {
  test.use({ timezoneId: "America/Los_Angeles" });

  test("a Monday event and class keep India's time, and a second file has the same UIDs", async ({
    page,
  }) => {
    await seed(page, {
      events: [
        {
          name: "Run",
          start: "09:00",
          end: "09:30",
          repeat: { kind: "weekly", days: ["Monday", "Wednesday"] },
        },
      ],
    });
    await visit(page, `/${B3}`);
    const dialog = await openCalendar(page, "Calendar file");
    const first = String(await saved(page, "Save the .ics file"));
    const held = expandIcs(first);
    const tutorials = held.filter((item) => item.endsWith("Probability and Statistics (Tutorial)"));
    expect(tutorials).toHaveLength(16);
    expect(tutorials[0]).toMatch(/^2026-01-05T05:30/);
    expect(held.filter((item) => /T03:30.* Run$/.test(item))).toHaveLength(36);

    expect(first).toContain("TRIGGER:-PT10M");
    await dialog.getByRole("button", { name: "30 min" }).click();
    const second = String(await saved(page, "Save the .ics file"));
    expect(second).toContain("TRIGGER:-PT30M");
    expect(icsEvents(second).map(({ uid }) => uid)).toEqual(icsEvents(first).map(({ uid }) => uid));
  });
});

test("without a client id, Google leads to the feed, which says that it holds no edits", async ({
  page,
  request,
}) => {
  await visit(page, `/${B3}`);
  const dialog = await openCalendar(page, "Google Calendar");
  await expect(dialog).toContainText("Sync is not set up");
  await dialog.getByRole("button", { name: "Subscribe" }).click();
  await expect(dialog).toContainText("Your own edits and tasks aren't included");
  await expect(dialog.getByRole("link", { name: "Apple" })).toHaveAttribute(
    "href",
    /^webcal:\/\/localhost:\d+\/api\/calendar\.ics\?term=SAMPLE&/,
  );
  const feed = await request.get(await dialog.getByLabel("Address").inputValue());
  expect(await feed.text()).toContain("SUMMARY:Data Structures (Lecture)");
  await expectAccessible(page);
});

test("the wallpaper has short names, and stays legible with events of my own", async ({ page }) => {
  const at = (hour, name, repeat) => ({ name, start: `${hour}:00`, end: `${hour}:45`, repeat });
  const days = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];
  await seed(page, {
    events: [
      at("06", "Morning run", { kind: "daily" }),
      at("21", "Revision with the study group", { kind: "daily" }),
      ...days.map((day) =>
        at("18", `Practice for the drama society, ${day}`, { kind: "weekly", days: [day] }),
      ),
      ...[1, 2, 3, 4, 5].map((day) => at("19", "Rehearsal", { kind: "once", date: `2099-03-0${day}` })),
    ].map((event, id) => ({ ...event, id: String(id) })),
  });
  await visit(page, `/${B3}`);
  // The picture is laid out off screen, and removed once it is drawn.
  await page.evaluate(() =>
    new MutationObserver(() => {
      window.frame = document.querySelector("body > [inert] > div") ?? window.frame;
      window.drawn = window.frame?.textContent || window.drawn;
    }).observe(document.body, { childList: true }),
  );
  await openExport(page, /^Wallpaper/);
  expect(await inspect(page, await saved(page, "Save PNG"))).toMatchObject({ width: 1170, height: 2532 });
  expect(await page.evaluate(() => parseInt(window.frame.style.fontSize))).toBeGreaterThanOrEqual(30);
  const text = await page.evaluate(() => window.drawn);
  expect([text.includes("DBMS"), text.includes("Database Systems")]).toEqual([true, false]);
});
