// What release fe6fe85 wrote for a student of B1 in `samples/fe6fe85/term`, up to noon on 20 February 2026.
// These tests say what it means, so that a change of shape need touch only the helpers.
import { readdirSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { lessonsOf } from "@/lib/attendance/lessons";
import { registerOf } from "@/lib/attendance/register";
import { subjectsOf } from "@/lib/attendance/subjects";
import { calendarEvents } from "@/lib/export/calendar-events";
import { sequenceAt, toIcs } from "@/lib/export/ics";
import { NO_EDITS } from "@/lib/model/edits";
import { expand } from "@/lib/schedule/calendar/expand";
import { myExams } from "@/lib/schedule/calendar/my-exams";
import { calendarAlone, datesWithChanges } from "@/lib/schedule/calendar/own-dates";
import { examsWithChanges } from "@/lib/schedule/calendar/own-exams";
import { withNotices } from "@/lib/schedule/calendar/term-dates";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { additionOfNews } from "@/lib/chat/news";
import { readBulletin } from "@/lib/student/share/news-link";
import { parseFriends, unpackAttachments } from "@/lib/student/share/comparison";
import { readPastedLink } from "@/lib/student/share/pasted-link";
import { icsEvents } from "@/tests/support/expand-ics";
import { openTab } from "@/tests/support/fake-storage";
import { sampleJson, SAMPLES, sampleText } from "@/tests/support/released";

const database = vi.hoisted(() => new Map());
vi.mock("idb-keyval", () => ({
  createStore: () => null,
  get: async (key) => database.get(key),
  set: async (key, value) => database.set(key, value),
  del: async (key) => database.delete(key),
  keys: async () => [...database.keys()],
}));

const json = (path) => sampleJson(`fe6fe85/${path}`);
const LINKS = json("links.json");
const PUBLISHED_EXAMS = json(`term/EVEN26/${json("term/EVEN26/term.json").calendar}.json`).exams;

/** All that a new tab finds, over a folder of stores or after restoring a backup into an empty browser. */
async function open({ folder = "", backup = "" }) {
  openTab();
  database.clear();
  for (const file of folder ? readdirSync(`${SAMPLES}/fe6fe85/${folder}`) : []) {
    const [name, version] = file.split(".");
    const storage = name === "visit" ? sessionStorage : localStorage;
    storage.setItem(`jiit-timetable:${name}:${version}`, sampleText(`fe6fe85/${folder}/${file}`));
  }
  const { sessionStores, droppedStore } = await import("@/lib/student/storage/stores");
  const { restoreEvent } = await import("@/lib/student/session/restore");
  const { openBackup } = await import("@/lib/student/storage/backup");
  const { readSheetRecord } = await import("@/lib/student/storage/records");
  const { dispatchAndWait } = await import("@/lib/student/tab/dispatch");
  if (backup) {
    await dispatchAndWait(restoreEvent(await openBackup(new Blob([sampleText(`fe6fe85/${backup}`)]))));
  }
  const stores = {
    ...sessionStores,
    dropped: droppedStore,
  };
  const found = Object.fromEntries(Object.entries(stores).map(([part, store]) => [part, store.read()]));
  return { ...found, readSheetRecord };
}

/** A schedule's whole term. `lastSeen` is its week before the revision, and `own` the student's dates. */
function termOf({ base, edits, lastSeen = null, own = undefined }) {
  const revisions = lastSeen
    ? [
        { date: null, classes: lastSeen.classes },
        { date: base.asOf, classes: base.week.classes },
      ]
    : [{ date: null, classes: base.week.classes }];
  const notices = [...(base.dates.notices ?? []), ...(own?.notices ?? [])];
  const dates = withNotices(datesWithChanges(calendarAlone(base.dates), own), notices);
  const entries = entriesOfTerm(revisions, edits);
  const exams = examsWithChanges(PUBLISHED_EXAMS, own?.exams ?? [], dates);
  return { entries, dates, exams, dated: expand(entries, dates, dates.firstDay, dates.lastDay) };
}

/** The app fetches the earlier revision. Here the week as last seen stands in, which a restore does not bring. */
function myTerm({ mine, week: { base }, dates }) {
  const lastSeen = base.link.batch === "B1" ? stored.week.lastSeen : null;
  return termOf({ base, lastSeen, edits: mine.edits, own: dates[0] });
}

function attendanceOf(browser, now) {
  const register = registerOf(browser.attendance, "EVEN26");
  const lessons = lessonsOf({ ...myTerm(browser), dated: browser.mine.edits.dated }, register, now);
  const subjects = subjectsOf(lessons, register.figures, browser.attendance.rules, now);
  return {
    figures: Object.fromEntries(
      subjects.map(({ name, types, attended, held, unmarked }) => [
        `${name} ${types.join("")}`,
        { attended, held, unmarked: unmarked.length },
      ]),
    ),
    marks: lessons.flatMap(({ date, subjectId, type, mark }) =>
      mark ? `${date.slice(5)} ${subjectId} ${type} ${mark}` : [],
    ),
  };
}

function exportedEvents(browser) {
  const { entries, dates, exams } = myTerm(browser);
  const sequence = sequenceAt(Date.parse("2026-02-20T12:00+05:30"));
  const source = { entries, dates, exams: myExams(exams, entries), scope: "EVEN26/62/2/B1", sequence };
  return icsEvents(toIcs(calendarEvents(source), { name: "JIIT B1" }));
}

/** What is held on a day of 2026, as "09:00-09:50 Algorithms G1". */
const on = ({ dated }, day) =>
  dated
    .filter(({ date, cancelled }) => date === `2026-${day}` && !cancelled)
    .map(({ start, end, name, room, note }) =>
      [`${start}-${end}`, name, room, note].filter(Boolean).join(" "),
    );

const daysOf = ({ dated }, event) =>
  dated.filter(({ name }) => name === event).map(({ date }) => date.slice(5));

const RUN = "06:00-06:30 Run";
const CHESS = "17:00-18:00 Chess, शतरंज 🎉 Hall Bring a board";

function expectMyEdits(term) {
  // Wednesday's lecture is on Friday, from the term's first week on.
  for (const day of ["01-07", "02-18"]) expect(on(term, day)).toEqual([RUN]);
  for (const day of ["01-09", "02-20"]) expect(on(term, day)).toEqual([RUN, "15:00-15:50 Algo G5 Quiz"]);
  expect(term.dated.find(({ name }) => name === "Algo").color).toBe("lime");
  // Psychology is deleted, and PH211 has a name.
  expect(on(term, "02-16")).toEqual([RUN, "09:00-09:50 Algorithms G1", CHESS]);
  expect(on(term, "02-19")).toEqual([RUN, "12:00-12:50 Optics G6", CHESS]);
  expect(term.dated.find(({ name }) => name.startsWith("Chess")).color).toBe("sky");
  expect(daysOf(term, "Dentist")).toEqual(["02-11"]);
  expect(daysOf(term, "Rent")).toEqual(["01-10", "02-10", "03-10", "04-10"]);
  // In one week, a lecture is cancelled, the lab changed, a lecture moved to Thursday and an extra one added.
  expect(on(term, "02-09")).toEqual([RUN, CHESS]);
  expect(on(term, "02-10")).toEqual([RUN, "15:00-16:50 Algorithms Lab CL05 Viva", "19:00-19:15 Rent"]);
  expect(on(term, "02-12")).toEqual([RUN, "12:00-12:50 Optics G6", "14:00-14:50 Probability G7", CHESS]);
  expect(on(term, "02-14")).toEqual([RUN, "10:00-10:50 Probability G9 Revision"]);
  expect(on(term, "02-17")).toEqual([RUN, "11:00-11:50 Probability G7", "14:00-15:50 Algorithms Lab CL09"]);
}

/** Asha's edits are for B2, whose Probability lecture is the one that B1 has. */
function expectAshasEdits(edits, base) {
  const term = termOf({ base, edits });
  expect(on(term, "02-17")).toContain("11:00-11:50 Probability G8");
  expect(on(term, "02-21")).toEqual(["07:00-08:00 Yoga"]);
}

function expectThirdYearsWeek(schedule) {
  expect(on(termOf(schedule), "02-16")).toEqual(["10:00-10:50 Compilers F2"]);
  expect(on(termOf(schedule), "02-19")).toEqual(["09:00-09:50 Compilers F2 Audit"]);
}

const stored = await open({ folder: "storage" });
const restored = await open({ backup: "backup.json" });
const moved = await open({ folder: "moved-after-marking/storage" });

describe.each([
  ["a browser", stored],
  ["a restored backup", restored],
])("%s of fe6fe85", (_, browser) => {
  const { mine, week, configs, settings } = browser;

  test("has my batch and elective, with edits of every kind", () => {
    expect(mine.link).toMatchObject({ term: "EVEN26", year: 2, batch: "B1", selectedSubjects: ["HS211"] });
    expectMyEdits(myTerm(browser));
  });

  test("has the schedule that I named, with its calendar, and the one that the app kept", () => {
    expect(configs).toMatchObject([
      { id: mine.id, name: "Mine", automatic: false },
      { name: "Earlier: C1 · Year 3 · Sector 62", automatic: true },
    ]);
    expectMyEdits(termOf(configs[0]));
    expectThirdYearsWeek(configs[1]);
    expect(browser.calendars).toMatchObject([
      { id: "placeholder@group.calendar.google.com", owner: mine.id, scope: "EVEN26/62/2/B1" },
    ]);
  });

  test("has my last day, my break and my day swap, over whatever is published later", () => {
    const closures = [{ name: "Holi", from: "2026-03-02", to: "2026-03-02", kind: "holiday" }];
    const base = { ...week.base, dates: { ...week.base.dates, closures } };
    const term = myTerm({ ...browser, week: { ...week, base } });
    expect(term.dates.lastDay).toBe("2026-05-06");
    expect(term.dates.closures.map(({ name }) => name)).toEqual(["Holi", "Fest"]);
    expect(on(term, "03-06")).toEqual([RUN]);
    expect(on(term, "02-07")).toEqual([RUN, "09:00-09:50 Algorithms G1"]);
  });

  test("has the exams that I typed, corrected, opened in a file and removed", () => {
    expect(myTerm(browser).exams).toMatchObject([
      { name: "Viva", date: "2026-04-20", start: "11:00" },
      { name: "Algorithms", start: "14:30", end: "16:30", room: "LT1", seat: "C4", note: "Open book" },
      { name: "Probability", date: "2026-05-14" },
    ]);
  });

  test("has my retyped cell, my lists, my dropped sheet and my settings", () => {
    expect(browser.corrections["EVEN26/62/2"]).toMatchObject([
      { text: "PB1(CS271)-CL01/CCC", replacement: "PB1(CS271)-CL09/CCC" },
    ]);
    const [faculty, curriculum] = browser.lists;
    expect(faculty.teachers[0]).toMatchObject({ initials: "BBB", name: "Dr. Bravo Example" });
    expect(curriculum).toMatchObject({ label: "curriculum.csv", campus: "62", since: 2024 });
    expect(curriculum.courses[0]).toMatchObject({ name: "Signals", semesters: [4], hours: { L: 3, T: 1 } });
    expect(browser.dropped).toMatchObject([
      { year: 3, fileName: "third-year-revised.xlsx", earlier: [{ fileName: "third-year.xlsx" }] },
    ]);
    expect(settings).toMatchObject({
      theme: "dark",
      clock: 24,
      firstDay: "Sunday",
      attendance: true,
      dismissed: ["timeline"],
      leftOut: { "EVEN26/62-2/B1": ["HSS"] },
    });
  });

  test("has the group on show, with one friend's edits and another's whole week", () => {
    expect(browser.groups).toMatchObject([{ id: settings.group, name: "Lunch", withMe: true }]);
    const [asha, ravi] = browser.groups[0].members;
    expect([asha.name, asha.link.batch, ravi.name]).toEqual(["Asha", "B2", "Ravi"]);
    expectAshasEdits(asha.edits, week.base);
    expectThirdYearsWeek(ravi);
  });

  test("counts attendance as the release did, under my rules", () => {
    const { at, subjects } = json("figures.json");
    const { figures, marks } = attendanceOf(browser, at);
    expect(browser.attendance.rules).toMatchObject({ threshold: 60, tutorialsApart: true, labsByHour: true });
    expect(figures).toEqual(subjects);
    expect(
      Object.entries(figures).map(([name, { attended, held }]) => `${name}: ${attended} of ${held}`),
    ).toEqual([
      "Algorithms L: 7 of 9",
      "Algorithms T: 3 of 4",
      "Algorithms Lab P: 8 of 10",
      // The portal's figure alone; then its 2 of 3, which covers one of my marks, and four marks since.
      "Optics L: 5 of 7",
      "Probability L: 5 of 7",
    ]);
    expect(marks).toHaveLength(25);
    expect(marks).toEqual(
      expect.arrayContaining([
        "01-16 CS201 L not held",
        "01-19 CS201 L absent",
        "02-05 CS201 T present", // A revision has since removed this tutorial.
        "02-07 CS201 L present", // A Saturday with Monday's timetable.
        "02-12 MA201 L present", // Moved from Tuesday.
        "02-14 MA201 L present", // An extra class.
      ]),
    );
  });

  test("exports the events that a calendar already has, under the same UIDs", () => {
    const released = json("exported-ics.json");
    const events = exportedEvents(browser);
    expect(events.map(({ uid, startDate, summary }) => `${uid} ${startDate} ${summary}`).sort()).toEqual(
      released.map(({ uid, start, title }) => `${uid} ${start} ${title}`).sort(),
    );
    const sequenceOf = (uid) => events.find((event) => event.uid === uid).sequence;
    expect(released.filter(({ uid, sequence }) => sequenceOf(uid) < sequence)).toEqual([]);
  });
});

test("a browser of fe6fe85 has the week as it was before a revision that I have not looked at", () => {
  expect(on(myTerm(stored), "01-27")).toContain("11:00-11:50 Probability G2");
  expect(on(myTerm(stored), "01-29")).toContain("10:00-10:50 Algorithms TS1");
});

test("a backup of fe6fe85 has both files of the dropped sheet, and the cells to read them again", async () => {
  const { dropped, readSheetRecord } = await open({ backup: "backup.json" });
  const [sheet] = dropped;
  for (const [{ version }, room] of [
    [sheet, "F2"],
    [sheet.earlier[0], "F1"],
  ]) {
    const { catalog, source } = await readSheetRecord(version);
    expect(catalog.classes).toMatchObject([
      { day: "Monday", subject: "Compilers", room },
      { day: "Thursday", subject: "Compilers", room },
    ]);
    expect(JSON.stringify(source)).toContain(`LC1(CS301)-${room}/FFF`);
  }
});

test("a tab of fe6fe85 shows a friend's link, with the event, exam and retyped cell that I added to it", () => {
  const { showsDraft, draft } = stored.visit;
  expect([showsDraft, draft.changed]).toEqual([true, true]);
  expectAshasEdits(draft.edits, stored.week.base);
  const term = termOf({ base: stored.week.base, edits: draft.edits, own: draft.dates[0] });
  expect(on(term, "02-20")).toEqual(["18:00-20:00 Film club"]);
  expect(term.exams[0]).toMatchObject({ name: "Quiz", date: "2026-03-10" });
  expect(draft.corrections["EVEN26/62/2"]).toMatchObject([{ replacement: "LB(HS212)-G10/DDD" }]);
});

// Four weeks of B2 were marked. Then Algorithms went from Monday to Friday, and Probability from Tuesday to Thursday.
describe("marks that fe6fe85 stored before a weekly edit moved their class", () => {
  const { at, subjects, beforeTheEdits } = json("moved-after-marking/figures.json");

  test("are all there, and count for no less than they did in the release", () => {
    const { figures, marks } = attendanceOf(moved, at);
    expect(marks).toHaveLength(11);
    expect(figures["Probability L"]).toEqual({ attended: 3, held: 4, unmarked: 0 });
    const { attended, held } = figures["Algorithms L"];
    expect(attended).toBeGreaterThanOrEqual(subjects["Algorithms L"].attended);
    expect(held - attended).toBe(1);
  });

  // The release says 5 of 6, not 6 of 7: it takes the mark of Monday 19 January to that Friday, a holiday.
  test("count as they did before the edit", () => {
    const { attended, held } = beforeTheEdits["Algorithms L"];
    expect(attendanceOf(moved, at).figures["Algorithms L"]).toMatchObject({ attended, held });
  });
});

describe("a link of fe6fe85", () => {
  test("with edits gives the sender's term over the same sheet", async () => {
    const { link, edits, base } = await readPastedLink(LINKS.withEdits);
    expect(link).toMatchObject({ term: "EVEN26", year: 2, batch: "B1", selectedSubjects: ["HS211"] });
    expect(base).toBeNull();
    expectMyEdits(termOf({ base: stored.week.base, edits }));
  });

  test("with the whole week needs no sheet, and has the holidays", async () => {
    const term = termOf(await readPastedLink(LINKS.withWeek));
    expectMyEdits(term);
    expect(on(term, "01-26")).toEqual([RUN, CHESS]);
  });

  test("to a comparison has one friend's edits and another's whole week", async () => {
    const { searchParams, hash } = new URL(LINKS.friends, "http://localhost");
    const friends = parseFriends(searchParams);
    expect(friends).toMatchObject([
      { name: "Asha", link: { batch: "B2", selectedSubjects: ["HS212"] } },
      { name: "Ravi", link: { year: 3, batch: "C1" } },
    ]);
    const attachments = await unpackAttachments(hash);
    expectAshasEdits(attachments[friends[0].attachment].edits, stored.week.base);
    // A week in a comparison comes without notes, and without the term's dates.
    const { base, edits } = attachments[friends[1].attachment];
    const term = termOf({ base: { ...base, dates: stored.week.base.dates }, edits });
    expect(on(term, "02-19")).toEqual(["09:00-09:50 Compilers F2"]);
  });

  test("to a change moves one Tuesday's lecture to the Thursday", async () => {
    const { link, news } = await readBulletin(new URL(LINKS.change, "http://localhost").hash);
    const { week, dates } = stored.week.base;
    const entries = entriesOfTerm([{ date: null, classes: week.classes }], NO_EDITS);
    const [{ change }] = news.map((each) =>
      additionOfNews(each, { entries, classes: week.classes, dates }, null),
    );
    expect(link).toMatchObject({ term: "EVEN26", batch: "B1" });
    const term = termOf({ base: stored.week.base, edits: { ...NO_EDITS, dated: [change] } });
    expect(on(term, "02-10")).toEqual(["14:00-15:50 Algorithms Lab CL09"]);
    expect(on(term, "02-12")).toContain("14:00-14:50 Probability G7");
    expect(on(term, "02-17")).toContain("11:00-11:50 Probability G7");
  });
});
