import fc from "fast-check";
import { expect, test } from "vitest";
import { withAssumed } from "@/lib/attendance/assumed";
import { lessonsOf } from "@/lib/attendance/lessons";
import { describeOutlook, nextCheckpoints, outlookOf, percentOf } from "@/lib/attendance/outlook";
import {
  figureOf,
  joinAttendance,
  problemsOfFigure,
  saveFigure,
  saveMarks,
  settleSwap,
  valuesOfFigure,
  wholeDay,
} from "@/lib/attendance/register";
import { subjectsOf } from "@/lib/attendance/subjects";
import { hashText } from "@/lib/common/hash";
import { attendanceSchema, MARKS, NO_ATTENDANCE } from "@/lib/model/attendance";
import { NO_EDITS } from "@/lib/model/edits";
import { DAYS } from "@/lib/model/time";
import { addDays } from "@/lib/model/date";
import { expand } from "@/lib/schedule/calendar/expand";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { cancellation, saveDateChange } from "@/lib/schedule/edits/change-date";
import { changeClass } from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { sessionStores } from "@/lib/student/storage/stores";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";

const EMPTY = { id: "EVEN26", classes: [], figures: [] };
const RULES = NO_ATTENDANCE.rules;
const NOW = { date: "2026-01-20", time: "11:00" };
const LECTURE = klass("Maths", "Monday 09:00", { uid: "lecture" });
const WEEK = [
  LECTURE,
  klass("Maths", "Tuesday 14:00", { uid: "tutorial", type: "T" }),
  klass("Maths", "Friday 09:00", { uid: "lab", type: "P", end: "10:50" }),
];

const termOf = (entries, dates = TERM, dated = []) => ({ entries, dates, dated });
const datedOf = (week, edits = NO_EDITS, dates = TERM) =>
  termOf(entriesOfTerm([{ date: null, classes: week }], edits), dates, edits.dated);
const classesOf = ({ entries, dates }) => expand(entries, dates, dates.firstDay, dates.lastDay);
const mark = (dated, marks, register = EMPTY) =>
  saveMarks(
    register,
    lessonsOf(dated, register, NOW).flatMap((lesson) =>
      marks[lesson.date] ? { ...lesson, mark: marks[lesson.date] } : [],
    ),
  );
const subjects = (dated, register, rules = {}, now = NOW) =>
  subjectsOf(lessonsOf(dated, register, now), register.figures, { ...RULES, ...rules }, now);
const counts = (...args) =>
  subjects(...args).map(
    ({ types, attended, held, unmarked, remaining }) =>
      `${types.join("")} ${attended}/${held}, ${unmarked.length} unmarked, ${remaining.length} left`,
  );

const DATED = datedOf(WEEK);
const MARKED = mark(DATED, {
  "2026-01-02": "present",
  "2026-01-05": "present",
  "2026-01-06": "absent",
  "2026-01-12": "not held",
  "2026-01-19": "present",
});

test("lectures and tutorials count together, a lab once, and an unmarked class as neither", () => {
  expect(counts(DATED, MARKED)).toEqual(["LT 2/3, 1 unmarked, 28 left", "P 1/1, 2 unmarked, 15 left"]);
  expect(counts(DATED, MARKED, { tutorialsApart: true, labsByHour: true })).toEqual([
    "L 2/2, 0 unmarked, 13 left",
    "P 2/2, 2 unmarked, 15 left",
    "T 0/1, 1 unmarked, 15 left",
  ]);
});

test("a percentage is rounded down, and the unmarked count as missed in what can be missed", () => {
  expect([percentOf({ attended: 2, held: 3 }), percentOf({ attended: 7499, held: 10_000 })]).toEqual([
    66.6, 74.9,
  ]);
  expect(describeOutlook(outlookOf(subjects(DATED, MARKED)[0], 75), 75)).toBe(
    "Can miss 6 of the 28 classes left",
  );
  expect(describeOutlook(outlookOf(subjects(DATED, MARKED)[0], 95), 95)).toBe(
    "Can't reach 95%: 93.7% at best, with 28 classes left",
  );
});

