// A term lived in two tabs, through the real dispatcher: whatever happens later, the past stays as it was.
import fc from "fast-check";
import { expect, test } from "vitest";
import { hasBegun, lessonsOf } from "@/lib/attendance/lessons";
import { registerOf, saveMarks } from "@/lib/attendance/register";
import { subjectsOf } from "@/lib/attendance/subjects";
import { calendarEvents } from "@/lib/export/calendar-events";
import { toIcs } from "@/lib/export/ics";
import { layOutWeek, singleDates, weekFrom } from "@/lib/export/week-layout";
import { DAYS } from "@/lib/model/time";
import { addDays, eachDate, instantOf, weekdayOf } from "@/lib/model/date";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { DAYS_AHEAD, nowAndNext } from "@/lib/schedule/calendar/now-and-next";
import { timetableDayOn, whyNoClasses, withNotices } from "@/lib/schedule/calendar/term-dates";
import { cancellation, saveDateChange } from "@/lib/schedule/edits/change-date";
import { changeClass } from "@/lib/schedule/edits/make-edits";
import { entriesOfTerm, revisionsNeeded } from "@/lib/schedule/edits/term-entries";
import { everInForce, inForceOn } from "@/lib/schedule/revisions/in-force";
import { agendaOf } from "@/lib/schedule/timeline/agenda";
import { klass } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandIcs } from "@/tests/support/expand-ics";
import { Device, link } from "@/tests/support/simulated-browser";

const DATES = { ...TERM, lastDay: "2026-02-27", closures: TERM.closures.slice(0, 1) };
const ELECTIVES = ["ART", "LAW"];
const FIRST_WEEK = [
  klass("Maths", "Monday 09:00", { uid: "maths1" }),
  klass("Maths", "Wednesday 10:00", { uid: "maths2" }),
  klass("Physics", "Thursday 14:00", { uid: "lab", type: "P" }),
  klass("Art", "Tuesday 11:00", { uid: "art" }),
  klass("Law", "Friday 15:00", { uid: "law" }),
];
const pick = (items, n) => items[n % items.length];
const slot = (n) => ({
  day: pick(DAYS.slice(0, 6), n),
  start: `${10 + (n % 7)}:00`,
  end: `${10 + (n % 7)}:50`,
});

class Term {
  device = new Device();
  now = { date: "2026-01-12", time: "12:30" };
  revisions = [{ date: null, classes: FIRST_WEEK }];
  notices = [];

  constructor() {
    this.device.classesOf = (address) => inForceOn(this.revisionsFor(address), this.now.date).classes;
    this.tabs = [this.device.open(link("B3 ART")), this.device.open()];
  }

  get dates() {
    return withNotices(DATES, this.notices);
  }

  revisionsFor({ selectedSubjects }) {
    const isMine = ({ code }) => !ELECTIVES.includes(code) || selectedSubjects.includes(code);
    return this.revisions.map(({ date, classes }) => ({ date, classes: classes.filter(isMine) }));
  }

  /** As `useTermEntries` has them: of a range, from only the revisions that it needs. */
  entries(range = undefined) {
    const { link, edits } = this.device.stored.mine;
    const all = this.revisionsFor(link);
    const needed = range ? [...revisionsNeeded(all, range, edits), inForceOn(all, this.now.date)] : all;
    return entriesOfTerm(
      all.filter((each) => needed.includes(each)),
      edits,
    );
  }

  get register() {
    return registerOf(this.device.stored.attendance, "EVEN26");
  }

  get lessons() {
    const { dated } = this.device.stored.mine.edits;
    return lessonsOf({ entries: this.entries(), dates: this.dates, dated }, this.register, this.now);
  }

  edit(tab, n, change, from) {
    const week = this.device.classesOf(tab.session.address.link);
    tab.act("edited", {
      label: "Edited",
      change: (edits) => changeClass(edits, week, pick(week, n), change, from),
    });
  }
}

const weeklyChange = (n) =>
  pick(
    [
      { fields: slot(n >> 1) },
      { fields: { room: `R${n}` } },
      { deleted: true },
      { reset: true, deleted: false },
      { fields: slot(n) },
    ],
    n,
  );

const ACTIONS = {
  wait: (term, _tab, n) => (term.now = { ...term.now, date: addDays(term.now.date, 1 + (n % 4)) }),
  editFromToday: (term, tab, n) => term.edit(tab, n >> 2, weeklyChange(n), term.now.date),
  editWholeTerm: (term, tab, n) => term.edit(tab, n >> 2, weeklyChange(n), undefined),
  pick: (_term, tab, n) => tab.choose({ selectedSubjects: [pick(ELECTIVES, n)] }),
  revise(term, _tab, n) {
    const date = addDays(term.now.date, (n % 13) - 8);
    const earlier = term.revisions.filter((each) => (each.date ?? "") <= date);
    const classes = earlier
      .at(-1)
      .classes.flatMap((item, at) => (at !== n % 5 ? item : n > 55 ? [] : { ...item, ...slot(n) }));
    term.revisions = everInForce([...earlier, { date, classes }]);
    term.device.revise(`revision ${term.revisions.length} ${n}`);
    for (const tab of term.tabs) tab.settle();
  },
  swap(term, _tab, n) {
    const date = addDays(term.now.date, (n % 9) - 6);
    term.notices = [
      ...term.notices,
      { from: date, to: date, kind: "follows", follows: slot(n >> 2).day, note: "" },
    ];
  },
  cancelAhead(term, tab, n) {
    const item = pick(
      expand(term.entries(), term.dates, addDays(term.now.date, 1), addDays(term.now.date, 7)),
      n,
    );
    if (item)
      tab.act("edited", {
        label: "Cancelled",
        change: (edits) => saveDateChange(edits, cancellation(item, [])),
      });
  },
  mark(term, tab, n) {
    const open = term.lessons.filter(
      (lesson) => hasBegun(lesson, term.now) && !lesson.cancelled && !lesson.mark,
    );
    const marked = open
      .slice(-1 - (n % 3))
      .map((lesson) => ({ ...lesson, mark: pick(["present", "absent"], n) }));
    const terms = [saveMarks(term.register, marked)];
    tab.act("changed", {
      label: "Marked",
      change: ({ attendance }) => ({ attendance: { ...attendance, terms } }),
    });
    return marked;
  },
  undo: (_term, tab) => tab.act("undo"),
  redo: (_term, tab) => tab.act("redo"),
};

