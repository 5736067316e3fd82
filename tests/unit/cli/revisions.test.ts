import { describe, expect, test } from "vitest";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { getCatalog, getTerms } from "@/lib/hosting/api/terms";
import { encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { indiaNow } from "@/lib/model/date";
import { ask, commandIn, csvSheet } from "@/tests/support/cli";
import { isolateData } from "@/tests/support/terms";

const paths = isolateData();
const { cli, json, save } = commandIn(paths);
const TODAY = indiaNow(Date.now()).date;

const inRoom = (room, title?) => csvSheet([[`LA1(CS211)-${room}/AB`, "LA2(MA211)-G9/CD"]], title);
const roomToday = async () =>
  (await (await ask(getSchedule, "campus=62&year=2&batch=A1")).json()).classes[0].room;
const dates = async () => (await json("status")).terms[0].sheets[0].revisions.map(({ date }) => date);

test("every revision is kept, and the one in force today is served", async () => {
  for (const room of ["G1", "G2", "G3"]) save(`${room}.csv`, inRoom(room));
  await cli("import G1.csv");
  const [sheet] = (await json("import G2.csv --date 2026-02-17")).terms[0].sheets;
  expect(sheet).toMatchObject({ holdsFrom: "2026-02-17", changeList: [{ batches: ["A1"] }] });
  await cli("import G3.csv --date 2099-01-01");
  expect(await dates()).toEqual(["2026-01-01", "2026-02-17", "2099-01-01"]);
  expect(await roomToday()).toBe("G2");

  const { asOf, revisions } = (await (await ask(getTerms)).json()).terms[0].sheets[0];
  expect(asOf).toBe("2026-02-17");
  const catalog = (query) => ask(getCatalog, query, { term: "EVEN26", sheet: "62-2" });
  const classes = await Promise.all(
    revisions.map(async ({ version }) => (await (await catalog(`revision=${version}`)).json()).classes[0]),
  );
  expect(classes.map(({ room }) => room)).toEqual(["G1", "G2", "G3"]);
  expect(new Set(classes.map(({ uid }) => uid)).size).toBe(1);
  expect((await catalog(`v=${revisions[0].version}`)).status).toBe(404);
});

test("a folder of revisions takes its order from their titles, and can be imported again", async () => {
  save("term/a.csv", inRoom("G2", "B.TECH IV SEMESTER EVEN 2026 (w.e.f. 17/02/2026)"));
  save("term/older/b.csv", inRoom("G1", "B.TECH IV SEMESTER EVEN 2026, effective from 5th January"));
  save("term/.DS_Store", "junk");
  for (const round of [1, 2]) {
    expect(await cli("import term"), `round ${round}`).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Left out"),
    });
    expect(await dates()).toEqual(["2026-01-05", "2026-02-17"]);
    expect(await roomToday()).toBe("G2");
  }
});

describe("with two revisions", () => {
  async function publishTwo() {
    save("old.csv", inRoom("G1"));
    save("new.csv", inRoom("G2"));
    await cli("import old.csv");
    await cli("import new.csv --date 2026-02-17");
  }

  test("corrections amend theirs, with its file or alone", async () => {
    await publishTwo();
    const retype = (replacement) =>
      encodeCorrections({
        term: "EVEN26",
        campus: "62",
        year: 2,
        corrections: [{ text: "LA1(CS211)-G2/AB", replacement }],
      });
    save("one.json", retype("LA1(CS211)-G7/AB"));
    save("two.json", retype("LA1(CS211)-G8/AB"));
    await cli("import new.csv --corrections one.json");
    expect(await roomToday()).toBe("G7");
    await cli("import two.json");
    expect([await roomToday(), await dates()]).toEqual(["G8", ["2026-01-01", "2026-02-17"]]);
  });

  test("a correction of the earlier file reaches the same cell of the later one", async () => {
    await publishTwo();
    const corrections = [{ text: "LA2(MA211)-G9/CD", replacement: "LA2(MA211)-G6/CD" }];
    save("fix.json", encodeCorrections({ term: "EVEN26", campus: "62", year: 2, corrections }));
    await cli("import old.csv --corrections fix.json");
    const { classes } = await (await ask(getSchedule, "campus=62&year=2&batch=A2")).json();
    expect([classes[0].room, await roomToday()]).toEqual(["G6", "G2"]);
    expect(await dates()).toEqual(["2026-01-01", "2026-02-17"]);
  });

  test("the earlier file, imported again, is held; with --force it holds from today", async () => {
    await publishTwo();
    expect(await cli("import old.csv")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/old\.csv: Held\. This is the file of an earlier revision.*--force/),
    });
    expect([await roomToday(), await dates()]).toEqual(["G2", ["2026-01-01", "2026-02-17"]]);
    await cli("import old.csv --force");
    expect([await roomToday(), (await dates()).at(-1)]).toEqual(["G1", TODAY]);
  });

  test("withdraw takes the last revision, a sheet, or the term, and says what went", async () => {
    await publishTwo();
    save("vi.csv", inRoom("G5", "B.TECH VI SEMESTER EVEN 2026"));
    await cli("import vi.csv");
    expect((await json("withdraw --term EVEN26 --sheet 62-2 --last-revision")).sheets).toEqual([
      { id: "62-2", revisions: [{ date: "2026-02-17" }], remaining: 1 },
    ]);
    expect(await roomToday()).toBe("G1");
    expect((await cli("withdraw --term EVEN26 --sheet 62-9")).stderr).toContain("It has 62-2, 62-3");
    expect((await cli("withdraw --term EVEN26 --last-revision")).stderr).toContain("needs --sheet");
    await cli("withdraw --term EVEN26 --sheet 62-2");
    expect((await json("status")).terms[0].sheets).toMatchObject([{ id: "62-3" }]);
    expect(await json("withdraw --term even26")).toMatchObject({ wholeTerm: true, sheets: [{ id: "62-3" }] });
    expect((await json("status")).terms).toEqual([]);
  });
});

test("check names the cells of a double booking, also as CSV", async () => {
  save("iv.csv", csvSheet([["LA1(CS211)-G1/AB"], ["LA1(MA211)-G2/CD"]]));
  expect((await cli("import iv.csv")).stdout).toContain("Batches booked twice: 1");
  const { problems } = await json("check --term EVEN26");
  expect(problems[0]).toEqual({
    kind: "batch",
    sheet: "62-2",
    cells: ["B3", "B4"],
    why: expect.stringContaining("A1, Monday 09:00"),
  });
  expect((await cli("check --term EVEN26 --csv")).stdout).toContain(
    '"Year 2 · Sector 62","Batches booked twice","B3, B4"',
  );
  expect((await cli("check --term ODD26")).stderr).toContain("It has EVEN26");
});

test("a date in another form is refused", async () => {
  expect((await cli("import iv.csv --date 17/02/2026")).stderr).toContain("such as 2026-01-20");
});