test("the portal's figure stands for the classes up to it, but not for one still to come that day", () => {
  const figure = figureOf(subjects(DATED, MARKED)[0], { attended: "4", held: "6", date: NOW.date }, NOW);
  const register = mark(DATED, { [NOW.date]: "present" }, saveFigure(MARKED, figure));
  const expected = ["LT 5/7, 0 unmarked, 27 left", "P 1/1, 2 unmarked, 15 left"];
  expect(counts(DATED, register)).toEqual(expected);
  expect(counts(DATED, register, { tutorialsApart: true })).toEqual(expected);
});

test.each([
  [{ attended: "7", held: "6" }, "attended"],
  [{ attended: "-1" }, "attended"],
  [{ held: "" }, "held"],
  [{ held: "6.5" }, "held"],
  [{ date: "2026-01-21" }, "date"],
  [{ date: "2025-01-20" }, "date"],
])("the figure %j is refused", (slip, field) => {
  const values = { attended: "4", held: "6", date: NOW.date, ...slip };
  expect(Object.keys(problemsOfFigure(values, TERM.firstDay, NOW.date))).toEqual([field]);
});

test("marks outlast a revision, another file's ids, a weekly move and the class's deletion", () => {
  const revised = [{ ...LECTURE, day: "Thursday" }, ...WEEK.slice(1)];
  const revisions = [
    { date: null, classes: WEEK },
    { date: "2026-01-20", classes: revised },
  ];
  const edited = (change) => datedOf(WEEK, changeClass(NO_EDITS, WEEK, LECTURE, change));
  for (const dated of [
    termOf(entriesOfTerm(revisions, NO_EDITS)),
    datedOf(WEEK.map((item) => ({ ...item, uid: `other ${item.uid}` }))),
    edited({ fields: { day: "Wednesday" } }),
    edited({ deleted: true }),
  ])
    expect(counts(dated, MARKED)[0]).toMatch(/^LT 2\/3, 1 unmarked/);
});

const revised = (date, classes) =>
  termOf(
    entriesOfTerm(
      [
        { date: null, classes: WEEK },
        { date, classes },
      ],
      NO_EDITS,
    ),
  );
const withLecture = (fields) => [{ ...LECTURE, ...fields }, ...WEEK.slice(1)];
const marksOn = (dated, register, now = NOW) =>
  lessonsOf(dated, register, now).flatMap(({ date, start, mark }) =>
    mark ? `${date.slice(5)} ${start} ${mark}` : [],
  );

test.each([{ fields: { day: "Friday" } }, { fields: { start: "15:00", end: "15:50" } }, { deleted: true }])(
  "the weekly edit %j leaves each mark on its own date and hour, from today or for the whole term",
  (change) => {
    for (const from of ["2026-01-19", undefined]) {
      const dated = datedOf(WEEK, changeClass(NO_EDITS, WEEK, LECTURE, change, from));
      expect(marksOn(dated, MARKED)).toEqual(marksOn(DATED, MARKED));
      expect(subjects(dated, MARKED)[0]).toMatchObject({ attended: 2, held: 3 });
    }
  },
);

test("a mark stays on its day when that evening's revision moves the class to a later one", () => {
  const evening = { date: "2026-01-19", time: "20:00" };
  const [maths] = subjects(revised("2026-01-19", withLecture({ day: "Friday" })), MARKED, {}, evening);
  expect(maths).toMatchObject({ attended: 2, held: 3 });
  expect(maths.remaining.map(({ date }) => date)).toContain("2026-01-23");
});

test("a mark is not lent to the same class later that day", () => {
  const later = revised("2026-01-19", withLecture({ start: "15:00", end: "15:50" }));
  const lessons = lessonsOf(later, MARKED, { date: "2026-01-19", time: "12:00" });
  expect(lessons.filter(({ date }) => date === "2026-01-19")).toMatchObject([
    { start: "09:00", mark: "present" },
    { start: "15:00", mark: null },
  ]);
});

test("an absence still counts when a back-dated revision moves its class under the portal's figure", () => {
  const figure = figureOf(subjects(DATED, EMPTY)[0], { attended: "15", held: "19", date: "2026-01-12" }, NOW);
  const register = mark(DATED, { "2026-01-13": "absent" }, saveFigure(EMPTY, figure));
  const moved = revised(
    "2026-01-12",
    WEEK.map((item) => (item.type === "T" ? { ...item, day: "Monday" } : item)),
  );
  expect(subjects(moved, register)[0]).toMatchObject({ attended: 15, held: 20 });
});

