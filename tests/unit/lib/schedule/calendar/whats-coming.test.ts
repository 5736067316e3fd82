import { expect, test } from "vitest";
import { whatsComing } from "@/lib/schedule/calendar/whats-coming";

const period = (name, kind, from, to = from) => ({ name, kind, from: `2026-${from}`, to: `2026-${to}` });
const DATES = {
  firstDay: "2026-01-02",
  lastDay: "2026-05-08",
  events: [],
  closures: [
    period("Kite Day", "holiday", "01-26"),
    period("T1", "exams", "02-09", "02-14"),
    period("Holi", "holiday", "03-04"),
    period("Finals", "exams", "05-11", "05-23"),
  ],
};
const paper = (name, date, fields) => ({
  code: "",
  name,
  date: `2026-${date}`,
  start: "10:00",
  end: "12:00",
  ...fields,
});
const MATHS = paper("Maths", "05-12");
const namesOn = (date, papers = [MATHS], notices = []) =>
  whatsComing({ ...DATES, notices }, papers, { date: `2026-${date}`, time: "08:00" }).map(
    (each) => (each.paper ?? each.period).name,
  );

test("holidays, test weeks and papers come by their dates, and a paper stands for its week", () => {
  expect(namesOn("01-20")).toEqual(["Kite Day", "T1", "Holi", "Maths"]);
  expect(namesOn("02-11")).toEqual(["T1", "Holi", "Maths"]);
});

test("after my last paper, the rest of its week is not still to come", () => {
  expect(namesOn("05-13")).toEqual([]);
});

test("a paper that I typed leads its week, which is back once that paper is over", () => {
  const typed = [paper("Physics", "02-10", { typed: true })];
  expect(namesOn("02-09", typed)).toEqual(["Physics", "Holi", "Finals"]);
  expect(namesOn("02-11", typed)).toEqual(["T1", "Holi", "Finals"]);
});

test("a notice adds a holiday, and takes one away that now has classes", () => {
  const notices = [
    { kind: "holiday", note: "Polling", from: "2026-02-20", to: "2026-02-20" },
    { kind: "follows", follows: "Monday", note: "", from: "2026-03-04", to: "2026-03-04" },
  ];
  expect(namesOn("02-16", [MATHS], notices)).toEqual(["Polling", "Maths"]);
});

test("a holiday within a break is not listed again", () => {
  const dates = {
    ...DATES,
    closures: [...DATES.closures, period("Spring break", "break", "03-01", "03-08")],
  };
  const coming = whatsComing(dates, [], { date: "2026-02-20", time: "08:00" });
  expect(coming.map((each) => each.period.name)).toEqual(["Spring break", "Finals"]);
});
