import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { ACTIONS } from "@/lib/terms/import/inbox";
import { encodeCleanFile } from "@/lib/terms/judge/clean-file";
import { readBytes } from "@/lib/terms/judge/read-upload";
import { commandIn, csvSheet } from "@/tests/support/cli";
import { engine, isolateData } from "@/tests/support/terms";

const paths = isolateData();
const { cli, save } = commandIn(paths);
const at = (name) => join(paths.home, name);
const git = (folder, ...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], {
    cwd: at(folder),
    encoding: "utf8",
    stdio: "pipe",
  });
const filesOn = (branch) =>
  git("origin", "ls-tree", "-r", "-z", "--name-only", branch).split("\0").filter(Boolean);
const inbox = () => filesOn("main").filter((name) => name.startsWith("inbox/") && name !== "inbox/README.md");
const terms = () => filesOn("published-terms").flatMap((name) => /^(\w+)\/term\.json$/.exec(name)?.[1] ?? []);
const manifest = () => JSON.parse(git("origin", "show", "published-terms:EVEN26/term.json"));
/** Each sheet's files, the oldest revision first. */
const revisions = () =>
  Object.fromEntries(
    manifest().sheets.map((sheet) => [
      sheet.id,
      [...sheet.earlier, sheet].map(({ origin }) => origin.fileName),
    ]),
  );

/** As github.com does: a commit on the branch. */
function upload(files) {
  git("phone", "pull", "origin", "main");
  for (const [name, content] of Object.entries(files)) save(`phone/inbox/${name}`, content);
  git("phone", "add", "--all");
  git("phone", "commit", "--message", "Add files via upload");
  git("phone", "push", "origin", "main");
}

/** As the workflow does: in a fresh clone. */
async function runWorkflow(args = [], { meanwhile = () => {}, settings = {} } = {}) {
  rmSync(at("runner"), { recursive: true, force: true });
  git(".", "clone", "--depth=1", `file://${at("origin")}`, "runner");
  meanwhile();
  writeFileSync(at("summary"), "");
  const env = { ...process.env, TIMETABLE_DATA: "", GITHUB_STEP_SUMMARY: at("summary"), ...settings };
  const result = await cli(["inbox", "--do=", "--term=", ...args], { cwd: at("runner"), env });
  return { ...result, summary: readFileSync(at("summary"), "utf8") };
}

// An upload's name gives its date, since a revision of a term that has ended would be held.
const inRoom = (room, title?) => csvSheet([[`LA1,A2(CS211)-${room}/AB`, "LA3(MA211)-G9/CD"]], title);
const PHOTO = Buffer.from("\x89PNG", "latin1");

beforeEach(async () => {
  git(".", "init", "--bare", "--initial-branch=main", "origin");
  git(".", "init", "--initial-branch=main", "phone");
  git("phone", "remote", "add", "origin", at("origin"));
  save("phone/.gitignore", readFileSync(".gitignore"));
  save("phone/inbox/README.md", "The inbox");
  git("phone", "add", "--all");
  git("phone", "commit", "--message", "Fork");
  git("phone", "push", "origin", "main");
});

