import { describe, expect, test } from "vitest";
import { codesIn } from "@/lib/model/codes";
import { NO_PICKS } from "@/lib/model/link";
import { findDoubts } from "@/lib/reading/check/doubts";
import { findCodes } from "@/lib/reading/documents/dates/written/codes";
import { examEvidence, sheetEvidence } from "@/lib/reading/names/evidence";
import { nameSheet } from "@/lib/reading/names/join";
import { keepNames } from "@/lib/reading/names/keep-names";
import { stampIdentity } from "@/lib/schedule/revisions/identity";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { takeOffers } from "@/lib/schedule/week/picks";
import { sectionQuestions } from "@/lib/schedule/week/section-questions";
import { engine } from "@/tests/support/terms";

const HEADER = ",9-9.50,10-10.50,11-11.50,12-12.50";
const FOURTH = "B.TECH IV SEMESTER EVEN 2026";

/** Cells are parted by |. */
async function sheetOf(lines, { title = FOURTH, corrections = [] } = {}) {
  const rows = lines.map((line) =>
    line
      .split("|")
      .map((cell) => `"${cell}"`)
      .join(),
  );
  const file = await engine.open("a.csv", Buffer.from([title, HEADER, ...rows].join("\n")));
  return (await engine.read(file, { corrections }))[0];
}
const calling = (name, options?) =>
  sheetOf(["MON|LA1(94B11CS211)-G1/AB", "", `|94B11CS211|${name}`], options);
const list = (kind, ...courses) => ({
  kind,
  label: kind,
  term: "EVEN26",
  campus: null,
  courses,
  teachers: [],
});
const course = (code, name, more = {}) => ({ codes: [code], name, ...more });
const namesOf = (catalog) => catalog.classes.map(({ subject }) => subject);
/** Each sheet's first class, once all have heard each other. */
const agreed = (sheets, ...lists) =>
  sheets.map((sheet) => namesOf(nameSheet(sheet, [...sheets.map(sheetEvidence), ...lists]))[0]);
const offered = ({ questions = [] }) =>
  questions.flatMap(({ candidates }) => candidates.map(({ name }) => name));

describe("one name in a term", () => {
  test("two spellings become the one that more of the term's names have", async () => {
    const sheets = await Promise.all(["Kite Appliction", "Kite Application"].map((name) => calling(name)));
    const others = list("electives", course("94B12CS301", "Application of Knots"));
    expect(agreed(sheets, others)).toEqual(["Kite Application", "Kite Application"]);
    expect(new Set(agreed([...sheets].reverse())).size).toBe(1);
  });

  test("a real word is not mended to a commoner one", async () => {
    const others = list(
      "electives",
      ...["Kite", "Knot"].map((word) => course("94B12CS301", `${word} Microeconomics`)),
    );
    expect(agreed([await calling("Macroeconomics")], others)).toEqual(["Macroeconomics"]);
  });

  test("another course's name wins only where two documents have it", async () => {
    const [sheet, other] = [await calling("Kites"), course("94B11CS211", "Knot Theory")];
    expect(agreed([sheet], list("curriculum", other))).toEqual(["Kites"]);
    expect(agreed([sheet], list("curriculum", other), list("exams", other))).toEqual(["Knot Theory"]);
  });

  test("a lecture course loses the word Lab to a date sheet that lacks it", async () => {
    expect(agreed([await calling("Kites Lab")], list("exams", course("94B11CS211", "Kites")))).toEqual([
      "Kites",
    ]);
  });

  test("a damaged name loses to a sound one, and is never lent", async () => {
    const [damaged, bare] = [await calling("Kite Design with"), await sheetOf(["MON|LA1(94B11CS211)-G1/AB"])];
    expect(agreed([damaged, bare])).toEqual(["Kite Design with (?)", "94B11CS211"]);
    expect(agreed([damaged, await calling("Kite Design with Silk")])[0]).toBe("Kite Design with Silk");
    expect(agreed([bare], list("exams", course("94B11CS211", "Kite Design and")))).toEqual(["94B11CS211"]);
  });

  test("a name from the review page wins in every sheet, and outlasts the published name", async () => {
    const corrections = [{ kind: "name", text: "94B11CS211", replacement: "OK Kites" }];
    const [said, plain] = [await calling("Kites", { corrections }), await calling("Kites")];
    expect(agreed([said, plain], list("curriculum", course("94B11CS211", "Kites")))).toEqual([
      "OK Kites",
      "OK Kites",
    ]);
    expect(keepNames(said, plain).subjects[0].name).toBe("OK Kites");
  });
});

