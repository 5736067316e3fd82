import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  addDays,
  addMonths,
  formatDate,
  halfYearOf,
  indiaNow,
  instantOf,
  startOfWeek,
} from "@/lib/model/date";
import { workbookOf } from "@/sample/workbook";
import { startFileServer } from "../../scripts/file-server.mjs";
import { expect, expectUsable, test, visit } from "../support/browser";
import { downloadBy, fileOf, SECOND_YEAR } from "../support/drop";
import { runCommand } from "../support/run-command";
import { button, card } from "../support/sample";
import { SITE } from "../support/server";

// The inbox goes by the real day, so the term is the next one, whenever this runs.
const NEXT = halfYearOf(addMonths(indiaNow(Date.now()).date, 6));
const MONDAY = startOfWeek(addDays(NEXT.from, 35));
const CONTACTS = ["9876543210", "98765.43211", "alpha@jiit.example"];

const title = `B.TECH ${NEXT.term.startsWith("EVEN") ? "IV SEMESTER EVEN" : "III SEMESTER ODD"} ${NEXT.from.slice(0, 4)}`;
const timetable = (name, room) =>
  fileOf(
    name,
    workbookOf(`${SECOND_YEAR.replace(/.*/, title).replace("TS1", room)}\nCall the office on ${CONTACTS[1]}`),
  );
const event = (summary, date) => ({ summary, start: { date }, end: { date } });
const CALENDAR = JSON.stringify([
  event("Commencement of Classes", addDays(NEXT.from, 7)),
  event("Holiday - Founder's Day", addDays(NEXT.from, 70)),
  event("Classes to be over", addDays(NEXT.from, 120)),
]);
const FACULTY = `Faculty Name,Abbreviation,Department,Mobile,Email
Dr. Alpha Sample,AAA,CSE,${CONTACTS[0]},${CONTACTS[2]}
Dr. Bravo Sample,BBB,Mathematics,,
Dr. Charlie Sample,CCC,CSE,,`;

/** A fork with nothing published: a bare repository, and its site as the first run of the workflow left it. */
async function startFork() {
  const home = mkdtempSync(join(tmpdir(), "timetable-fork-"));
  const at = (...names) => join(home, ...names);
  const git = (folder, ...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], {
      cwd: at(folder),
      encoding: "latin1",
      stdio: "pipe",
      maxBuffer: Infinity,
    });
  function commit(name, content) {
    writeFileSync(at("phone/inbox", name), content);
    git("phone", "add", "--all");
    git("phone", "commit", "--message", "Add files via upload");
    git("phone", "push", "origin", "main");
  }
  git(".", "init", "--bare", "--initial-branch=main", "origin");
  git(".", "init", "--initial-branch=main", "phone");
  git("phone", "remote", "add", "origin", at("origin"));
  cpSync(".gitignore", at("phone/.gitignore"));
  mkdirSync(at("phone/inbox"));
  commit("README.md", "The inbox");
  cpSync(SITE.folder, at("site"), { recursive: true });
  const host = await startFileServer(at("site"), SITE.base);

  return {
    url: host.url,
    /** Commits the file to the inbox, runs the workflow's command in a fresh clone, and gives its summary. */
    async upload(path) {
      git("phone", "pull", "origin", "main");
      commit("publish.json", readFileSync(path));
      rmSync(at("runner"), { recursive: true, force: true });
      git(".", "clone", "--depth=1", `file://${at("origin")}`, "runner");
      const env = { ...process.env, TIMETABLE_DATA: "", SITE_URL: host.url };
      const args = ["inbox", "--site", at("site"), `--live=${host.url}`];
      const { status, stdout, stderr } = await runCommand(args, {
        cwd: at("runner"),
        env,
        maxBuffer: Infinity,
      });
      expect(status, stdout + stderr).toBe(0);
      return stdout;
    },
    /** Every object that was ever pushed, uncompressed. */
    history: () => git("origin", "cat-file", "--batch-all-objects", "--batch"),
    stop() {
      host.stop();
      rmSync(home, { recursive: true });
    },
  };
}

const choose = (page, ...files) => page.getByLabel("Choose the university's files").setInputFiles(files);
const fileCard = (page, name) => page.getByRole("region", { name, exact: true });
// The first waits for Python to boot.
const expectStatus = (scope, status) =>
  expect(scope.getByText(status, { exact: true })).toBeVisible({ timeout: 90_000 });

test.use({ realClock: true, viewport: { width: 360, height: 640 } });

