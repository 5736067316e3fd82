import { expect, test } from "vitest";
import { buildDirectory } from "@/lib/directory/directory";
import { readLists } from "@/lib/reading/documents/lists/read-lists";
import { openSheets } from "@/lib/reading/grid/open";
import { describeList, titleOfList } from "@/lib/reading/names/describe-list";
import { placeRooms } from "@/lib/reading/names/rooms";
import { catalogOf } from "@/tests/support/catalogs";
import { klass } from "@/tests/support/classes";

const sheetsOf = (csv) => openSheets(Buffer.from(csv));
const listsOf = async (csv) => readLists("labs.csv", await sheetsOf(csv));

const LABS = `,,LAB LOCATION
S.No.,,Full Name of Lab,Place,Floor
1,XL1,Knot Lab-1,Block-III,Underground-I
2,XL2,Knot Lab-2,Block-III,Underground-I
3,KML,Kite Making Lab,Block-l,ll Floor,,MATHS
4,DL
5,XL304,Map Lab,Block-II,Ground Floor`;

const inRooms = (campus, ...rooms) =>
  catalogOf(
    rooms.map((room, at) => klass(`S${at}`, "Monday 09:00", { room })),
    { campus },
  );

test("a list of rooms is one, with no teacher or course, and says what it lacks", async () => {
  const [list, ...others] = await listsOf(LABS);
  expect([list.teachers, list.courses, others]).toEqual([[], [], []]);
  expect([titleOfList(list), ...describeList(list)]).toEqual([
    "List of rooms · any term",
    "5 rooms, such as XL1: Knot Lab-1, Block-III, Underground-I.",
    "No building or floor for DL.",
    "It names no sector, so it serves Sector 62.",
  ]);
});

test.each([
  ["Floor,Building,Room No,In-charge\n3,Main,3045,Dr. Pia Quill", { code: "3045", where: "Main, 3rd floor" }],
  [
    "KML,Kite Making Lab,Block A,First floor",
    { code: "KML", name: "Kite Making Lab", where: "Block A, 1st floor" },
  ],
  [
    "Lab,Location\nKite Making Lab,Behind the library",
    { code: "Kite Making Lab", where: "Behind the library" },
  ],
])("%j gives its room", async (csv, room) => {
  expect((await listsOf(csv))[0].rooms).toEqual([room]);
});

test("a building that is merged down is each room's", async () => {
  const [sheet] = await sheetsOf("Room,Building,Floor\nXL1,Main,1\nXL2,,2\nXL3,,1");
  sheet.cells.find(({ text }) => text === "Main").rowSpan = 2;
  expect(readLists("labs", [sheet])[0].rooms.map(({ where }) => where)).toEqual([
    "Main, 1st floor",
    "Main, 2nd floor",
    "1st floor",
  ]);
});

test("a faculty list that gives each teacher's room is still a faculty list", async () => {
  const lists = await listsOf("Initials,Name,Room,Floor\nPQ,Pia Quill,301,3\nRS,Rho Sigma,204,2");
  expect(lists.map(({ kind }) => kind)).toEqual(["faculty"]);
});

test("a class gets its room's place, under any spelling, in the list's sector only", async () => {
  const lists = await listsOf(LABS);
  const rooms = ["XL 01", "Kite Making Lab", "XL01,02", "XL1/KML", "XL304,G1", "DL", "G1", null];
  expect(placeRooms(inRooms("BCA", ...rooms), lists).classes.map(({ place }) => place)).toEqual([
    "Knot Lab-1, Block-III, Underground-I",
    "Kite Making Lab, Block-I, 2nd floor",
    "Block-III, Underground-I",
    "XL1: Block-III, Underground-I; KML: Block-I, 2nd floor",
    "XL304: Block-II, ground floor",
    undefined,
    undefined,
    undefined,
  ]);
  expect(placeRooms(inRooms("128", "XL1"), lists).classes[0].place).toBeUndefined();
});

test("the directory has a room once, under its code and its name, with its place", async () => {
  const catalog = placeRooms(inRooms("62", "KML", "KML", "Kite Making Lab"), await listsOf(LABS));
  const rooms = buildDirectory([{ id: "y1", catalog }]).filter(({ kind }) => kind === "room");
  expect(rooms.map(({ name, detail, classes }) => [name, detail, classes.length])).toEqual([
    ["KML", "Kite Making Lab, Block-I, 2nd floor", 3],
  ]);
});
