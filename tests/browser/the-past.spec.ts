import { readFileSync } from "node:fs";
import { addDays, formatDate, indiaNow, startOfWeek } from "@/lib/model/date";
import { cards, expect, expectUsable, test, visit } from "../support/browser";
import { TERM } from "../support/dated-fixtures";
import { B1, downloadBy, publishSheet, SECOND_YEAR } from "../support/drop";
import { B3, openExport, seed } from "../support/exporting";
import { button, card } from "../support/sample";

const LECTURE = "Database Systems";
const at = (page, time) => page.clock.setFixedTime(new Date(`${time}+05:30`));
const subject = (page) => page.getByRole("button", { name: /Database Systems, lectures/ });

async function markAllPresent(page) {
  await visit(page, `/attendance${B3}`);
  await page.getByLabel("Present unless I say otherwise").uncheck();
  await button(page, "Turn attendance on").click();
  await page.getByRole("button", { name: "Mark", exact: true }).click();
  await button(page, "All present").click();
}

async function expectCount(page, count) {
  await subject(page).click();
  await expect(page.getByRole("dialog")).toContainText(`You marked ${count}`);
}

test("a lecture moved every week leaves January and its marks alone, and Ctrl-Z takes back a mark", async ({
  page,
}) => {
  await at(page, "2026-01-12T18:00");
  await seed(page, { dates: TERM });
  await markAllPresent(page);
  await button(page.getByRole("group", { name: /^Database Systems/ }), "Absent").click();
  await page.keyboard.press("Escape");
  await expect(subject(page)).toContainText(/ 0%/);
  await page.keyboard.press("Control+z");
  await expect(subject(page)).toContainText("100%");

  await at(page, "2026-02-23T08:00");
  await visit(page, "/");
  await card(page, "Monday", LECTURE).click();
  await button(page, "Edit or move").click();
  await expect(button(page, "From today")).toHaveAttribute("aria-pressed", "true");
  for (const name of ["Saturday", "Save"])
    await button(page.getByRole("dialog", { name: "Edit class" }), name).click();
  await expect(card(page, "Saturday", LECTURE)).toBeVisible();
  await expect(card(page, "Monday", LECTURE)).toHaveCount(0);
  await visit(page, `/timeline${B3}&date=2026-01-12`);
  await expect(card(page, "Monday", LECTURE)).toBeVisible();
  await expect(card(page, "Saturday", LECTURE)).toHaveCount(0);
  await visit(page, "/attendance");
  await expectCount(page, "1 of 1");
});

test("a day that is marked and then swapped asks which classes were held", async ({ page }) => {
  await at(page, "2026-01-12T18:00");
  await seed(page, { dates: TERM });
  await markAllPresent(page);
  await visit(page, "/calendar");
  await page.getByLabel("Academic calendar or exam schedule").setInputFiles({
    name: "notices.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("date,what,note\n12-01-2026,follows Tuesday,"),
  });
  await button(page.getByRole("dialog"), "Save").click();
  await visit(page, "/attendance");
  await expect(page.getByText("Mon 12 Jan now follows Tuesday's timetable")).toBeVisible();
  await expectUsable(page);
  await button(page, "Monday's, as I marked").click();
  await expect(page.getByText("Which classes were held?")).toHaveCount(0);
  await expectCount(page, "1 of 1");
});

test("a revision that holds from Monday is in Saturday's Next, with a notice, and in Sunday's export", async ({
  page,
  ownServer,
}) => {
  // The server goes by the real day, and the term has no name that would say when it is taught.
  const monday = startOfWeek(addDays(indiaNow(Date.now()).date, 14));
  await publishSheet(ownServer, SECOND_YEAR, "--term", "NOW");
  await publishSheet(
    ownServer,
    SECOND_YEAR.replace("Wed 9, Fri 9", "Mon 9, Fri 9"),
    "--term",
    "NOW",
    "--date",
    monday,
  );
  await at(page, `${addDays(monday, -2)}T20:00`);
  await visit(page, `${ownServer.url}/${B1.replace("EVEN26", "NOW")}`);
  await expect(page.getByText(`Your timetable changes on ${formatDate(monday, "weekday")}`)).toBeVisible();
  await expect(page.getByRole("region", { name: "Now and next" })).toContainText(
    /Next · Monday Algorithms.*9:00/,
  );
  await at(page, `${addDays(monday, -1)}T12:00`);
  await visit(page, ownServer.url);
  await expect(cards(page, "Monday").first()).toContainText("Algorithms");
  await openExport(page);
  const text = readFileSync(await downloadBy(page, /^CSV/), "utf8");
  expect(text).toMatch(/Monday\W+09:00\W+09:50\W+Algorithms/);
});

test("a change link that is passed on from the address bar holds no picks, and lands in my own week", async ({
  page,
  context,
}) => {
  await at(page, "2026-01-12T08:00");
  await seed(page, { dates: TERM });
  await visit(page, `/${B3}`);
  await card(page, "Monday", LECTURE).click();
  await button(page, "Cancel class").click();
  await card(page, "Monday", LECTURE).click();
  await button(page.getByRole("dialog"), "Send to my class").click();
  const field = page.getByRole("textbox", { name: "Link" });
  await expect(field).toHaveValue(/change.*#/);
  const link = await field.inputValue();
  await page.keyboard.press("Escape");
  await button(page.getByRole("dialog"), "Put it back").click();

  const tab = await context.newPage();
  await visit(tab, link.replace("#", `${B3}&selectedSubjects=HS213#`));
  await button(tab, "Add to my week").click();
  await expect(tab).toHaveURL(link);
  await expect(card(page, "Monday", LECTURE)).toContainText("Cancelled");
});
