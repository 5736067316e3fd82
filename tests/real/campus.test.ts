import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, test, vi } from "vitest";
import { labelOfSheet, sheetsOfScope } from "@/lib/directory/campus";
import { buildDirectory, findListing } from "@/lib/directory/directory";
import { campusOn, usualDay, whereaboutsOf } from "@/lib/directory/on-date";
import { searchListings } from "@/lib/directory/search";
import { NO_EDITS } from "@/lib/model/edits";
import { NO_PICKS } from "@/lib/model/link";
import { DAYS, toTime } from "@/lib/model/time";
import { pickWays } from "@/lib/planner/baskets";
import { searchCombinations } from "@/lib/planner/combinations";
import { firstWishes, planBaskets } from "@/lib/planner/planning";
import { datesOfSheet } from "@/lib/schedule/calendar/term-dates";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { usualWeek } from "@/lib/schedule/week/entries";
import { listTerms, loadCatalog, loadPlan, loadTermDates } from "@/lib/terms/server/load-parts";
import { startServer } from "@/tests/support/server";

const SHARED = "../shared";
const workbooks = readdirSync(`${SHARED}/timetables`).filter(
  (name) => /^(even|odd)26.*\.xlsx$/.test(name) && !name.includes("earlier"),
);
const server = await startServer();
afterAll(() => server.stop());
await server.publish(
  ...["faculty-even26.xlsx", "curriculum-2024.pdf"].map((name) => `${SHARED}/term-pack/${name}`),
  ...workbooks.map((name) => `${SHARED}/timetables/${name}`),
  ...["odd26-128-sem5.xlsx", "lab-locations-2024.xlsx"].map((name) => `${SHARED}/more/${name}`),
  ...["calendar-2025-26.json", "exams-even26-t3.json"].map((name) => `${SHARED}/term-dates/${name}`),
);
vi.stubEnv("TIMETABLE_DATA", join(server.folder, "data"));
const refs = (await listTerms()).flatMap((term) => term.sheets.map((sheet) => ({ term, sheet })));

async function campusOf(term, at) {
  const here = sheetsOfScope(refs, { in: term, at });
  const sheets = await Promise.all(
    here.map(async (ref) => ({
      ...ref.sheet,
      label: labelOfSheet(ref, here),
      catalog: await loadCatalog(term, ref.sheet.id),
    })),
  );
  return { term, at, sheets, listings: buildDirectory(sheets) };
}
const campuses = await Promise.all(
  ["EVEN26", "ODD26"].flatMap((term) => ["62", "128"].map((at) => campusOf(term, at))),
);
const [even62, even128, , odd128] = campuses;

const meet = (a, b) => a.day === b.day && a.start < b.end && b.start < a.end;

// Not the product's own reading of a room's name, so that a fault in that shows.
const squeeze = (name) =>
  name
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .replace(/(?<!\d)0+/g, "");
const namesIn = (room) => (room ?? "").split(/[,/&]/).map(squeeze);

/** The classes of the campus's workbooks, as their keys have them. */
function keyedClasses({ term, at }) {
  return workbooks
    .filter((name) => name.startsWith(term.toLowerCase()) && name.includes("-128-") === (at === "128"))
    .flatMap((name) => JSON.parse(readFileSync(`${SHARED}/timetables/keys/${name}.key.json`, "utf8")))
    .flatMap(({ cells }) => cells)
    .flatMap(({ day, classes = [] }) => classes.map(({ start, room }) => ({ day, start, room })));
}

const wordsOf = (name) => name.toUpperCase().match(/\b(?!(?:DR|PROF|MRS?|MS)\b)[A-Z]{2,}/g) ?? [];
const departmentIn = (item) =>
  /([A-Z]{2})\d{3}$/.exec(item.fullCode ?? item.code)?.[1].replace(/C[IA]/, "CS");

/**
 * Whether a cell names a room or teacher, by its raw text and its sheet's legend. Neither the reader's fields nor
 * the directory's joins can excuse a listing, so a fault in either shows.
 */
