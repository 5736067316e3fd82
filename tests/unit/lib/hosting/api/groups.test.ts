import { expect, test } from "vitest";
import { hashText } from "@/lib/common/hash";
import { getFeed } from "@/lib/hosting/api/feed";
import { getSchedule } from "@/lib/hosting/api/schedule";
import { listTerms, loadCatalog } from "@/lib/terms/server/load-parts";
import { workbookOf } from "@/sample/workbook";
import { TERM } from "@/tests/support/dated-fixtures";
import { isolateData, publish, workbook } from "@/tests/support/terms";

isolateData();

const SPLIT = workbookOf(`BCA II SEMESTER EVEN 2026
Timetable

LBCA1(CA101)-G1/ALP w.e.f. 12/01/2026 @ Mon 9
PBCA11(CA171)-CL1/BRA @ Tue 9-11
PBCA12(CA172)-CL2/CHA @ Tue 9-11
PBCA11(CA172)-CL2/CHA @ Wed 9-11
PBCA12(CA171)-CL1/BRA @ Wed 9-11`);

const ask = (route, query) => route(new Request(`http://localhost/?${query}`), { params: {} });
const weekOf = async (query) => (await ask(getSchedule, query)).json();
const bca = (batch) => weekOf(`campus=BCA&year=1&batch=${batch}`);
const brief = ({ classes }) => classes.map(({ day, code }) => `${day} ${code}`);
const FIRST_GROUP = ["Monday CA101", "Tuesday CA171", "Wednesday CA172"];

test("a batch with lab groups is listed once, and asked once for its group", async () => {
  await publish([SPLIT]);
  expect((await listTerms())[0].sheets).toMatchObject([
    { batches: ["BCA1"], labGroups: { BCA11: "BCA1", BCA12: "BCA1" } },
  ]);
  const { classes, notes } = await bca("BCA1");
  expect(classes.map(({ undecided, clash }) => [undecided, clash])).toEqual([
    [null, false],
    ...Array(4).fill(["lab-group", false]),
  ]);
  expect(classes[0].remark).toBe("w.e.f. 12/01/2026");
  expect(notes).toMatchObject([
    { why: expect.stringContaining("several lab groups"), answers: ["BCA11", "BCA12", "BCA11,BCA12"] },
  ]);
});

test.each(["bca11", "BCA1&sections=BCA11", "BCA1&selectedSubjects=CA171&sections=CA171.P.BCA11"])(
  "batch=%s gets the whole week of the first group",
  async (batch) => {
    await publish([SPLIT]);
    const week = await bca(batch);
    expect([brief(week), week.notes]).toEqual([FIRST_GROUP, []]);
  },
);

test("a lab group's feed has the lectures, and its labs under the UIDs of the group's own name", async () => {
  await publish([SPLIT], { calendars: [{ dates: TERM, exams: [] }] });
  const feed = await (await ask(getFeed, "campus=BCA&year=1&batch=BCA11")).text();
  const lab = (await loadCatalog("EVEN26", "bca-1")).classes.find(({ code }) => code === "CA171");
  expect(feed.match(/BEGIN:VEVENT/g)).toHaveLength(3);
  expect(feed).toContain(`UID:${hashText("EVEN26/BCA/1/BCA11")}${hashText(`${lab.uid}#0`)}`);
});

test("one lab in two rooms is a question, and both is an answer", async () => {
  await publish([workbook({ lines: ["PA1,A2(CS271)-CL1/ALP @ Tue 9-11", "PA2(CS271)-CL2/BRA @ Tue 9-11"] })]);
  const a2 = (sections) => weekOf(`campus=62&year=2&batch=A2&sections=${sections}`);
  const open = await a2("");
  expect(open.classes.map(({ clash }) => clash)).toEqual([false, false]);
  expect(open.notes).toMatchObject([{ why: expect.stringContaining("or both") }]);
  const answered = await Promise.all(open.notes[0].answers.map(a2));
  expect(answered.map(({ classes, notes }) => [classes.map(({ room }) => room), notes])).toEqual([
    [["CL1"], []],
    [["CL2"], []],
    [["CL1", "CL2"], []],
  ]);
});
