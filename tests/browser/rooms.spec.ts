import { workbookOf } from "@/sample/workbook";
import { expect, expectUsable, test, visit } from "../support/browser";
import { setTermTime } from "../support/drop";
import { B3, button, paramsOf, setSampleTime } from "../support/sample";
import { noticesOf, publishFiles, TERM_FILES } from "../support/term-days";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const link = (page, group, name) => region(page, group).getByRole("link", { name });
const heading = (page) => page.getByRole("heading", { level: 1 });

test("before any batch is chosen, rooms are free or in class now or at a chosen time, and each has a week", async ({
  page,
}) => {
  await setSampleTime(page, 1, "11:20");
  await visit(page, "/rooms");
  await page.getByLabel("Campus and term").selectOption("Sector 62 · Sample term");
  await expect(page.getByText("From 7 timetables · 1 class may be missing")).toBeVisible();
  await expect(link(page, "In class", "CL02")).toHaveText("CL02 Until 12:50 pm Database Lab");
  await expect(link(page, "No class until 2:00 pm", "CL01")).toBeVisible();
  await expectUsable(page);

  await button(page, "Saturday").click();
  await page.getByLabel("Time", { exact: true }).fill("10:55");
  await expect(page).toHaveURL(/time=10(:|%3A)55/);
  await page.reload();
  await link(page, "No class until 11:00 am", "CL04").click();
  await expect(heading(page)).toHaveText("CL04");
  await expect(region(page, "Saturday").getByRole("listitem")).toHaveText([
    /Data Structures Lab 9:00–10:50 am.*B4 · Year 2 · Dr. Charlie Sample/,
    /Data Structures Lab 11:00 am–12:50 pm.*B3 · Year 2/,
  ]);
  await expectUsable(page);

  await page.goBack();
  await button(page, "Now").click();
  await button(page, "Teachers").click();
  await page.getByRole("searchbox").fill("delta");
  await expect(link(page, "In class", "Dr. Delta Sample")).toContainText(
    "Until 12:50 pm Database Lab · CL02",
  );
  await expect(page.locator("[data-toasts]")).toContainText("No class for 0 of 1 teacher");
});

test("a sheet that fails to load is named, and a retry brings it; an unknown campus or room says so", async ({
  page,
}) => {
  await page.route("**/sheets/62-2?*", (route) => route.abort());
  await visit(page, "/rooms?at=62&day=Tuesday&time=11:20");
  await expect(page.getByText("Year 2 could not be loaded")).toBeVisible();
  await expect(page.getByText("From 6 timetables")).toBeVisible();
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(link(page, "In class", "CL02")).toBeVisible();

  await visit(page, "/rooms?at=99");
  await expect(page.getByRole("heading", { name: "No timetable here" })).toBeVisible();
  await visit(page, "/lookup?at=62&kind=room&id=ZZ1");
  await expect(page.getByRole("heading", { name: "No such room" })).toBeVisible();
});

test("one search finds a room, teacher, subject or batch by keyboard, and my schedule stays mine", async ({
  page,
}) => {
  await visit(page, B3);
  const field = page.getByRole("combobox", { name: "Subject, batch, room or teacher" });
  async function search(key, query, first) {
    await page.keyboard.press(key);
    await expect(field).toBeFocused();
    await page.keyboard.type(query);
    await expect(page.getByRole("listbox").getByRole("option").first()).toHaveText(first);
  }

  await button(page, "Search").focus();
  await search("Enter", "cl 4", "CL04 Room");
  await expectUsable(page);
  await page.keyboard.press("Escape");
  await expect(button(page, "Search")).toBeFocused();

  for (const [key, query, first, name] of [
    ["/", "foxtrot", /Teacher · FOX/, "Dr. Foxtrot Sample"],
    ["Control+k", "databse sys", /Subject · CS202 · Year 2/, "Database Systems"],
    ["/", "a10", "A10 Batch · Year 2", "A10"],
  ]) {
    await search(key, query, first);
    await page.keyboard.press("Enter");
    await expect(heading(page)).toHaveText(name);
  }
  await expect(region(page, "Monday").getByRole("listitem").first()).toContainText("Probability");
  await page.getByRole("link", { name: "JIIT Timetable" }).click();
  await expect(heading(page)).toContainText("B3");
  await expect.poll(() => paramsOf(page)).toEqual({ term: "SAMPLE", campus: "62", year: "2", batch: "B3" });
});

test("rooms rest on every programme of the sector and on the date, and say which sheets they lack", async ({
  page,
  ownServer,
}) => {
  await publishFiles(ownServer, { ...TERM_FILES, "notices.csv": noticesOf("07/02/2026,follows Monday,,,") });
  const bca =
    "BCA II SEMESTER EVEN 2026\nII SEM\n\nLBCA1(CA101)-G1/ZZZ @ Mon 12, Tue 9\n\nCA101 | 99B11CA101 | Accounts";
  await publishFiles(ownServer, { "bca.xlsx": workbookOf(bca) }, "--campus", "BCA");
  await page.clock.setFixedTime(new Date("2026-02-02T12:10+05:30"));
  await visit(page, `${ownServer.url}/rooms`);
  await expect(link(page, "In class", "G1")).toContainText("Accounts");
  await expect(page.getByText("Not included: B.Tech years 1, 3, 4")).toBeVisible();

  await page.getByLabel("Date", { exact: true }).fill("2026-01-26");
  await expect(page.getByText("Kite Day: no classes")).toBeVisible();
  await expect(region(page, "In class")).toHaveCount(0);
  await expectUsable(page);
  await page.getByLabel("Date", { exact: true }).fill("2026-02-07");
  await expect(page.getByText("Monday's timetable")).toBeVisible();
  await expect(link(page, "In class", "G2")).toContainText("Probability");

  await link(page, "In class", "G2").click();
  await expect(heading(page)).toHaveText("G2");
  await expect(page.getByText(/7 February.*12:10 pm: in class.*Probability/)).toBeVisible();
  await expect(region(page, "Monday")).toContainText("Probability");
  await expect(region(page, "Tuesday")).toHaveCount(0);
});

test("a dropped list of rooms gives a room its floor, and search finds a teacher of the other sector", async ({
  page,
  ownServer,
}) => {
  const other = "B.TECH II SEMESTER EVEN 2026, JIIT-128\nII SEM\n\nLF1(CS101)-101/ZQ @ Mon 9";
  await publishFiles(ownServer, { ...TERM_FILES, "128.xlsx": workbookOf(other, ["ZQ : Dr. Zeta Quill"]) });
  await setTermTime(page);
  await visit(page, `${ownServer.url}/`);
  const labs = "Room,Name,Building,Floor\nG2,Knot Hall,Block-I,II Floor";
  await page
    .locator("input[type=file]")
    .first()
    .setInputFiles({ name: "labs.csv", mimeType: "text/csv", buffer: Buffer.from(labs) });
  await expect(page.getByText("1 room, such as G2")).toBeVisible({ timeout: 60_000 });
  await button(page, "Add the list").click();
  await visit(page, `${ownServer.url}/rooms?in=EVEN26&at=62&day=Monday&time=12:10`);
  await expect(link(page, "In class", "G2")).toContainText("Knot Hall, Block-I, 2nd floor");

  await button(page, "Search").click();
  await page.getByRole("combobox", { name: "Subject, batch, room or teacher" }).fill("quill zeta");
  await page.getByRole("option", { name: /Dr. Zeta Quill.*Sector 128/ }).click();
  await expect(heading(page)).toHaveText("Dr. Zeta Quill");
});