test("marks outlast their elective, and a holiday that is announced afterwards", () => {
  expect(subjects(datedOf([klass("Art", "Monday 09:00")]), MARKED)[1]).toMatchObject({
    name: "Maths",
    attended: 2,
    held: 3,
  });
  const notices = [{ from: "2026-01-05", to: "2026-01-05", kind: "holiday", note: "" }];
  expect(counts(datedOf(WEEK, NO_EDITS, { ...TERM, notices }), MARKED)[0]).toMatch(/^LT 2\/3/);
});

test("a day that is marked and then swapped, or swapped back, counts once, and the student says which classes", () => {
  const notices = [{ from: "2026-01-19", to: "2026-01-19", kind: "follows", follows: "Tuesday", note: "" }];
  const swapped = datedOf(WEEK, NO_EDITS, { ...TERM, notices });
  const disputed = (dated, register) => lessonsOf(dated, register, NOW).filter((lesson) => lesson.disputed);
  expect(disputed(swapped, MARKED).map(({ type }) => type)).toEqual(["L", "T"]);
  expect(counts(swapped, MARKED)[0]).toMatch(/^LT 2\/3, 1 unmarked/);
  const [asMarked, asSwapped] = [true, false].map((answer) =>
    settleSwap(MARKED, disputed(swapped, MARKED), answer),
  );
  expect(
    [counts(swapped, asMarked)[0], counts(swapped, asSwapped)[0]].map((line) => line.slice(0, 18)),
  ).toEqual(["LT 2/3, 1 unmarked", "LT 1/2, 2 unmarked"]);
  expect([...disputed(swapped, asMarked), ...disputed(swapped, asSwapped)]).toEqual([]);
  expect(disputed(DATED, mark(swapped, { "2026-01-19": "present" }, asSwapped))).toHaveLength(2);
});

test("a portal figure reopens with its own numbers and date, and mending it keeps its time", () => {
  const register = saveFigure(
    MARKED,
    figureOf(subjects(DATED, MARKED)[0], { attended: "4", held: "6", date: NOW.date }, NOW),
  );
  const later = { date: "2026-01-27", time: "18:00" };
  const [maths] = subjects(DATED, register, {}, later);
  const values = valuesOfFigure(maths, later.date);
  expect(values).toEqual({ attended: "4", held: "6", date: NOW.date });
  expect(figureOf(maths, { ...values, attended: "5" }, later)).toMatchObject({ attended: 5, ...NOW });
});

test("a class that is cancelled after it was marked counts for nothing", () => {
  const missed = classesOf(DATED).find(({ date }) => date === "2026-01-06");
  const dated = datedOf(WEEK, saveDateChange(NO_EDITS, cancellation(missed, WEEK)));
  expect(counts(dated, MARKED)[0]).toBe("LT 2/2, 1 unmarked, 28 left");
});

test("groups that may not be mine are neither to come nor marked with the whole day", () => {
  const groups = ["09:00", "14:00"].map((at) => klass("Art", `Monday ${at}`, { undecided: "art" }));
  const dated = datedOf([LECTURE, ...groups]);
  expect(subjects(dated, EMPTY)[0]).toMatchObject({ undecided: true, remaining: [], unmarked: [] });
  const monday = lessonsOf(dated, EMPTY, NOW).filter(({ date }) => date === "2026-01-05");
  expect(wholeDay(monday, "present").map(({ name }) => name)).toEqual(["Maths"]);
});

test("the next review and the debar date are found by the calendar's words", () => {
  const events = [
    ["Attendance Review before T1 exam", "2026-02-08"],
    ["Attendance Review before T2 exam", "2026-03-22"],
    ["Project review", "2026-03-01"],
    ["Debar list to be displayed", "2026-05-08"],
  ].map(([name, from]) => ({ name, from, to: from }));
  expect(nextCheckpoints({ ...TERM, events }, "2026-02-09")).toEqual([
    { name: "Attendance review", date: "2026-03-22" },
    { name: "Debar list", date: "2026-05-08" },
  ]);
});