describe("a code that no document has", () => {
  const placed = { semesters: [4] };

  test("a placeholder is the curriculum's, where the hours agree", async () => {
    const sheet = await sheetOf(["MON|LA1(XXXXXXX)-G1/AB|PA1(XXXXXXX)-CL1/AB||TA1(MA211)-G1/CD"]);
    const rowing = (hours) => list("curriculum", course("XXXXXXX", "Rowing Lab", { ...placed, hours }));
    const exam = examEvidence("EVEN26", [{ code: "94B15CS224", name: "Rowing Lab", semesters: [4] }]);
    const named = nameSheet(sheet, [rowing({ L: 1, T: 0, P: 2 }), exam]);
    expect(namesOf(named).slice(0, 2)).toEqual(["Rowing Lab", "Rowing Lab"]);
    expect(named.subjects.at(-1).fullCode).toBe("94B15CS224");
    // The lecture has nothing left to check. The lab's length is still a guess.
    const doubts = named.notes.filter(({ minor }) => !minor);
    expect(doubts).toMatchObject([{ cell: "C3", why: expect.stringContaining("how long a lab is") }]);
    const unsure = nameSheet(sheet, [rowing({ L: 3, T: 0, P: 0 })]);
    expect([namesOf(unsure)[0], offered(unsure)[0]]).toEqual(["XXXXXXX", "Rowing Lab"]);
  });

  test("one slip from a course of this semester is that course; from another semester's, it is offered", async () => {
    const sheet = await sheetOf(["MON|LA1(84B11CS211)-G1/AB"]);
    const inSemester = (semester) => [
      list("curriculum", course("94B11CS211", "Kites", { semesters: [semester] })),
    ];
    expect(namesOf(nameSheet(sheet, inSemester(4)))).toEqual(["Kites"]);
    const unsure = nameSheet(sheet, inSemester(6));
    expect([namesOf(unsure), offered(unsure)]).toEqual([["84B11CS211"], ["Kites"]]);
  });

  test("the legend's unused entry is settled by the curriculum", async () => {
    const sheet = await sheetOf(["MON|LA1(90B13HS311)-G1/AB", "", "|88B12HS311|Civics"]);
    expect(agreed([sheet])).toEqual(["Civics (?)"]);
    expect(agreed([sheet], list("curriculum", course("88B12HS311", "Civics", placed)))).toEqual(["Civics"]);
  });

  test("doubts are listed with the most students first", async () => {
    const sheet = await sheetOf(["MON|LA1(CS211)-G1/AB|LA1,A2,A3(MA211)-G1/CD"]);
    const doubts = findDoubts([{ id: "62-2", label: "Year 2", campus: "62", year: 2, catalog: sheet }]);
    expect(doubts.map(({ cells, batches }) => [cells, batches])).toEqual([
      [["C3"], 3],
      [["B3"], 1],
    ]);
  });

  test("a class keeps its uid when the same file is read into another subject", async () => {
    const lines = ["MON|LA1(CS211)-G1/AB|LA2(CS212)-G1/AB"];
    const before = stampIdentity(null, await sheetOf(lines));
    const joined = await sheetOf(lines, {
      corrections: [{ kind: "code", text: "CS212", replacement: "CS211" }],
    });
    expect(stampIdentity(before, joined).classes.map(({ uid, subjectId }) => [uid, subjectId])).toEqual(
      before.classes.map(({ uid }) => [uid, "CS211"]),
    );
  });
});

test("sheets, lists and date sheets agree on what a code is", () => {
  expect(codesIn("O3BT9 CR501 CS211")).toEqual(["O3BT9", "CS211"]);
  expect(findCodes("CR501 CS211").map(({ code }) => code)).toEqual(["CS211"]);
});

describe("a week", async () => {
  const order = [1, 3, 2, 4, 3];
  const sheet = await sheetOf([
    ...order.map((number, at) => `${at ? "" : "MON"}|LA(95B1NHS43${number})-G${at}/T${"ABCDE"[at]}`),
    "TUE|TA1(95B1NHS433)-G1/TB|LB1(CS211)-G1/XY",
    "|TA1(95B1NHS433)-G2/TE",
    "",
    ...["Poems", "Money", "Maps", "Songs", "Crowds"].map((name, at) => `|95B1NHS43${order[at]}|${name}`),
  ]);
  const catalog = nameSheet(sheet, [
    list("exams", course("95B1NHS433", "Crowds"), course("95B1NHS435", "Money")),
  ]);
  const [plan, planOfB] = await engine.plan(catalog, ["A1", "B1"]);
  const picks = (more = {}) => ({ ...NO_PICKS, selectedSubjects: ["95B1NHS433"], ...more });
  const shown = (more) =>
    buildWeek(catalog, plan, picks(more)).classes.map((item) =>
      [item.subject, item.fullCode, item.type, item.teachers, item.undecided].join(" ").trim(),
    );

  test("one question settles the teacher, the tutorial and the course", () => {
    const asked = sectionQuestions(catalog, takeOffers(catalog, plan, picks()).offers);
    expect(asked.map(({ sections }) => sections.map(({ label }) => label.split(" · ")[0]))).toEqual([
      ["Money", "Crowds"],
    ]);
    expect(buildWeek(catalog, plan, picks()).questions).toBeUndefined();
    expect(shown({ sections: ["95B1NHS433.L.TB"] })).toEqual([
      "Money 95B1NHS435 L TB",
      "Money 95B1NHS435 T TB",
    ]);
  });

  test("a link that names only the course has its teacher's classes", () => {
    expect(shown({ courses: ["95B1NHS433.95B1NHS433"] })).toEqual([
      "Crowds 95B1NHS433 L TE",
      "Crowds 95B1NHS433 T TE",
    ]);
  });

  test("an elective of other batches stays, and says so", () => {
    const picked = { ...NO_PICKS, selectedSubjects: ["95B1NHS431"] };
    const whys = (each) => buildWeek(catalog, each, picked).notes.filter(({ text }) => text === "Poems");
    expect(whys(planOfB).map(({ why }) => why)).toEqual(["Not listed for your batch."]);
    expect(whys(plan)).toEqual([]);
  });
});
