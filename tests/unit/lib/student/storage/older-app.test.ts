import { expect, test } from "vitest";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { usualWeek } from "@/lib/schedule/week/entries";
import { klass } from "@/tests/support/classes";
import { openTab, storageWith } from "@/tests/support/fake-storage";

const item = (subject_name, location, more) => ({ subject_name, type: "L", location, ...more });
const params = { year: "2", batch: "b3", campus: "62", selectedSubjects: ["CS211"] };
const OLDER = {
  cachedScheduleParams: params,
  classConfigs: { Mine: params, Friend: { ...params, batch: "A1" } },
  cachedSchedule: {
    Monday: {
      "09:00-10:00": item("MATHS", "G1"),
      "10:00-11:00": item("ART", "G1"),
      "12:00-01:00": item("MUSIC", "G1"),
    },
  },
  editedSchedule: {
    Monday: {
      "09:00-10:00": item("MATHS", "G9"),
      "18:00-19:00": item("Chess", "", { type: "C", isCustom: true }),
    },
    Friday: { "12:00-13:00": item("MUSIC", "G1") },
  },
};

/** Imports the older app's data, and gives what it then holds. */
async function open(storage) {
  openTab(storage);
  const { hasOlderAppData } = await import("@/lib/student/storage/older-app-keys");
  const { importOlderApp, arrivalProblems } = await import("@/lib/student/tab/address-bar");
  const { session } = await import("@/lib/student/tab/dispatch");
  expect(hasOlderAppData()).toBe(true);
  await importOlderApp();
  expect(hasOlderAppData()).toBe(false);
  return { ...session.get(), problem: arrivalProblems.get().join() };
}

test("the older app's week, edits and configs are imported once, and left in place", async () => {
  const storage = storageWith(OLDER);
  const { mine, week, configs } = await open(storage);

  const shown = (classes) =>
    usualWeek(applyEdits(classes, mine.edits).entries).map(({ day, start, name, room }) =>
      `${day} ${start} ${name} ${room}`.toLowerCase(),
    );
  const edited = ["monday 09:00 maths g9", "monday 18:00 chess null", "friday 12:00 music g1"];
  expect(shown(week.base.week.classes)).toEqual(edited);
  expect(
    shown([klass("Maths", "Monday 09:00"), klass("Art", "Monday 10:00"), klass("Music", "Monday 12:00")]),
  ).toEqual(edited);
  expect(mine.link).toMatchObject({
    campus: "62",
    year: 2,
    batch: "B3",
    selectedSubjects: ["CS211"],
  });
  expect(configs.map(({ name, link }) => `${name} ${link.batch}`)).toEqual(["Mine B3", "Friend A1"]);
  expect(JSON.parse(storage.getItem("editedSchedule"))).toEqual(OLDER.editedSchedule);
});

test("a part that cannot be read is named, and spares the rest", async () => {
  const { problem, mine } = await open(storageWith({ ...OLDER, classConfigs: "{oops" }));
  expect(problem).toContain("could not be read (classConfigs)");
  expect(mine.link.batch).toBe("B3");
});

test("last term's edits do not land on whichever subject now has the slot", async () => {
  const { mine } = await open(storageWith(OLDER));
  const newTerm = [klass("Optics", "Monday 09:00"), klass("Law", "Monday 10:00")];
  const { entries, deleted, orphans } = applyEdits(newTerm, mine.edits);
  expect(entries.map(({ name, room }) => `${name} ${room}`)).toEqual(["Optics G1", "Law G1", "Chess null"]);
  expect([deleted.length, orphans.length]).toEqual([0, 3]);
});

test("one entry that cannot be read is named, and spares the week's others", async () => {
  const event = (name) => item(name, "", { type: "C" });
  const { Monday } = OLDER.cachedSchedule;
  const editedSchedule = { Monday: { ...Monday, "-": event("Nap"), "23:00-00:00": event("Film") } };
  const { problem, mine } = await open(storageWith({ ...OLDER, editedSchedule }));
  expect(problem).toContain("could not be read (Monday - in editedSchedule)");
  expect(mine.edits).toMatchObject({
    classes: [],
    events: [{ name: "Film", start: "23:00", end: "23:59" }],
  });
});

test("an empty edited week deletes nothing, and null subjects are none", async () => {
  const cachedScheduleParams = { ...params, selectedSubjects: null };
  const { mine } = await open(storageWith({ ...OLDER, cachedScheduleParams, editedSchedule: {} }));
  expect(mine).toMatchObject({ link: { batch: "B3" }, edits: { classes: [] } });
});
