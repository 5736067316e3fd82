import { expect, expectAccessible, expectNoSidewaysScroll, PHONE, test, visit } from "../support/browser";
import { dropMyWeek, fileOf, setTermTime } from "../support/drop";
import { RuledPdf } from "../support/ruled-pdf";
import { workbook } from "../support/workbook";

test.use(PHONE);

async function visitWithMyWeek(page, path) {
  await setTermTime(page);
  await dropMyWeek(page);
  await visit(page, path);
}

const open = (page, name, content) =>
  page.getByLabel("Academic calendar or exam schedule").setInputFiles(fileOf(name, content));
const papers = (page) => page.locator("#page").getByRole("listitem");

test("pasted rows are shown as understood, can be mended, and add to my exams", async ({ page }) => {
  await visitWithMyWeek(page, "/exams");
  const paste = page.getByRole("link", { name: "Text or a photo" });
  const rows = page.getByLabel("Paste a message");
  const check = page.getByRole("button", { name: /^Check \d exam/ });
  const understood = page.getByRole("dialog", { name: "Add these exams?" });
  const exams = page.getByRole("link", { name: "Exams", exact: true });
  await paste.click();
  await rows.fill("05/11/2026\t10 AM\tAlgorithms\n05/12/2026\t10 AM\tProbability");
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    "Row 1 (Algorithms) has the date “05/11/2026”, which could be 5 Nov 2026 or 11 May 2026",
  );
  await expectAccessible(page);

  const text =
    "11 May\t10 AM\t99B11CS201\tAlgorithms\n\t2.30-4.30 PM\t99B11MA201\tProbability\nTBA\t10 AM\t99B12HS211\tPsychology";
  await rows.fill(text);
  await check.click();
  await expect(understood).toContainText("Row 3 (Psychology) was left out");
  await expect(understood).toContainText(/Papers: 2 new.*Mon 11 May · 2:30–4:30 pm\s*Probability/);
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await understood.getByRole("button", { name: "Close" }).click();
  await expect(rows).toHaveValue(text);
  await check.click();
  await understood.getByRole("button", { name: "Save", exact: true }).click();
  await expect(rows).toHaveValue("");
  await exams.click();
  await expect(papers(page)).toHaveText([/Algorithms.*10:00 am/, /Probability.*2:30–4:30 pm/]);

  await paste.click();
  await rows.fill("13 May 2026 9 am 99B11CS201");
  await check.click();
  await expect(understood).toContainText("Papers: 1 changed");
  await understood.getByRole("button", { name: "Save", exact: true }).click();
  await exams.click();
  await expect(papers(page)).toHaveText([/Probability/, /Algorithms.*9:00 am/]);
});

test("a date sheet opens from a workbook or a CSV, and another table is refused", async ({ page }) => {
  await visitWithMyWeek(page, "/exams");
  const save = page.getByRole("button", { name: "Save", exact: true });
  await open(page, "staff.csv", "Initials,Name\nAV,Asha Verma");
  await expect(page.locator("#page").getByRole("alert")).toContainText(
    "staff.csv is not an academic calendar, a date sheet or a table of notices",
  );
  const rows = [
    ["Date", "10:00 AM", "2:30 PM"],
    ["11-05-2026", "99B11CS201 Algorithms", ""],
  ];
  await open(page, "t3.xlsx", workbook({ rows }));
  await save.click();
  await open(page, "more.csv", "Subject;Date;Time\nProbability;12.05.2026;14:30");
  await save.click();
  await expect(papers(page)).toHaveText([/Algorithms.*10:00 am/, /Probability.*2:30 pm/]);
});

test("a calendar opens from a PDF, with a warning only if it is for other students", async ({ page }) => {
  const calendarFor = (students) => {
    const pdf = new RuledPdf().row(0, ["Event", "Date"]);
    pdf.doc.text(`Academic Calendar 2025-26 (${students})`, 60, 40);
    pdf.row(1, ["Commencement of classes", "5 Jan 2026"]).row(2, ["Classes to be over", "8 May 2026"]);
    return pdf.row(3, ["T1 Examination", "10 - 14 Feb 2026"]).bytes();
  };
  await visitWithMyWeek(page, "/calendar");
  await expect(page.getByRole("link", { name: "Text or a photo" })).toHaveCount(0);
  const dialog = page.getByRole("dialog");
  await open(page, "mba.pdf", calendarFor("MBA Semester 4"));
  await expect(dialog).toContainText(/This calendar is for MBA Semester 4\s*Yours is Year 2 · Sector 62/);
  await dialog.getByRole("button", { name: "Close" }).click();

  await open(page, "mine.pdf", calendarFor("B.Tech second year"));
  await expect(dialog).toContainText("5 Jan – 8 May 2026");
  await expect(dialog).not.toContainText("This calendar is for");
  await dialog.getByRole("button", { name: "Save", exact: true }).click();
  await expect(papers(page)).toHaveText([/T1 exams.*10–14 Feb/]);
});