test("a backup adds its marks, and those here hold", () => {
  const here = mark(DATED, { "2026-01-06": "present", "2026-01-13": "absent" });
  const { terms } = joinAttendance({ rules: RULES, terms: [MARKED] }, { rules: RULES, terms: [here] });
  expect(counts(DATED, terms[0])[0]).toBe("LT 3/4, 0 unmarked, 28 left");
});

const ASSUMING = withAssumed(RULES, true);

test("present unless I say otherwise counts the classes that have begun, and leaves each mark as it is", () => {
  expect(counts(DATED, MARKED, ASSUMING)).toEqual([
    "LT 3/4, 0 unmarked, 28 left",
    "P 3/3, 0 unmarked, 15 left",
  ]);
  expect(subjects(DATED, MARKED, ASSUMING)[0].assumed.map(({ date }) => date)).toEqual(["2026-01-13"]);
  expect(counts(DATED, MARKED, ASSUMING, { ...NOW, time: "14:00" })[0]).toBe("LT 4/5, 0 unmarked, 27 left");
});

test("nothing is assumed of a class in the portal's figure, or of a group that may not be mine", () => {
  const figure = figureOf(subjects(DATED, EMPTY)[0], { attended: "1", held: "4", date: "2026-01-13" }, NOW);
  expect(counts(DATED, saveFigure(EMPTY, figure), ASSUMING)[0]).toMatch(/^LT 2\/5/);
  const group = datedOf([klass("Art", "Monday 09:00", { undecided: "art" })]);
  expect(counts(group, EMPTY, ASSUMING)).toEqual(["L 0/0, 0 unmarked, 0 left"]);
});

test("starting or ceasing to assume, and a weekly edit, leave the past as it was", () => {
  const nextWeek = { date: "2026-01-27", time: "11:00" };
  const [started, ceased] = [withAssumed(RULES, true, NOW), withAssumed(ASSUMING, false, NOW)];
  expect(counts(DATED, MARKED, started)).toEqual(counts(DATED, MARKED));
  expect(counts(DATED, MARKED, ceased)).toEqual(counts(DATED, MARKED, ASSUMING));
  expect(counts(DATED, MARKED, started, nextWeek)[1]).toBe("P 2/2, 2 unmarked, 14 left");
  expect(counts(DATED, MARKED, ceased, nextWeek)[1]).toBe("P 3/3, 1 unmarked, 14 left");
  const deleted = datedOf(WEEK, changeClass(NO_EDITS, WEEK, LECTURE, { deleted: true }, NOW.date));
  expect(counts(deleted, EMPTY, ASSUMING)[0]).toMatch(/^LT 5\/5/);
});

test("a backup keeps what is assumed, even with no mark in it", () => {
  const { format } = sessionStores.attendance;
  const saved = attendanceSchema.parse(
    format.pack({ rules: { ...ASSUMING, threshold: 60 }, terms: [] }).data,
  );
  expect(joinAttendance(saved, NO_ATTENDANCE).rules).toEqual({ ...ASSUMING, threshold: 60 });
  expect(joinAttendance(saved, { rules: RULES, terms: [MARKED] }).rules).toEqual(ASSUMING);
});

test("a term of ten subjects, five classes a week each and every one marked, takes under 50 kB", () => {
  const week = Array.from({ length: 50 }, (_, at) =>
    klass(`Subject ${at % 10}`, `${DAYS[at % 6]} ${10 + (at % 9)}:00`, {
      uid: hashText(String(at)),
      fullCode: `99B11CS20${at % 10}`,
      type: "LLLTP"[Math.floor(at / 10)],
    }),
  );
  const dated = termOf(applyEdits(week, NO_EDITS).entries, { ...TERM, closures: [] });
  const lessons = lessonsOf(dated, EMPTY, NOW).map((lesson) => ({ ...lesson, mark: "not held" }));
  const register = subjects(dated, EMPTY)
    .map((subject) => figureOf(subject, { attended: "10", held: "12", date: NOW.date }, NOW))
    .reduce(saveFigure, saveMarks(EMPTY, lessons));
  expect(lessons.length).toBeGreaterThan(900);
  const stored = JSON.stringify(sessionStores.attendance.format.pack({ rules: RULES, terms: [register] }));
  expect(Buffer.byteLength(stored)).toBeLessThan(50_000);
});

