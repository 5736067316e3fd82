import fc from "fast-check";
import { expect, test } from "vitest";
import { buildDirectory, findListing } from "@/lib/directory/directory";
import { roomKey, splitRooms } from "@/lib/reading/names/room-names";
import { searchListings } from "@/lib/directory/search";
import { toTime } from "@/lib/model/time";
import { statusAt } from "@/lib/schedule/week/free-time";
import { catalogOf, isBusy, slotOn } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const sheet = (year, classes, fields = {}) => ({
  id: `y${year}`,
  label: `Year ${year}`,
  catalog: catalogOf(classes, fields),
});
const ofKind = (kind, sheets) => buildDirectory(sheets).filter((listing) => listing.kind === kind);
const inRooms = (...rooms) => rooms.map((room, at) => klass(`S${at}`, "Monday 09:00", { room }));

test.each([
  ["CL 09", ["CL9"]],
  ["Cl-9", ["CL9"]],
  ["CL09,10", ["CL9", "CL10"]],
  ["CL31, 32,CL40", ["CL31", "CL32", "CL40"]],
  ["XT2&3", ["XT2", "XT3"]],
  ["XT2-XT3", ["XT2", "XT3"]],
  ["CL09-11", ["CL9", "CL10", "CL11"]],
  ["CR-501", ["CR501"]],
  ["301/102", ["301", "102"]],
  ["CL10, 4D Lab", ["CL10", "4D"]],
  ["0512 B", ["512B"]],
  ["Optics LAB -II", ["OPTICS2"]],
  ["Lab", ["LAB"]],
  ["-", []],
  [null, []],
])("the room %s is %j", (written, keys) => {
  expect(splitRooms(written).map(roomKey)).toEqual(keys);
});

test("a room goes by its commonest spelling, across sheets, and any spelling finds it", () => {
  const rooms = ofKind("room", [
    sheet(1, inRooms("CL 09", "CL09,10")),
    sheet(2, inRooms("CL09", "CL1", null)),
  ]);
  expect(rooms.map(({ name, classes }) => [name, classes.length])).toEqual([
    ["CL1", 1],
    ["CL09", 3],
    ["CL10", 1],
  ]);
  expect(findListing(rooms, "room", "cl 009").name).toBe("CL09");
});

test("a lab with its number in brackets is one room under both names", () => {
  const rooms = ofKind("room", [sheet(1, inRooms("Robotics Lab(CR-77)", "ROBOTICS", "CR77"))]);
  expect(rooms.map(({ id, classes }) => [id, classes.length])).toEqual([["CR77", 3]]);
});

function teachersNamed(...names) {
  const sheets = names.map((name, at) =>
    sheet(at + 1, [klass("Maths", "Monday 09:00", { teachers: ["abc"] })], {
      teachers: name ? { ABC: name } : {},
    }),
  );
  return ofKind("teacher", sheets).map(({ id, name, classes, unsure }) => [
    id,
    name,
    classes.length,
    unsure.map(({ label }) => label),
  ]);
}

test("the same initials are two teachers where the legends differ, and an unnamed use joins neither", () => {
  expect(teachersNamed("Dr. Alpha Sample", "Dr. Alpha Other", null)).toEqual([
    ["ABC~y3", "ABC", 1, []],
    ["ABC~y2", "Dr. Alpha Other", 1, []],
    ["ABC~y1", "Dr. Alpha Sample", 1, []],
  ]);
});

test("a title, a middle initial or a slipped vowel does not make a second teacher", () => {
  expect(teachersNamed("Dr. Bravo K. Sample", "PROF BRAVO SAMPLE", "Braavo")).toEqual([
    ["ABC", "Dr. Bravo K. Sample", 3, []],
  ]);
});

test("initials that their sheet does not name join the one teacher known by them, marked as unsure", () => {
  expect(teachersNamed(null, "Dr. Alpha Sample")).toEqual([["ABC", "Dr. Alpha Sample", 2, ["Year 1"]]]);
});

test("the search puts an exact name first, however it is spaced, and forgives a slip", () => {
  const classes = [
    klass("Thermodynamics", "Monday 09:00", { room: "CL09", teachers: ["ALP"] }),
    klass("A1 Design", "Monday 10:00", { room: "CL90", teachers: [] }),
  ];
  const listings = buildDirectory([
    sheet(1, classes, { batches: ["A10", "A1"], teachers: { ALP: "Dr. Alpha Sample" } }),
  ]);
  const first = (query) =>
    searchListings(listings, query).map(({ kind, name }) => `${kind} ${name}`.toLowerCase())[0];
  expect(["cl 9", "a1", "alp", "sample", "termodynamics", " "].map(first)).toEqual([
    "room cl09",
    "batch a1",
    "teacher dr. alpha sample",
    "teacher dr. alpha sample",
    "subject thermodynamics",
    undefined,
  ]);
});

test("free rooms, and until when, agree with a check of every minute", () => {
  const SPELLINGS = {
    "CL 09": [9],
    CL9: [9],
    "cl-10": [10],
    "CL09,10": [9, 10],
    "CL10/CL11": [10, 11],
    CL1: [1],
  };
  const booking = fc.tuple(slotOn(["Monday", "Tuesday"]), fc.constantFrom(...Object.keys(SPELLINGS)));
  const years = fc.array(fc.array(booking, { maxLength: 12, size: "max" }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(years, fc.integer({ min: 84, max: 230 }), (bookings, fives) => {
      const now = fives * 5;
      const sheets = bookings.map((some, year) =>
        sheet(
          year,
          some.map(([slot, room]) => klass("X", "Monday 09:00", { ...slot, room })),
        ),
      );
      const numbers = [...new Set(bookings.flat().flatMap(([, room]) => SPELLINGS[room]))];
      const expected = numbers.map((number) => {
        const slots = bookings
          .flat()
          .flatMap(([slot, room]) => (SPELLINGS[room].includes(number) ? [slot] : []));
        const busy = (minute) => isBusy(slots, "Monday", minute);
        const freeFor20 = (from) =>
          Array.from({ length: 20 }, (_, at) => from + at).every((minute) => !busy(minute));
        let minute = now;
        while (minute < 1440 && (busy(now) ? !freeFor20(minute) : !busy(minute))) minute++;
        return [`CL${number}`, { free: !busy(now), until: minute < 1440 ? toTime(minute) : null }];
      });
      const actual = ofKind("room", sheets).map(({ id, classes }) => {
        const { on, until } = statusAt(classes, "Monday", toTime(now));
        return [id, { free: on.length === 0, until }];
      });
      expect(Object.fromEntries(actual)).toEqual(Object.fromEntries(expected));
    }),
  );
});

test("one teacher is one person under two sheets' initials, unless both are in class at once", () => {
  const people = (slot) =>
    ofKind("teacher", [
      sheet(1, [klass("CS101", "Monday 09:00", { teachers: ["ALS"] })], {
        teachers: { ALS: "Dr. Alpha Sample" },
      }),
      sheet(2, [klass("CS201", slot, { teachers: ["AS"] })], { teachers: { AS: "Alpha Sample" } }),
    ]).map(({ aliases }) => aliases);
  expect(people("Monday 10:00")).toEqual([["ALS", "AS"]]);
  expect(people("Monday 09:00")).toHaveLength(2);
});
