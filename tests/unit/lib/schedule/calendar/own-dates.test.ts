import { expect, test } from "vitest";
import { migrate } from "@/lib/common/versions";
import { farFromTerm } from "@/lib/schedule/calendar/check-dates";
import {
  changesOver,
  datesWithChanges,
  disagreements,
  settleDisagreements,
} from "@/lib/schedule/calendar/own-dates";
import { linkToPublishedDates } from "@/lib/student/session/own-work";
import { DATES } from "@/lib/student/storage/versions";
import { TERM } from "@/tests/support/dated-fixtures";

const holiday = (name, from, to = from) => ({ name, kind: "holiday", from, to });
const [REPUBLIC, BREAK] = TERM.closures;
const having = (...closures) => ({ ...TERM, closures });
const saved = (dates, over = TERM) => ({ id: "EVEN26", exams: [], ...changesOver(over, dates) });
const ofVersion1 = (dates) => migrate(DATES.migrations, 1, [{ id: "EVEN26", dates, exams: [] }])[0];
const LONGER = holiday("Republic Day", "2026-01-26", "2026-01-27");
const POLLS = holiday("Polling day", "2026-02-05");

test("a holiday published after I corrected another arrives, and my correction stays", () => {
  const later = { ...having(REPUBLIC, POLLS, BREAK), lastDay: "2026-05-09" };
  expect(datesWithChanges(later, saved(having(LONGER, BREAK)))).toEqual({
    ...later,
    closures: [LONGER, POLLS, BREAK],
  });
});

test("the form saved unchanged stores nothing, also where the dates have notices", () => {
  const notices = [{ from: "2026-01-20", to: "2026-01-20", kind: "holiday", note: "" }];
  expect(changesOver({ ...TERM, notices }, having(BREAK, REPUBLIC)).dates).toBeNull();
});

test("a holiday that I removed stays away, and one that the publisher withdraws goes", () => {
  expect(datesWithChanges(having(REPUBLIC, POLLS), saved(having(BREAK))).closures).toEqual([POLLS]);
});

test("my last day holds until the publisher changes it too", () => {
  const own = saved({ ...TERM, lastDay: "2026-05-06" });
  expect(datesWithChanges(having(POLLS), own).lastDay).toBe("2026-05-06");
  expect(datesWithChanges({ ...TERM, lastDay: "2026-05-12" }, own).lastDay).toBe("2026-05-12");
});

test("days that I typed before any were published give way, and my holidays stay", () => {
  const own = saved({ ...having(POLLS), firstDay: "2026-01-05" }, null);
  expect(datesWithChanges(null, own).firstDay).toBe("2026-01-05");
  expect(datesWithChanges(TERM, own)).toEqual(having(REPUBLIC, POLLS, BREAK));
});

test("version 1's whole copy keeps its corrections, and gains what was published since", () => {
  const own = ofVersion1({ ...having(LONGER, BREAK), lastDay: "2026-05-06" });
  expect(datesWithChanges(having(REPUBLIC, POLLS, BREAK), own)).toEqual({
    ...having(LONGER, POLLS, BREAK),
    lastDay: "2026-05-06",
  });
});

test("once version 1's copy has met the published dates, a holiday that is moved later moves", () => {
  const [own] = linkToPublishedDates(
    { dates: [ofVersion1(TERM)] },
    { term: "EVEN26", published: TERM },
  ).dates;
  const later = { ...having(holiday("Republic Day", "2026-01-27"), BREAK), lastDay: "2026-05-09" };
  expect(datesWithChanges(later, own)).toEqual(later);
});

test("a date of last year gets a warning, and one in the vacation after the term none", () => {
  expect(farFromTerm("2025-03-04", TERM, "EVEN26")).toBe(
    "4 Mar 2025 is far outside this term (2 Jan – 8 May 2026). Check the year.",
  );
  expect(farFromTerm("2025-05-11", null, "EVEN26")).toMatch(/Check the year/);
  expect(farFromTerm("2026-07-15", TERM, "EVEN26")).toBeUndefined();
});

test.each([
  ["before any calendar was published", null],
  ["over a calendar without it", having(REPUBLIC)],
])(
  "a test week that I typed %s and the published one are a question, and only one loses its classes",
  (_when, over) => {
    const mine = { kind: "exams", name: "T1", from: "2026-02-09", to: "2026-02-14" };
    const theirs = { kind: "exams", name: "T1 Examination", from: "2026-02-16", to: "2026-02-21" };
    const [own, published] = [saved(having(REPUBLIC, mine), over), having(REPUBLIC, theirs)];
    expect(disagreements(published, own)).toEqual([{ mine, published: theirs }]);
    expect(datesWithChanges(published, own).closures).toEqual([REPUBLIC, theirs]);
    for (const [holds, week] of Object.entries({ mine, published: theirs })) {
      const answered = { ...own, ...settleDisagreements(published, own, holds) };
      expect([disagreements(published, answered), datesWithChanges(published, answered).closures]).toEqual([
        [],
        [REPUBLIC, week],
      ]);
    }
  },
);
