import { expect, test } from "vitest";
import { checkSheet } from "@/lib/reading/check/check-sheet";
import { csvSheet } from "@/tests/support/cli";
import { engine } from "@/tests/support/terms";

async function problemsOf(rows, kinds = ["batch", "room", "teacher"]) {
  const [catalog] = await engine.read(await engine.open("iv.csv", Buffer.from(csvSheet(rows))));
  return checkSheet(catalog).filter(({ kind }) => kinds.includes(kind));
}

test.each([
  ["a batch in two subjects", "LA1,A2(CS211)-G1/AB", "TA2(MA211)-TS1/CD", ["batch"]],
  ["a batch in two rooms of one lab", "PA6(CS271)-CL05/AB", "PA6(CS271)-CL07/CD", ["batch"]],
  ["a room, however it is spelled", "LA1(CS211)-CL 09/AB", "LA2(MA211)-CL9/CD", ["room"]],
  ["one of a lab's rooms", "PA1(CS271)-CL01,02/AB", "PA2(EC271)-CL02/CD", ["room"]],
  ["a teacher", "LA1(CS211)-G1/AB", "LA2(CS211)-G2/AB", ["teacher"]],
  ["nothing, for a combined class typed twice", "LA1(CS211)-G1/AB", "LA2(CS211)-G1/AB", []],
  ["nothing, for two batches in one large lab", "PA1(CS271)-CL01/AB", "PA2(CS271)-CL01/CD", []],
  ["nothing, for alternative electives", "LA1,A2(99B12HS211)-G1/AB", "LA1,A2(99B12HS212)-G2/CD", []],
  ["nothing, for a teacher who oversees two groups", "TA1(CS211)-TS1/AB,EF", "TA2(CS211)-TS2/AB,GH", []],
  ["nothing, for new faculty", "LA1(CS211)-G1/NF", "LA2(MA211)-G2/NF", []],
  [
    "nothing, for classes that take turns",
    "LA1(CS211)-G1/AB (odd weeks)",
    "LA1(MA211)-G1/AB (even weeks)",
    [],
  ],
])("booked twice: %s", async (_, first, second, kinds) => {
  const problems = await problemsOf([[first], [second]]);
  expect(problems.map(({ kind, cells }) => [kind, cells])).toEqual(kinds.map((kind) => [kind, ["B3", "B4"]]));
});

test("a batch with fewer hours than its siblings is named, with its own cells", async () => {
  const rows = [
    ["LA1,A2(CS211)-G1/AB", "LA3(CS211)-G1/AB", "LA1,A2(CS211)-G1/AB"],
    ["LA3(MA211)-G2/CD", "LA1,A2(MA211)-G2/CD"],
  ];
  expect(await problemsOf(rows, ["hours"])).toMatchObject([
    {
      cells: ["C3"],
      why: "A3, lectures of CS211: 1 hour a week, where most, such as A1, have 2 hours a week.",
    },
  ]);
});

test("unnamed subjects and unread cells are listed", async () => {
  const problems = await problemsOf([["LA1(CS211)-G1/AB", "A1 ask the office"]], ["unnamed", "unread"]);
  expect(problems.map(({ kind, cells }) => [kind, ...cells])).toEqual([
    ["unnamed", "B3"],
    ["unread", "C3"],
  ]);
});