describe("with a term published", () => {
  beforeEach(async () => {
    upload({ "iv.csv": inRoom("G1") });
    expect(await runWorkflow()).toMatchObject({
      status: 0,
      summary: expect.stringMatching(
        /^<h3>Nothing needs doing<[^]*Timetable · Year 2 · Sector 62 · Even 2026/,
      ),
    });
  });

  test("going back takes the last upload and names it, once for a run and its re-run", async () => {
    expect([filesOn("main"), terms()]).toEqual([[".gitignore", "inbox/README.md"], ["EVEN26"]]);
    upload({ "2099-02-17 ahead.csv": inRoom("G2") });
    expect((await runWorkflow()).summary).toMatch(/from 17 Feb 2099.*<summary>Changed for A1, A2</);
    upload({ "2026-02-01 wrong.csv": inRoom("G3") });
    await runWorkflow();
    const goBack = ["--do=go back one revision", "--term=EVEN26", "--sheet=62-2"];
    const settings = { GITHUB_RUN_ID: "7" };
    expect((await runWorkflow(goBack, { settings })).summary).toContain(
      "its last upload, 2026-02-01 wrong.csv",
    );
    expect(await runWorkflow(goBack, { settings })).toMatchObject({ status: 0 });
    expect(revisions()).toEqual({ "62-2": ["iv.csv", "2099-02-17 ahead.csv"] });
  });

  test("with no sheet named, going back undoes the whole of the last upload", async () => {
    upload({ "2026-02-17 iv.csv": inRoom("G2"), "notices.csv": "date,what\n05-02-2026,holiday" });
    await runWorkflow();
    const { calendarRevision } = manifest();
    const { summary } = await runWorkflow(["--do=go back one revision"]);
    expect(summary).toMatch(/Undid the last upload.*2026-02-17 iv\.csv.*notices\.csv/);
    expect([revisions(), manifest().calendar]).toEqual([{ "62-2": ["iv.csv"] }, undefined]);
    expect(manifest().calendarRevision).toBeGreaterThan(calendarRevision + 1);
  });

  test("the whole term is not withdrawn with a campus and year filled in", async () => {
    const whole = ["--do=withdraw the whole term", "--term=EVEN26"];
    const { status, summary } = await runWorkflow([...whole, "--campus=62", "--year=2"]);
    expect([status, summary, terms()]).toEqual([
      1,
      expect.stringContaining("takes no campus or year"),
      ["EVEN26"],
    ]);
    expect([(await runWorkflow(whole)).status, terms()]).toEqual([0, []]);
  });

  test("a good file beside a photo is published, and the photo is named until it is discarded", async () => {
    upload({ "photo.png": PHOTO, "2026-02-17 iv.csv": inRoom("G2") });
    const { status, summary } = await runWorkflow();
    expect([status, revisions()["62-2"].length, inbox()]).toEqual([1, 2, ["inbox/refused/photo.png"]]);
    expect(summary).toMatch(/^<h3>Needs doing<\/h3><ul><li>photo\.png<ul><li>This is a picture/);
    upload({ "2026-02-18 iv.csv": inRoom("G3") });
    expect(await runWorkflow()).toMatchObject({
      status: 0,
      summary: expect.stringMatching(/Waiting in.*photo\.png/),
    });
    expect((await runWorkflow(["--do=discard a waiting file"])).summary).toMatch(
      /Nothing needs doing[^]*Discarded photo/,
    );
    expect(inbox()).toEqual([]);
  });

  test("an answer, and taking a file anyway, apply to one file of a clean file", async () => {
    const originals = {
      "vi.csv": inRoom("G5", "B.TECH VI SEMESTER EVEN 2026"),
      "bare.csv": inRoom("G6", "B.TECH EVEN 2026"),
      "late.csv": inRoom("G2"),
    };
    const uploads = [];
    for (const [name, text] of Object.entries(originals))
      uploads.push((await readBytes(engine, name, Buffer.from(text)))[0].upload);
    upload({ "clean.json": encodeCleanFile(uploads) });
    expect((await runWorkflow()).summary).toMatch(
      /bare\.csv\.json.*gives no year.*late\.csv\.json.*Held.*which ended/,
    );
    const again = ["--do=try the refused upload again", "--year=4"];
    expect(await runWorkflow(again)).toMatchObject({
      status: 1,
      summary: expect.stringContaining("applies to one file"),
    });
    await runWorkflow([...again, "--file=bare.csv.json"]);
    expect(inbox()).toEqual(["inbox/refused/late.csv.json"]);
    expect((await runWorkflow(["--do=publish the held file anyway"])).status).toBe(0);
    expect(revisions()).toEqual({ "62-2": ["iv.csv", "late.csv"], "62-3": ["vi.csv"], "62-4": ["bare.csv"] });
  });

  test("contact details in an original are the first thing said", async () => {
    upload({ "2026-02-17 iv.csv": `${inRoom("G2")}\n\nCall 9876 543 210` });
    expect((await runWorkflow()).summary).toMatch(/^<h3>Contact details were uploaded<.*2026-02-17 iv\.csv/);
    expect(git("origin", "log", "--patch", "published-terms")).not.toContain("543 210");
  });

  test.skipIf(process.platform === "win32")(
    "a file's name is only text, and a link is not followed",
    async () => {
      save("elsewhere.csv", inRoom("G7"));
      symlinkSync(at("elsewhere.csv"), at("phone/inbox/link.csv"));
      upload({ "--term $(touch made) <b>[x](y) @you\n::error::.csv": inRoom("G2") });
      const held = await runWorkflow();
      const { status, summary, stdout, stderr } = await runWorkflow(["--do=publish the held file anyway"]);
      expect([held.status, status]).toEqual([1, 0]);
      expect(summary).toContain("--term $(touch made) &#60;b&#62;&#91;x&#93;(y) &#64;you ::error::.csv");
      expect(summary).toMatch(/Left out.*link\.csv/);
      expect([held.stdout, held.stderr, stdout, stderr].join("\n")).not.toMatch(/^\s*::/m);
      expect(git("runner", "status", "--porcelain")).toBe("");
    },
  );

  test("a file that is uploaded again during its run is published by the next", async () => {
    upload({ "2026-02-17 iv.csv": "Dear students,\nhello" });
    await runWorkflow([], { meanwhile: () => upload({ "2026-02-17 iv.csv": inRoom("G2") }) });
    expect(inbox()).toEqual(["inbox/2026-02-17 iv.csv"]);
    expect([(await runWorkflow()).status, revisions()["62-2"].length, inbox()]).toEqual([0, 2, []]);
  });

  test("a term that vanishes from the branch stops the site, until it is withdrawn", async () => {
    git(".", "clone", "--branch=published-terms", "origin", "by-hand");
    git("by-hand", "rm", "-r", "EVEN26");
    git("by-hand", "commit", "--message", "Oops");
    git("by-hand", "push");
    expect(await runWorkflow(["--site=out"])).toMatchObject({
      status: 1,
      summary: expect.stringContaining("would lose EVEN26"),
    });
    expect((await runWorkflow(["--do=withdraw the whole term", "--term=EVEN26"])).status).toBe(0);
  });
});

