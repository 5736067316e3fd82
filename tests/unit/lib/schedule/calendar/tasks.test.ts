import { expect, test } from "vitest";
import { additionOf } from "@/lib/chat/proposal";
import { calendarEvents } from "@/lib/export/calendar-events";
import { toIcs } from "@/lib/export/ics";
import { NO_EDITS } from "@/lib/model/edits";
import { describeDue, dueTask } from "@/lib/schedule/calendar/tasks";
import { changeClass } from "@/lib/schedule/edits/make-edits";
import { NOW, read, termOf, WEEK } from "@/tests/support/chat";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandIcs } from "@/tests/support/expand-ics";

const task = {
  id: "t",
  subjectId: "CS221",
  title: "Sheet <b>2</b>, a;b",
  date: NOW.date,
  next: { type: "L", after: NOW.time },
};
const after = (text) => ({
  ...NO_EDITS,
  dated: read(text).proposals.map((each) => additionOf(each, termOf(), "x").change),
});
const dueWith = (edits) => describeDue(dueTask(task, termOf(edits).entries, TERM), NOW.date);

test.each([
  ["as usual", NO_EDITS, "tomorrow"],
  ["moved past the one after it", after("Tomorrow's DAA is moved to Saturday 2 pm"), "Saturday"],
  ["cancelled", after("DAA cancelled tomorrow"), "Thursday"],
  [
    "moved every week",
    changeClass(NO_EDITS, WEEK, WEEK[0], { fields: { day: "Thursday" } }, NOW.date),
    "Thursday",
  ],
])("a task follows its lecture: %s", (_, edits, day) =>
  expect(dueWith(edits)).toBe(`Due ${day}, in the lecture`),
);

test("a task that is late, or has no class left, says so", () => {
  const { entries } = termOf();
  expect(describeDue(dueTask(task, entries, TERM), "2026-01-22")).toBe("Was due Wed 21 Jan");
  expect(describeDue(dueTask({ ...task, date: TERM.lastDay }, entries, TERM))).toBe(
    "No lecture is left this term",
  );
});

test("a task is a whole day in a calendar, under one UID through a move and a tick", () => {
  const eventsOf = (edits, tasks) =>
    calendarEvents({
      entries: termOf(edits).entries,
      dates: TERM,
      exams: { papers: [], missing: [] },
      scope: "",
      tasks,
    }).filter(({ lastDate }) => lastDate);
  const [due, done] = [
    eventsOf(NO_EDITS, [task]),
    eventsOf(after("DAA cancelled tomorrow"), [{ ...task, done: true }]),
  ];
  expect([due, done].flatMap((events) => expandIcs(toIcs(events, { name: "" })))).toEqual([
    "2026-01-21 2026-01-22 Due: Sheet <b>2</b>, a;b (Design and Analysis of Algorithms)",
    "2026-01-22 2026-01-23 Done: Sheet <b>2</b>, a;b (Design and Analysis of Algorithms)",
  ]);
  expect(done[0].uid).toBe(due[0].uid);
});