function namedIn({ teachers: legend }, item) {
  const place = item.text.slice(item.text.indexOf(")") + 1 || item.text.indexOf("-") + 1).toUpperCase();
  const parts = place
    .split(/[-/,()]/)
    .map(squeeze)
    .filter(Boolean);
  const words = [...parts, ...place.split(/[^A-Z\d]+/).map(squeeze)];
  const people = words.flatMap((word) => (word in legend ? wordsOf(legend[word]).join("") : []));
  return ({ kind, name, aliases, classes }) => {
    if (kind === "room") {
      const isRunTogether = (each) => /LAB$/.test(each) && parts.some((part) => part.startsWith(each));
      return aliases.map(squeeze).some((each) => words.includes(each) || isRunTogether(each));
    }
    // Departments share initials and first names; a post such as NF1 is no one in particular.
    if (kind !== "teacher" || /^(NF|TA)\d*$/.test(name)) return false;
    if (!classes.some((each) => departmentIn(each) === departmentIn(item))) return false;
    const [first, ...rest] = wordsOf(name);
    const whole = [first, ...rest].join("");
    return (
      [first, whole, ...aliases].some((each) => parts.includes(each)) ||
      (rest.length > 0 && people.includes(whole))
    );
  };
}

function weekOf({ catalog, plan }, picks) {
  return usualWeek(applyEdits(buildWeek(catalog, plan, picks).classes, NO_EDITS).entries);
}

async function planningOf({ term }, { id, catalog }, batch) {
  const sheet = { catalog, plan: await loadPlan(term, id, batch) };
  const week = weekOf(sheet, NO_PICKS);
  const { leftOut, yielded } = firstWishes(sheet, week, NO_EDITS);
  const { fixed, baskets } = planBaskets(sheet, week, NO_EDITS, { leftOut, pinned: [] });
  const planned = baskets.filter(({ state }) => state === "planned");
  const search = searchCombinations(fixed, planned);
  let step = search.next();
  while (!step.done) step = search.next();
  return { sheet, week, baskets, planned, yielded, findings: step.value };
}

/** Every week that taking one elective of a basket can add, straight from the plan. */
function optionsOf({ catalog, plan }, { electives }) {
  const ids = electives.map(({ id }) => id);
  return plan.offers
    .filter(({ subjectId }) => ids.includes(subjectId))
    .flatMap(({ classIds, choices }) =>
      choices.reduce(
        (so, { sections }) => so.flatMap((some) => sections.map((each) => [...some, ...each.classIds])),
        [classIds],
      ),
    )
    .map((some) => catalog.classes.filter(({ id }) => some.includes(id)));
}

const fits = (classes, week) =>
  classes.every((item, at) => ![...week, ...classes.slice(0, at)].some((other) => meet(item, other)));
const canTake = ([options, ...rest], week) =>
  !options || options.some((classes) => fits(classes, week) && canTake(rest, [...week, ...classes]));