const fact = ({ subjectId, type, date, start, mark }) => [date, start, subjectId, type, mark].join(" ");
const line = ({ date, start, end, name, room }) => [date, start, end, name, room].join(" ");
const held = (items) => items.filter(({ cancelled }) => !cancelled);

function expectViewsToAgree(term) {
  const { now, dates } = term;
  const whole = term.entries();
  const between = (from, to) =>
    held(agendaOf(term.entries({ from, to }), dates, [], { from, to }).flatMap(({ items }) => items));
  const timeline = between(dates.firstDay, addDays(now.date, 60));

  const events = calendarEvents({
    entries: whole,
    dates,
    exams: { papers: [], missing: [] },
    scope: "test",
    notices: [],
  });
  expect(new Set(events.map(({ uid }) => uid)).size).toBe(events.length);
  const inFile = expandIcs(toIcs(events, { name: "Test" }), { withRoom: true }).map((text) =>
    text.replace(/ \(\w+\)/, ""),
  );
  const utc = (date, time) => instantOf(date, time).toISOString();
  expect(inFile).toEqual(
    timeline
      .map(({ date, start, end, name, room }) => `${utc(date, start)} ${utc(date, end)} ${name} in ${room}`)
      .sort(),
  );

  const ahead = { from: now.date, to: addDays(now.date, DAYS_AHEAD) };
  const coming = held(expand(whole, dates, ahead.from, addDays(now.date, 60))).filter(
    (item) => !hasBegun(item, now),
  );
  const first = coming.filter(({ date, start }) => date === coming[0].date && start === coming[0].start);
  expect(nowAndNext(term.entries(ahead), dates, now).next.map(line).sort()).toEqual(first.map(line).sort());

  const week = { from: now.date, to: addDays(now.date, 6) };
  const entries = term.entries(week);
  const { rows, dated } = layOutWeek(weekFrom(entries, now.date), 24, singleDates(entries, dates, now.date));
  const isOrdinary = (date) => !whyNoClasses(dates, date) && timetableDayOn(dates, date) === weekdayOf(date);
  for (const date of eachDate(week.from, week.to).filter(isOrdinary)) {
    const onScreen = expand(whole, dates, date, date).filter(isWeeklyClass);
    const blocks = rows.find(({ day }) => day === weekdayOf(date))?.blocks ?? [];
    const words = ({ start, name, room }) => [start, name, room].join();
    expect(blocks.map(words).sort()).toEqual(onScreen.map(words).sort());
    for (const { id } of onScreen.filter(({ cancelled }) => cancelled))
      expect(dated.find(({ key }) => key.startsWith(id)).flags).toEqual(["Cancelled"]);
  }
}

test("every mark counts on its own date, an edit from today leaves earlier dates alone, and all views agree", () => {
  const names = [...Object.keys(ACTIONS), "wait", "mark", "mark"];
  const action = fc.tuple(fc.nat(1), fc.constantFrom(...names), fc.nat(63));
  const seen = { marksLeftBehind: 0, classesInStretches: 0 };
  const property = fc.property(
    fc.array(action, { minLength: 12, maxLength: 24, size: "max" }),
    (sequence) => {
      const term = new Term();
      const everMarked = new Set();
      let facts = [];
      for (const [which, name, n] of sequence) {
        const past = () =>
          expand(term.entries(), term.dates, DATES.firstDay, addDays(term.now.date, -1)).map(line);
        const pastBefore = name === "editFromToday" && past();
        const result = ACTIONS[name](term, term.tabs[which], n);
        if (pastBefore) expect(past()).toEqual(pastBefore);

        const { lessons, register, now } = term;
        const marked = lessons.filter(({ mark }) => mark);
        if (name === "mark") facts = [...facts, ...result.map(fact)];
        for (const each of facts) everMarked.add(each);
        // Undo and redo may take marks away or bring them back, and invent none.
        if (name === "undo" || name === "redo")
          facts = marked.map(fact).filter((each) => everMarked.has(each));
        expect(marked.map(fact).sort()).toEqual(facts.sort());
        expect(marked.filter((lesson) => !hasBegun(lesson, now))).toEqual([]);
        const subjects = subjectsOf(lessons, register.figures, term.device.stored.attendance.rules, now);
        const counted = marked.filter(({ cancelled }) => cancelled !== "Cancelled");
        expect(subjects.reduce((sum, subject) => sum + subject.held, 0)).toBe(counted.length);
      }
      expectViewsToAgree(term);
      seen.marksLeftBehind += Number(term.lessons.some(({ gone }) => gone));
      seen.classesInStretches += Number(term.entries().some(({ until }) => until));
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 60) });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(20);
});
