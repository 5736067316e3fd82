import { readdirSync } from "node:fs";
import { cards, expect, visit } from "../support/browser";
import { faultsOfOneScreen, SMALL_PHONE } from "../support/timeline";
import { testWithSync } from "../support/with-sync";

const SHARED = "../shared";
const test = testWithSync(
  `${SHARED}/term-pack/faculty-even26.xlsx`,
  `${SHARED}/term-pack/curriculum-2024.pdf`,
  ...readdirSync(`${SHARED}/timetables`)
    .filter((name) => /^(even|odd)26.*\.xlsx$/.test(name) && !name.includes("earlier"))
    .map((name) => `${SHARED}/timetables/${name}`),
  `${SHARED}/more/odd26-128-sem5.xlsx`,
  `${SHARED}/term-dates/calendar-2025-26.json`,
);
/** Tuesdays of weeks with no holiday. */
const DAYS = { EVEN26: "2026-02-03", ODD26: "2026-08-04" };

test.use({ ...SMALL_PHONE, reducedMotion: "reduce" });

test("every batch's core week of 2026 is on one screen, with each short name and room whole", async ({
  page,
  request,
}) => {
  test.setTimeout(600_000);
  const get = async (path) => (await request.get(path)).json();
  const terms = (await get("/api/terms")).terms.filter(({ id }) => id in DAYS);
  // Or the second term's page would open on the first's last batch, and write its link over ours.
  await page.addInitScript(() => [localStorage, sessionStorage].forEach((storage) => storage.clear()));
  const faults = [];
  let weeks = 0;
  for (const { id: term, sheets } of terms) {
    await page.clock.setFixedTime(new Date(`${DAYS[term]}T10:30+05:30`));
    await visit(page, "/timeline");
    for (const { campus, year, sheet, batches } of sheets) {
      for (const batch of batches) {
        const query = new URLSearchParams({ term, campus, year, sheet, batch });
        const { classes } = await get(`/api/schedule?${query}`);
        // Within the page, as loading it anew would take most of the time.
        await page.evaluate((url) => {
          // With the last batch stored as mine, this one would open as a friend's.
          for (const storage of [localStorage, sessionStorage]) storage.clear();
          history.replaceState(null, "", url);
        }, `/timeline?${query}`);
        await expect(page.getByRole("heading", { level: 1 })).toHaveText(`Batch ${batch}`);
        await expect
          .poll(
            () =>
              cards(page).evaluateAll((all) =>
                all
                  .map((block) =>
                    ["[data-short-name]", "[data-room]"].map(
                      (part) => block.querySelector(part)?.textContent,
                    ),
                  )
                  .map(([name, room = ""]) => `${name.replace(/\?$/, "")} ${room}`)
                  .sort(),
              ),
            { message: String(query), intervals: [30] },
          )
          .toEqual(classes.map(({ shortName, room }) => `${shortName} ${room ?? ""}`).sort());
        const [fault] = await faultsOfOneScreen(page);
        if (fault) faults.push(`${query}: ${fault}`);
        weeks++;
      }
    }
  }
  expect(faults).toEqual([]);
  expect(weeks).toBe(254);
});