describe.each(campuses)("$term, Sector $at", (campus) => {
  const { sheets, listings } = campus;

  test("no room offered as free has a class in any sheet, at any ten minutes of the week", () => {
    const classes = sheets.flatMap(({ catalog }) => catalog.classes);
    const keyed = keyedClasses(campus);
    const faults = [];
    let [offered, busy] = [0, 0];
    for (const room of listings.filter(({ kind }) => kind === "room")) {
      const isHere = (item) => room.aliases.some((name) => namesIn(item.room).includes(squeeze(name)));
      const [own, ownKeyed] = [classes.filter(isHere), keyed.filter(isHere)];
      for (const day of DAYS) {
        for (let minute = 7 * 60; minute < 21 * 60; minute += 10) {
          const time = toTime(minute);
          const { state, until } = whereaboutsOf(room, usualDay(sheets, day), time);
          if (state === "busy") busy++;
          if (state !== "free") continue;
          offered++;
          const promised = { day, start: time, end: until ?? "24:00" };
          const startsThen = (item) => item.day === day && time <= item.start && item.start < promised.end;
          if (own.some((item) => meet(item, promised)) || ownKeyed.some(startsThen))
            faults.push(`${room.name} ${day} ${time}`);
        }
      }
    }
    expect(Math.min(offered, busy, keyed.length)).toBeGreaterThan(50);
    expect(faults).toEqual([]);
  });

  test("no elective on offer is a lab without its lectures, or clashes with its own lab", async () => {
    const [faults, seen] = [[], new Set()];
    for (const { id, catalog, batches } of sheets) {
      for (const batch of batches) {
        const sheet = { catalog, plan: await loadPlan(campus.term, id, batch) };
        for (const offer of sheet.plan.offers.filter(({ role }) => role === "elective")) {
          const ways = optionsOf(sheet, { electives: [{ id: offer.subjectId }] });
          const fault = (what) => faults.push(`${id} ${batch} ${offer.subjectId} ${what}`);
          if (ways.some((classes) => classes.some(({ type }) => type === "P"))) seen.add(offer.subjectId);
          if (ways.some((classes) => classes.every(({ type }) => type !== "L"))) fault("has no lecture");
          if (!ways.some((classes) => fits(classes, []))) fault("clashes with itself");
        }
        // A core lab that ends like an elective of the batch, and like no core lecture, is that elective's.
        const core = weekOf(sheet, NO_PICKS).map(({ origin }) => origin);
        const isOfElective = ({ code }) =>
          !core.some((item) => item.type === "L" && item.code.slice(-5) === code.slice(-5)) &&
          /^\d\dB1[56]/.test(code) &&
          sheet.plan.offers.some(
            ({ role, subjectId }) => role === "elective" && subjectId.endsWith(code.slice(-5)),
          );
        const strays = core.filter(
          (item) => item.type === "P" && isOfElective(item) && item.subject === item.code,
        );
        faults.push(...strays.map(({ code }) => `${id} ${batch} has ${code} unasked`));
      }
    }
    expect(seen.size).toBeGreaterThan(1);
    expect(faults).toEqual([]);
  });

  test("no teacher or room that a cell names is called free at that hour", () => {
    const faults = new Set();
    let checked = 0;
    for (const { id, catalog } of sheets) {
      for (const item of catalog.classes) {
        // Two classes in one cell each have their own hour.
        if (catalog.classes.some((other) => other.source === item.source && other.start !== item.start))
          continue;
        for (const listing of listings.filter(namedIn(catalog, item))) {
          checked++;
          if (whereaboutsOf(listing, usualDay(sheets, item.day), item.start).state === "free")
            faults.add(`${listing.name} (${listing.id}), by ${id} ${item.cell}: ${item.text}`);
        }
      }
    }
    expect(checked).toBeGreaterThan(1000);
    expect([...faults]).toEqual([]);
  });

  test("the planner gives every batch a combination, or a true reason", async () => {
    const faults = [];
    const tally = { batches: 0, "no electives": 0, combination: 0, "with a reason": 0 };
    for (const each of sheets) {
      for (const batch of each.batches) {
        const { sheet, week, baskets, planned, yielded, findings } = await planningOf(campus, each, batch);
        const fault = (what) => faults.push(`${each.id} ${batch}: ${what}`);
        const blocked = baskets.filter(({ state }) => state === "blocked");
        tally.batches++;
        if (baskets.length === 0) tally["no electives"]++;
        if (findings.count > 0) tally.combination++;
        if (blocked.length + yielded.length > 0) tally["with a reason"]++;
        if (findings.count === 0 && baskets.length > 0 && blocked.length === 0)
          fault("nothing, and no reason");

        for (const basket of blocked)
          if (canTake([optionsOf(sheet, basket)], week)) fault(`${basket.name} is not blocked`);
        for (const { basket, why } of yielded) {
          const named = baskets.filter(({ name }) => why.includes(name));
          if (
            canTake(
              named.map((one) => optionsOf(sheet, one)),
              week,
            )
          )
            fault(`${basket} need not give way`);
        }
        for (const { parts } of findings.best.days.slice(0, 3)) {
          const ways = parts.map((part) => part.ways[0]);
          const applied = weekOf(sheet, pickWays(sheet.catalog, sheet.plan, NO_PICKS, ways));
          const added = applied.filter(({ key }) => !week.some((entry) => entry.key === key));
          const subjects = new Set(added.map(({ origin }) => origin.subjectId));
          if (!fits(added, week) || subjects.size !== planned.length) fault(`${[...subjects]} is no week`);
        }
      }
    }
    console.log(campus.term, campus.at, tally);
    expect(tally.batches).toBeGreaterThan(10);
    expect(faults).toEqual([]);
  });
});

