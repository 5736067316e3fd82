import fc from "fast-check";
import { expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { NO_PICKS } from "@/lib/model/link";
import { DAYS } from "@/lib/model/time";
import { pickWays } from "@/lib/planner/baskets";
import { searchCombinations } from "@/lib/planner/combinations";
import { describeConflict, findConflict } from "@/lib/planner/conflict";
import { firstWishes, planBaskets } from "@/lib/planner/planning";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

/** `baskets` is `{basket: {id: [its slots, …the slots of each tutorial group]}}`. */
function sheetOf(core, baskets) {
  const classes = [];
  const add = (subjectId, slots) =>
    slots.map((slot) => {
      const id = String(classes.length);
      classes.push(klass(subjectId, slot, { id, uid: id, subjectId }));
      return id;
    });
  const offers = Object.entries(baskets).flatMap(([basket, electives]) =>
    Object.entries(electives).map(([subjectId, [slots, ...groups]]) => {
      const sections = groups.map((group, at) => ({
        id: `${subjectId}.${at}`,
        label: "",
        classIds: add(subjectId, group),
      }));
      return {
        subjectId,
        role: "elective",
        optional: basket === "Minor",
        basket,
        classIds: add(subjectId, slots),
        choices: groups.length ? [{ type: "T", sections }] : [],
      };
    }),
  );
  offers.push({ subjectId: "CORE", role: "core", basket: null, classIds: add("CORE", core), choices: [] });
  return { catalog: catalogOf(classes), plan: { batch: "B3", offers, unreadSources: [] } };
}

function run(sheet, { picked = [], edits = NO_EDITS, leftOut = [], pinned = [], maxSteps = undefined } = {}) {
  const { classes } = buildWeek(sheet.catalog, sheet.plan, { ...NO_PICKS, selectedSubjects: picked });
  const { fixed, baskets } = planBaskets(sheet, usualWeek(applyEdits(classes, edits).entries), edits, {
    leftOut,
    pinned,
  });
  const search = searchCombinations(
    fixed,
    baskets.filter(({ state }) => state === "planned"),
    maxSteps,
  );
  let [step, pauses] = [search.next(), 0];
  for (; !step.done; pauses++) step = search.next();
  return { ...step.value, baskets, pauses };
}

const idsOf = ({ parts }) =>
  parts
    .map(({ ways }) => ways.map(({ subjectId, sections }) => sections[0]?.id ?? subjectId).join("|"))
    .join(" ");

const SHEET = sheetOf(["Monday 10:00"], {
  HSS: {
    H1: [["Monday 09:00"]],
    H2: [["Monday 09:00"]],
    H3: [["Tuesday 14:00"], ["Monday 10:00"], ["Monday 15:00"]],
  },
  DE: { D1: [["Monday 09:00"]], D2: [["Monday 11:00"]] },
});

test("electives at the same times make one week, and only a group that fits is offered", () => {
  const { count, weeks, best } = run(SHEET);
  expect([count, weeks]).toEqual([4, 3]);
  expect(best.days.map(idsOf)).toEqual(["H1|H2 D2", "H3.1 D2", "H3.1 D1"]);
  expect(best.days[0].score).toEqual({ freeDays: 5, gapMinutes: 0, start: 540 });
  expect(best.start.map(idsOf)).toEqual(["H3.1 D2", "H3.1 D1", "H1|H2 D2"]);
});

test("a pin narrows its basket, and my pick in a basket that is left out stays in the way", () => {
  expect(run(SHEET, { pinned: ["D1"] }).best.days.map(idsOf)).toEqual(["H3.1 D1"]);
  expect(run(SHEET, { leftOut: ["DE"], picked: ["D1", "H1"] }).best.days.map(idsOf)).toEqual(["H3.1"]);
});

test("my weekly event rules electives out, and a basket in which nothing fits spares the rest", () => {
  const gym = {
    id: "g",
    name: "Gym",
    start: "09:00",
    end: "12:00",
    repeat: { kind: "weekly", days: ["Monday"] },
  };
  const { baskets, best } = run(SHEET, { edits: { ...NO_EDITS, events: [gym] } });
  expect(baskets.map(({ state }) => state)).toEqual(["planned", "blocked"]);
  expect(best.days.map(idsOf)).toEqual(["H3.1"]);
});

test("applying replaces the picks and groups of its baskets, and no others", () => {
  const [hss] = run(SHEET).baskets;
  const before = {
    selectedSubjects: ["h3", "D2", "ZZ999"],
    sections: ["H3.0"],
    without: ["CORE"],
    courses: [],
  };
  const apply = (way) => pickWays(SHEET.catalog, SHEET.plan, before, [way]);
  expect(apply(hss.ways[0])).toEqual({
    selectedSubjects: ["D2", "ZZ999", "H1"],
    sections: [],
    without: ["CORE"],
    courses: [],
  });
  expect(apply(hss.ways[2]).sections).toEqual(["H3.1"]);
});

test("a minor starts left out, unless it is the only basket", () => {
  const minor = { M1: [["Friday 09:00"]] };
  const leftOut = (baskets) => firstWishes(sheetOf([], baskets), [], NO_EDITS).leftOut;
  expect(leftOut({ Minor: minor, DE: { D1: [[]] } })).toEqual(["Minor"]);
  expect(leftOut({ Minor: minor })).toEqual([]);
});

const [NINE, TEN] = [[["Monday 09:00"]], [["Monday 10:00"]]];
const FRIDAY = { F1: [["Friday 09:00"]] };

test.each([
  [{ Free: FRIDAY, A: { A1: NINE }, B: { B1: NINE } }, [], "A and B always clash with each other."],
  [
    { A: { A1: NINE, A2: TEN }, Free: FRIDAY, B: { B1: NINE, B2: TEN }, C: { C1: NINE, C2: TEN } },
    [],
    "A, B and C cannot all be taken, though they fit with any one of them left out.",
  ],
  [
    { A: { A1: NINE, A2: TEN }, B: { B1: NINE }, Free: FRIDAY },
    ["A1", "B1", "F1"],
    "A1 and B always clash with each other.",
  ],
  [{ A: { A1: [["Monday 12:00"]], A2: TEN }, Free: FRIDAY }, ["A1"], "A1 is pinned, and clashes with CORE."],
])("when nothing fits, the fewest choices in conflict are named: %#", (offered, pinned, why) => {
  const { count, baskets } = run(sheetOf(["Monday 12:00"], offered), { pinned });
  expect([count, describeConflict(findConflict(baskets))]).toEqual([0, why]);
});

test("of two baskets that cannot both be taken, the one with less to choose from gives way, and says why", () => {
  const sheet = sheetOf([], { A: { A1: NINE, A2: NINE }, B: { B1: NINE } });
  expect(firstWishes(sheet, [], NO_EDITS)).toEqual({
    leftOut: ["B"],
    yielded: [{ basket: "B", why: "A and B always clash with each other." }],
  });
});

test("a search with too much to try pauses as it goes, stops, and says so", () => {
  const basketOn = (day) =>
    Object.fromEntries([10, 11, 12, 13, 14, 15].map((hour) => [day + hour, [[`${day} ${hour}:00`]]]));
  const sheet = sheetOf([], Object.fromEntries(DAYS.map((day) => [day, basketOn(day)])));
  const { cutShort, pauses, best } = run(sheet, { maxSteps: 2000 });
  expect([cutShort, pauses, best.gaps.length]).toEqual([true, 10, 60]);
});

test("the clash-free combinations and their ranking agree with trying every one", () => {
  const slot = fc
    .tuple(fc.constantFrom(...DAYS.slice(0, 4)), fc.integer({ min: 10, max: 15 }))
    .map(([day, hour]) => `${day} ${hour}:00`);
  const slots = fc.array(slot, { minLength: 1, maxLength: 2 });
  const basket = fc.array(fc.array(slots, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 3 });

  function scoreOf(week) {
    const days = DAYS.map((day) =>
      week
        .filter((one) => one.startsWith(day))
        .map((one) => Number(one.slice(-5, -3)))
        .sort(),
    ).filter((hours) => hours.length);
    const gaps = days.flatMap((hours) => hours.slice(1).map((hour, at) => (hour - hours[at]) * 60 - 50));
    return {
      freeDays: 6 - days.length,
      gapMinutes: gaps.filter((gap) => gap > 10).reduce((a, b) => a + b, 0),
      start: Math.round(days.reduce((sum, [first]) => sum + first * 60, 0) / days.length),
    };
  }

  fc.assert(
    fc.property(
      fc.uniqueArray(slot, { maxLength: 4 }),
      fc.array(basket, { minLength: 1, maxLength: 3 }),
      (core, baskets) => {
        const fits = (week) => new Set(week).size === week.length;
        const options = baskets
          .map((electives) =>
            electives.flatMap(([own, ...groups]) =>
              groups.length ? groups.map((group) => [...own, ...group]) : [own],
            ),
          )
          .filter((ways) => ways.some((way) => fits([...core, ...way])));
        const all = options.reduce(
          (weeks, ways) => weeks.flatMap((week) => ways.map((way) => [...week, ...way])),
          [core],
        );
        const scores = options.length ? all.filter(fits).map(scoreOf) : [];

        const named = baskets.map((electives, b) => [
          `B${b}`,
          Object.fromEntries(electives.map((one, e) => [`E${b}${e}`, one])),
        ]);
        const sheet = sheetOf(core, Object.fromEntries(named));
        const { count, best, cutShort } = run(sheet);
        expect([count, cutShort]).toEqual([scores.length, false]);
        for (const [order, measure, sign] of [
          ["days", "freeDays", -1],
          ["gaps", "gapMinutes", 1],
          ["start", "start", -1],
        ]) {
          const ranked = best[order].map(({ score }) => score[measure] * sign);
          expect(ranked).toEqual([...ranked].sort((a, b) => a - b));
          expect(ranked[0]).toBe(scores.map((score) => score[measure] * sign).sort((a, b) => a - b)[0]);
        }
        for (const { parts, score } of best.gaps.slice(0, 5)) {
          const picks = pickWays(
            sheet.catalog,
            sheet.plan,
            NO_PICKS,
            parts.map(({ ways }) => ways.at(-1)),
          );
          const week = buildWeek(sheet.catalog, sheet.plan, picks).classes.map(
            ({ day, start }) => `${day} ${start}`,
          );
          expect([fits(week), scoreOf(week)]).toEqual([true, score]);
        }
      },
    ),
  );
});