test(
  "a volunteer publishes a term and an update from the page, and a student sees the change",
  { tag: "@site" },
  async ({ page, browser }) => {
    // Each upload builds the site.
    test.setTimeout(1_200_000);
    const fork = await startFork();
    const phone = await browser.newContext({
      viewport: { width: 1280, height: 900 },
      serviceWorkers: "block",
    });
    try {
      await visit(page, `${fork.url}/more/`);
      await page.getByRole("link", { name: "publish a timetable" }).click();
      await choose(
        page,
        timetable("sem.xlsx", "TS1"),
        fileOf("calendar.json", CALENDAR),
        fileOf("faculty.csv", FACULTY),
      );
      await expectStatus(fileCard(page, "sem.xlsx"), "Ready");
      await expect(fileCard(page, "sem.xlsx")).toContainText("New, from the term's start");
      await expect(fileCard(page, "faculty.csv")).toContainText("e-mail addresses are left out");
      const first = await downloadBy(page, "Save the clean file");
      await expect(page.getByRole("link", { name: "Upload it on GitHub" })).toHaveAttribute(
        "href",
        "https://github.com/volunteer/timetable/upload/main/inbox",
      );
      expect(await fork.upload(first)).toMatch(/^\| Nothing needs doing/);

      await phone.clock.setSystemTime(instantOf(MONDAY, "07:00"));
      const student = await phone.newPage();
      await visit(student, `${fork.url}/week/${NEXT.term}/62/2/B1/`);
      await expect(card(student, "Thursday", "Algorithms")).toContainText("TS1");

      await visit(page, `${fork.url}/publish/`);
      await choose(page, timetable("update.xlsx", "TS7"));
      const update = fileCard(page, "update.xlsx");
      await expectStatus(update, "Ready");
      await update.getByText("Change where it goes, or from when").click();
      await update.getByLabel("Holds from").fill(MONDAY);
      await button(update, "Use this answer").click();
      await expect(update).toContainText(`An update, from ${formatDate(MONDAY)}: 1 class changed.For B1.`);
      await button(update, "See a batch's week").click();
      await expect(page.getByRole("dialog")).toContainText("TS1 → TS7");
      await page.getByLabel("Batch").selectOption("B10");
      await expect(page.getByRole("dialog")).toContainText("Nothing changes for B10");
      await button(page, "Close").click();
      await button(page, "Write a notice").click();
      await button(page, "A few words").click();
      await page.getByLabel("Date", { exact: true }).fill(addDays(MONDAY, 1));
      await page.getByLabel("Note", { exact: true }).fill('Bring your "lab" files, signed');
      await button(page, "Add the notice").click();
      await expect(page.getByRole("heading", { name: "Publish 2 files" })).toBeVisible();
      expect(await fork.upload(await downloadBy(page, "Save the clean file"))).toMatch(
        /^\| Nothing needs doing/,
      );

      await visit(student, `${fork.url}/`);
      await expect(card(student, "Thursday", "Algorithms")).toContainText("TS7");
      await expect(student.locator("#page")).toContainText('Bring your "lab" files, signed');

      const history = fork.history();
      expect(history).toContain("Dr. Alpha Sample");
      expect(CONTACTS.filter((contact) => history.includes(contact))).toEqual([]);
    } finally {
      await phone.close();
      fork.stop();
    }
  },
);

test(
  "the Publish page asks, holds and refuses file by file, and leaves my own data alone",
  { tag: "@site" },
  async ({ page }) => {
    test.setTimeout(240_000);
    const stored = () => page.evaluate(async () => [{ ...localStorage }, await indexedDB.databases()]);
    await visit(page, "/publish/");
    await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).toContain(":terms:");
    const before = await stored();
    const guesses = ["Mon 9", "Tue 9", "Wed 9", "Thu 9", "Fri 9"].map(
      (slot) => `L-18B11CI211 23A14,23A15 (ABC) LT1 @ ${slot}`,
    );
    await choose(
      page,
      fileOf("untitled.xlsx", workbookOf(SECOND_YEAR.replace(/.*\n.*/, "TIME TABLE EVEN 2026\nSheet1"))),
      fileOf("strange.xlsx", workbookOf(`B.TECH VI SEMESTER EVEN 2026\nVI\n\n${guesses.join("\n")}`)),
      fileOf("photo.png", Buffer.from("\x89PNG\r\n\x1a\n", "latin1")),
    );
    const [untitled, strange] = [fileCard(page, "untitled.xlsx"), fileCard(page, "strange.xlsx")];
    await expectStatus(untitled, "Needs an answer");
    await expect(strange).toContainText("Held");
    await expect(strange).toContainText("is mostly guesses");
    await expectStatus(fileCard(page, "photo.png"), "Can't be used");
    await expect(button(page, "Save the clean file")).toHaveCount(0);
    await expectUsable(page);

    await button(untitled, "Year 2").click();
    await button(untitled, "Use this answer").click();
    await expectStatus(untitled, "Ready");
    await expect(page.getByText("Not included: strange.xlsx, photo.png")).toBeVisible();
    await button(strange, "Take it anyway").click();
    await expectStatus(strange, "Ready");
    const { files } = JSON.parse(readFileSync(await downloadBy(page, "Save the clean file"), "utf8"));
    expect(files.map(({ name, answers }) => [name, answers])).toEqual([
      ["untitled.xlsx", { year: 2 }],
      ["strange.xlsx", { anyway: ["guesses"] }],
    ]);
    await expectUsable(page);
    await button(untitled, "See a batch's week").click();
    await button(page.getByRole("dialog"), "All").click();
    await expect(page.getByRole("dialog")).toContainText("Algorithms Lab");
    await expectUsable(page);
    await button(page, "Close").click();

    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], "calendar.json"));
      return transfer;
    }, CALENDAR);
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await expectStatus(fileCard(page, "calendar.json"), "Ready");
    expect(await stored()).toEqual(before);
  },
);