describe("a fork of the first release", () => {
  const discardCommits = () => git("phone", "push", "--force", "origin", "main~1:main");
  beforeEach(() => {
    cpSync("tests/unit/released/samples/fe6fe85/term", at("phone/timetable-data"), { recursive: true });
    git("phone", "add", "--force", "timetable-data");
    git("phone", "commit", "--message", "Publish the uploads to EVEN26");
    git("phone", "push", "origin", "main");
  });

  test("moves its terms over, and keeps them when its commits are discarded", async () => {
    expect((await runWorkflow()).summary).toContain("Moved EVEN26 to the branch published-terms");
    expect([filesOn("main"), terms()]).toEqual([[".gitignore", "inbox/README.md"], ["EVEN26"]]);
    discardCommits();
    expect(await runWorkflow()).toMatchObject({
      status: 0,
      summary: expect.stringContaining("<summary>EVEN26<"),
    });
  });

  test("finds its terms in the commit that the update itself discarded", async () => {
    save("event.json", JSON.stringify({ before: git("phone", "rev-parse", "main").trim() }));
    discardCommits();
    const { status } = await runWorkflow([], { settings: { GITHUB_EVENT_PATH: at("event.json") } });
    expect([status, terms()]).toEqual([0, ["EVEN26"]]);
  });

  test("does not replace a live site whose terms it cannot find", async () => {
    discardCommits();
    const list = JSON.stringify({ terms: [{ id: "EVEN26", sample: false, sheets: [] }] });
    const site = createServer((_, response) => response.end(list)).listen(0, "127.0.0.1");
    await once(site, "listening");
    const result = await runWorkflow(["--site=out", `--live=http://127.0.0.1:${site.address().port}`]);
    site.close();
    expect(result).toMatchObject({ status: 1, summary: expect.stringContaining("would lose EVEN26") });
  });
});

test("the workflow's menu has the command's actions", () => {
  const [, menu] = /options:\n((?: +- .*\n)+)/.exec(readFileSync(".github/workflows/publish.yml", "utf8"));
  expect(
    menu
      .trim()
      .split(/\s*^ *- /m)
      .filter(Boolean),
  ).toEqual(Object.keys(ACTIONS));
});