const roomAt = ({ listings, sheets }, name, day, time) =>
  whereaboutsOf(findListing(listings, "room", name), usualDay(sheets, day), time);

test("BCA sits in CR425 on Tuesday at 14:00", () => {
  const { state, on } = roomAt(even62, "CR425", "Tuesday", "14:00");
  expect([state, on[0].sheet.campus]).toEqual(["busy", "BCA"]);
});

test("FFI, S17 and TS307 are never offered as free, and F6 is a room", () => {
  const slips = campuses.flatMap(({ listings }) => listings.filter(({ isSlip }) => isSlip));
  console.log(slips.map(({ name, detail }) => `${name}: ${detail}`));
  expect(slips.map(({ name }) => name)).toEqual(expect.arrayContaining(["FFI", "S17", "TS307"]));
  expect(roomAt(even62, "F6", "Sunday", "09:00").state).toBe("free");
});

test.each([
  [odd128, "MDB", "Thursday", "11:10", "busy"],
  [odd128, "VAH", "Tuesday", "11:10", "busy"],
  [odd128, "BHB", "Friday", "14:10", "busy"],
  [even128, "HMB", "Monday", "09:10", "perhaps"],
])(
  "a teacher whom a cell spells another way is not free (%#)",
  ({ listings, sheets }, id, day, time, state) => {
    expect(whereaboutsOf(findListing(listings, "teacher", id), usualDay(sheets, day), time).state).toBe(
      state,
    );
  },
);

test("the list of labs places Sector 62's rooms, and not their namesakes in Sector 128", () => {
  const detailOf = ({ listings }, name) => findListing(listings, "room", name).detail;
  expect([detailOf(even62, "PL1"), detailOf(even62, "CL324"), detailOf(even128, "CL2")]).toEqual([
    "Physics Lab-1, ABB-I, 2nd floor",
    "Computer Application Lab-4, ABB-III, 3rd floor",
    "",
  ]);
});

test("on a holiday no teacher is in class", async () => {
  const calendar = await loadTermDates("EVEN26");
  const day = campusOn(even62.sheets, "EVEN26", (sheet) => datesOfSheet(calendar, sheet), "2026-01-26");
  const teachers = even62.listings.filter(({ kind }) => kind === "teacher");
  expect(day.closed).toMatch(/Republic Day/i);
  expect(new Set(teachers.map((each) => whereaboutsOf(each, day, "11:10").state))).toEqual(
    new Set(["closed"]),
  );
});

test("the department elective that names F3 is one of its baskets", async () => {
  const second = even128.sheets.find(({ year }) => year === 2);
  const { planned } = await planningOf(even128, second, "F3");
  console.log(planned.map(({ name, electives }) => `${name}: ${electives.map(({ name }) => name)}`));
  expect(planned.map(({ name }) => name).join()).toMatch(/elective/i);
});

test.each([
  ["DAA", /^Design and Analysis of Algorithms · .*Year 2$/i],
  ["batch b3", /^B3 · Year 2$/],
  ["room ff6", /^FF6 · $/],
  ["B3 year 1", /^B3 · Year 1$/],
])("a second-year's search for %s", (query, first) => {
  const mine = even62.sheets.find(({ label }) => label === "Year 2");
  const [{ name, detail }] = searchListings(even62.listings, query, mine);
  expect(`${name} · ${detail}`).toMatch(first);
});
