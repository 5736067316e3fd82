import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cards, expect, expectUsable, test, visit } from "../support/browser";
import { B1, downloadBy, publishSheet, SECOND_YEAR, setTermTime } from "../support/drop";
import { card } from "../support/sample";
import { startServer } from "../support/server";

test.beforeEach(({ page }) => setTermTime(page));

test("a week says from when its timetable holds, and a wrong class is reported with its cell", async ({
  page,
}) => {
  const server = await startServer({ REPORT_TO: "office@example.org" });
  await publishSheet(server, SECOND_YEAR);
  await publishSheet(server, SECOND_YEAR.replace("TS1", "TS7"), "--date", "2026-01-20");
  await visit(page, `${server.url}/${B1}`);
  await expect(page.getByText("Timetable as of 20 January")).toBeVisible();
  await card(page, "Thursday", "Algorithms").click();
  const address = new URL(
    await page.getByRole("link", { name: "Report a wrong class" }).getAttribute("href"),
  );
  expect([address.protocol, address.pathname]).toEqual(["mailto:", "office@example.org"]);
  expect(address.searchParams.get("body")).toMatch(/Cell [A-Z]\d+: TB1\(CS201\)-TS7\/AAA/);
  await server.stop();
});

test("the review page lists a double booking, opens its cells, and saves the list", async ({
  page,
  ownServer,
}) => {
  await publishSheet(ownServer, SECOND_YEAR.replace("TS2/AAA @ Thu 11", "TS2/AAA @ Wed 9"));
  await visit(page, `${ownServer.url}/review${B1}`);
  await page.getByText(/problems? in this timetable/).click();
  const batches = page.getByRole("region", { name: "Batches booked twice" });
  await expect(batches).toContainText("B10, Wednesday 09:00");
  await expectUsable(page);
  expect(readFileSync(await downloadBy(page, "Save as CSV"), "utf8")).toContain("B10, Wednesday 09:00");
  await batches.getByRole("button").first().click();
  await expect(page.getByRole("dialog", { name: /^Cell .* Wednesday/ })).toContainText("B10(CS201)");
});

test("a damaged term says so, and no older term's week stands in", async ({ page, ownServer }) => {
  await publishSheet(ownServer, SECOND_YEAR, "--term", "ODD25");
  await publishSheet(ownServer, SECOND_YEAR);
  writeFileSync(join(ownServer.folder, "data/EVEN26/term.json"), "{");
  await visit(page, `${ownServer.url}/?campus=62&year=2&batch=B1`);
  await expect(page.getByText("The timetable of Even 2026 cannot be read just now")).toBeVisible();
  await expect(cards(page)).toHaveCount(0);
});