const date = fc.nat(125).map((days) => addDays(TERM.firstDay, days));
const anyClass = fc.record({
  name: fc.constantFrom("Maths", "Art"),
  type: fc.constantFrom("L", "T", "P"),
  day: fc.constantFrom(...DAYS),
  hour: fc.integer({ min: 10, max: 15 }),
  hours: fc.integer({ min: 1, max: 3 }),
});
const anyTerm = fc.record({
  classes: fc.array(anyClass, { minLength: 1, maxLength: 6 }),
  marks: fc.array(fc.constantFrom(...MARKS, "present", "present", "present", "present", null), {
    minLength: 9,
  }),
  rules: fc.record({
    threshold: fc.oneof(fc.constant(75), fc.integer({ min: 1, max: 100 })),
    tutorialsApart: fc.boolean(),
    labsByHour: fc.boolean(),
  }),
  today: date,
  until: fc.option(date, { nil: undefined }),
  skip: fc.array(
    date.map((from) => ({ from, to: addDays(from, 3) })),
    { maxLength: 2 },
  ),
  portal: fc.option(fc.record({ date, attended: fc.nat(30), missed: fc.nat(6) })),
});

test("missing the stated number keeps the threshold and one more breaks it, counting one class at a time", () => {
  const seen = { someToMiss: 0, outOfReach: 0 };
  fc.assert(
    fc.property(anyTerm, ({ classes, marks, rules, today, until, skip, portal }) => {
      const now = { date: today, time: "12:30" };
      const term = datedOf(
        classes.map(({ name, type, day, hour, hours }, at) =>
          klass(name, `${day} ${hour}:00`, { uid: `u${at}`, type, end: `${hour + hours - 1}:50` }),
        ),
      );
      const dated = classesOf(term);
      const isPast = ({ date, start }) => `${date} ${start}` <= `${today} 12:30`;
      const markOf = (item) =>
        isPast(item) && !item.cancelled ? marks[dated.indexOf(item) % marks.length] : null;
      const twinOf = (lesson) => dated.find(({ key, date }) => key === lesson.key && date === lesson.date);
      let register = saveMarks(
        EMPTY,
        lessonsOf(term, EMPTY, NOW).map((lesson) => ({ ...lesson, mark: markOf(twinOf(lesson)) })),
      );
      const typed = portal?.date < today && { ...portal, held: portal.attended + portal.missed };
      if (typed)
        register = saveFigure(register, figureOf(subjects(term, register, rules, now)[0], typed, now));

      const all = subjects(term, register, rules, now);
      const kindOf = (type) => (type === "T" && !rules.tutorialsApart ? "L" : type);
      expect(all).toHaveLength(new Set(classes.map(({ name, type }) => name + kindOf(type))).size);
      for (const [at, subject] of all.entries()) {
        const from = at === 0 && typed ? typed : { date: "", attended: 0, held: 0 };
        const mine = dated.filter(
          (item) =>
            item.name === subject.name &&
            kindOf(item.type) === kindOf(subject.types[0]) &&
            !item.cancelled &&
            markOf(item) !== "not held" &&
            item.date > from.date &&
            (isPast(item) || !until || item.date <= until),
        );
        const hoursOf = ({ key, type }) =>
          rules.labsByHour && type === "P" ? classes[key.slice(1)].hours : 1;
        const open = mine
          .filter(
            (item) => !isPast(item) && !skip.some(({ from, to }) => from <= item.date && item.date <= to),
          )
          .sort((a, b) => hoursOf(b) - hoursOf(a));
        function passes(missed) {
          let { attended, held } = from;
          for (const item of mine) {
            held += hoursOf(item);
            if (markOf(item) === "present" || open.indexOf(item) >= missed) attended += hoursOf(item);
          }
          return attended * 100 >= rules.threshold * held;
        }

        const { left, canMiss } = outlookOf(subject, rules.threshold, { until, skip });
        expect(left).toBe(open.length);
        expect(passes(canMiss ?? 0)).toBe(canMiss !== null);
        if (canMiss === null) seen.outOfReach++;
        else if (canMiss < left) {
          expect(passes(canMiss + 1)).toBe(false);
          seen.someToMiss++;
        }
      }
    }),
    { numRuns: 200 },
  );
  expect(Math.min(seen.someToMiss, seen.outOfReach)).toBeGreaterThan(30);
});
