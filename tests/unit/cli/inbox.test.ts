import { execFileSync } from "node:child_process";
import { readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "vitest";
import { ACTIONS } from "@/lib/terms/import/inbox";
import { commandIn, csvSheet } from "@/tests/support/cli";
import { isolateData } from "@/tests/support/terms";

const paths = isolateData();
const { cli, save } = commandIn(paths);
const at = (name) => join(paths.home, name);
const git = (folder, ...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], {
    cwd: at(folder),
    encoding: "utf8",
    stdio: "pipe",
  });
const pushed = () => git("origin", "ls-tree", "-r", "-z", "--name-only", "main").split("\0").filter(Boolean);
const termTree = () => git("origin", "ls-tree", "main", "timetable-data");

/** As github.com does: a commit on the branch. */
function upload(files) {
  git("phone", "pull", "origin", "main");
  for (const [name, content] of Object.entries(files)) save(`phone/inbox/${name}`, content);
  git("phone", "add", "--all");
  git("phone", "commit", "--message", "Add files via upload");
  git("phone", "push", "origin", "main");
}

/** As the workflow does: in a fresh clone. */
async function runWorkflow(args = [], meanwhile = () => {}) {
  rmSync(at("runner"), { recursive: true, force: true });
  git(".", "clone", "origin", "runner");
  meanwhile();
  writeFileSync(at("summary"), "");
  const env = { ...process.env, TIMETABLE_DATA: "", GITHUB_STEP_SUMMARY: at("summary") };
  const result = await cli(["inbox", "--do=", "--term=", ...args], { cwd: at("runner"), env });
  return { ...result, summary: readFileSync(at("summary"), "utf8") };
}

const inRoom = (room) => csvSheet([[`LA1,A2(CS211)-${room}/AB`, "LA3(MA211)-G9/CD"]]);

beforeEach(async () => {
  git(".", "init", "--bare", "--initial-branch=main", "origin");
  git(".", "init", "--initial-branch=main", "phone");
  git("phone", "remote", "add", "origin", at("origin"));
  save("phone/.gitignore", readFileSync(".gitignore"));
  save("phone/inbox/README.md", "The inbox");
  git("phone", "add", "--all");
  git("phone", "commit", "--message", "Fork");
  git("phone", "push", "origin", "main");
  upload({ "iv.csv": inRoom("G1") });
  expect(await runWorkflow()).toMatchObject({
    status: 0,
    summary: expect.stringContaining("Timetable · Year 2 · Sector 62 · Even 2026"),
  });
});

test("an upload is published, committed and removed; a revision says whose classes changed", async () => {
  expect(pushed().filter((name) => !/\/[0-9a-f]{20}\.json$/.test(name))).toEqual([
    ".gitignore",
    "inbox/README.md",
    "timetable-data/EVEN26/term.json",
  ]);
  upload({ "2026-02-17 iv.csv": inRoom("G2") });
  const { summary } = await runWorkflow();
  expect(summary).toContain("<summary>Changed for A1, A2</summary>");
  expect(summary).toContain("from 17 Feb 2026");
  expect(
    (await runWorkflow(["--do=go back one revision", "--term=EVEN26", "--sheet=62-2"])).summary,
  ).toContain("The one before holds again");
  expect(JSON.parse(git("origin", "show", "main:timetable-data/EVEN26/term.json")).sheets[0].earlier).toEqual(
    [],
  );
  await runWorkflow(["--do=withdraw the whole term", "--term=EVEN26"]);
  expect(termTree()).toBe("");
});

test("a bad upload is named with its cause, changes nothing, and does not stop the next", async () => {
  const before = termTree();
  upload({ "notes.csv": "Dear students,\nhello", "iv.csv": inRoom("G2") });
  const { status, summary } = await runWorkflow();
  expect([status, termTree()]).toEqual([1, before]);
  expect(summary).toMatch(/Nothing was published.*<li>notes\.csv<ul><li>This is none of the documents/);
  expect(pushed()).toContain("inbox/refused/notes.csv");
  upload({ "iv.csv": inRoom("G2") });
  expect((await runWorkflow()).status).toBe(0);
  expect(pushed().filter((name) => name.startsWith("inbox"))).toEqual(["inbox/README.md"]);
});

test("a sheet whose title gives no term is published by trying it again with one", async () => {
  upload({ "vi.csv": csvSheet([["LA1(CS311)-G1/AB"]], "B.TECH VI SEMESTER") });
  expect((await runWorkflow()).summary).toContain("gives no term");
  const { status, summary } = await runWorkflow(["--do=try the refused upload again", "--term=EVEN26"]);
  expect([status, summary]).toEqual([0, expect.stringContaining("Sheet 62-3")]);
});

test.skipIf(process.platform === "win32")(
  "a file's name is only text, and a link is not followed",
  async () => {
    save("elsewhere.csv", inRoom("G7"));
    symlinkSync(at("elsewhere.csv"), at("phone/inbox/link.csv"));
    upload({ "--term $(touch made) <b>[x](y) @you\n::error::.csv": inRoom("G2") });
    const { status, summary, stdout, stderr } = await runWorkflow();
    expect(status).toBe(0);
    expect(summary).toContain("--term $(touch made) &#60;b&#62;&#91;x&#93;(y) &#64;you ::error::.csv");
    expect(summary).toMatch(/Left out.*link\.csv/);
    expect(stdout + stderr).not.toMatch(/^\s*::/m);
    expect(git("runner", "status", "--porcelain")).toBe("");
  },
);

test("an upload that arrives during a run is kept for the next", async () => {
  upload({ "iv.csv": inRoom("G2") });
  expect((await runWorkflow([], () => upload({ "later.csv": inRoom("G3") }))).status).toBe(0);
  expect(pushed().filter((name) => name.startsWith("inbox"))).toEqual(["inbox/README.md", "inbox/later.csv"]);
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
