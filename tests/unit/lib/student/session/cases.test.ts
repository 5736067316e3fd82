import { describe, expect, test } from "vitest";
import { registerOf, saveMarks } from "@/lib/attendance/register";
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK } from "@/lib/model/link";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { changeClass } from "@/lib/schedule/edits/make-edits";
import { calendarsOf } from "@/lib/student/session/own-work";
import { attachment, Device, eventNamed, link } from "@/tests/support/simulated-browser";

const B3 = link("B3");
const A1 = link("A1");
/** My week is B3 with Art, and a chess club. */
const settled = (device) => device.open(B3).tick("ART").add("Chess");
const MINE = "B3 ART +Chess";
/** In config Alpha an elective is added, and then Beta is loaded. */
const twoConfigs = (device) =>
  device
    .open(link("B3 MUSIC"))
    .saveAs("Beta")
    .saveAs("Alpha")
    .add("Chess")
    .choose({ selectedSubjects: ["ART"] })
    .tick("LAW")
    .load("Beta");

// What the student does; then what the tab shows, what is stored as mine, and what is under Saved.
const CASES = {
  arriving: [
    ["a first visit shows the form", (d) => d.open(), "no week", ""],
    ["a first visit by a link makes it mine", (d) => d.open(link("B3 ART")), "mine B3 ART (sheet)", "B3 ART"],
    [
      "a first link's edits wait for an answer",
      (d) => d.open(B3, attachment("Yoga")).reload(),
      "draft B3 +Yoga (sheet)",
      "",
    ],
    [
      "they can be kept",
      (d) => d.open(B3, attachment("Yoga")).act("replacedMine"),
      "mine B3 +Yoga (sheet)",
      "B3 +Yoga",
    ],
    [
      "or left",
      (d) => d.open(B3, attachment("Yoga")).act("replacedMine", { withoutEdits: true }),
      "mine B3 (sheet)",
      "B3",
    ],
    ["a return opens on my week", (d) => settled(d).visit(), `mine ${MINE} (sheet)`, MINE],
    [
      "my link without its term is mine",
      (d) => settled(d).visit(link("B3 ART", { term: null })),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "my link with my own edits is mine",
      (d) => settled(d).visit(link("B3 ART"), attachment("Chess")),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    ["a friend's link is a draft", (d) => settled(d).visit(A1), "draft A1 (sheet)", MINE],
    [
      "my link with a friend's edits is a draft",
      (d) => settled(d).visit(link("B3 ART"), attachment("Yoga")),
      "draft B3 ART +Yoga (sheet)",
      MINE,
    ],
    [
      "a link that I once made is a friend's when it comes from outside",
      (d) => settled(d).visit(B3),
      "draft B3 (sheet)",
      MINE,
    ],
    [
      "a fragment with no query shows its week",
      (d) => settled(d).visit(EMPTY_LINK, attachment(null, A1)),
      "draft A1 (link)",
      MINE,
    ],
    [
      "so does one whose week has no link",
      (d) => settled(d).visit(EMPTY_LINK, attachment("Yoga", EMPTY_LINK)).reload(),
      "draft +Yoga (link)",
      MINE,
    ],
    [
      "edits with no query lie over my week",
      (d) => settled(d).visit(EMPTY_LINK, attachment("Yoga")),
      "draft B3 ART +Yoga (sheet)",
      MINE,
    ],
  ],
  "Back and Forward": [
    [
      "Back shows an earlier choice, and saves nothing",
      (d) => settled(d).tick("LAW").back().back(),
      "earlier B3 +Chess (sheet)",
      "B3 ART LAW +Chess",
    ],
    ["nor does a reload there", (d) => settled(d).back().reload(), "earlier B3 +Chess (sheet)", MINE],
    [
      "nor an edit, which is still mine",
      (d) => settled(d).back().add("Yoga"),
      "earlier B3 +Chess +Yoga (sheet)",
      `${MINE} +Yoga`,
    ],
    ["Forward is my week again", (d) => settled(d).back().forward(), `mine ${MINE} (sheet)`, MINE],
    [
      "an earlier choice can be kept",
      (d) => settled(d).back().choose(B3),
      "mine B3 +Chess (sheet)",
      "B3 +Chess",
    ],
    [
      "an earlier batch has its own edits",
      (d) => settled(d).tapBatch("B5").add("Yoga").back(),
      `earlier ${MINE} (sheet)`,
      "B5 ART +Yoga",
      [`Earlier: ${MINE}`],
    ],
    [
      "an edit to an earlier batch with no schedule makes one",
      (d) => d.open(A1).tapBatch("B3").add("Chess").back().add("Yoga"),
      "mine A1 +Yoga (sheet)",
      "A1 +Yoga",
      ["Earlier: B3 +Chess"],
    ],
    [
      "Back returns to a draft, with its changes",
      (d) => settled(d).visit(A1).add("Yoga").act("wentToMine").back(),
      "draft A1 +Yoga (sheet)",
      MINE,
    ],
    [
      "Back from a friend's fragment on my link is my week",
      (d) => settled(d).visit(link("B3 ART"), attachment("Yoga")).back(),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
  ],
  "a friend's link": [
    [
      "the form and edits change the draft alone",
      (d) => settled(d).visit(A1).tapBatch("B3").tick("ART").add("Yoga").reload(),
      "draft B3 ART +Yoga (sheet)",
      MINE,
    ],
    [
      "Replace mine keeps mine under Saved",
      (d) => settled(d).visit(A1, attachment("Yoga")).act("replacedMine"),
      "mine A1 +Yoga (sheet)",
      "A1 +Yoga",
      [`Earlier: ${MINE}`],
    ],
    [
      "also where it has only electives",
      (d) => d.open(link("B3 ART")).visit(A1).act("replacedMine"),
      "mine A1 (sheet)",
      "A1",
      ["Earlier: B3 ART"],
    ],
    [
      "undoing that leaves no trace",
      (d) => settled(d).visit(link("A1 LAW")).act("replacedMine").act("undo"),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "Start over on it only leaves it",
      (d) => settled(d).visit(A1).act("startedOver"),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "Start over is rid of a first link's events",
      (d) => d.open(B3, attachment("Yoga")).act("replacedMine").act("startedOver").choose(B3),
      "mine B3 (sheet)",
      "B3",
      ["Earlier: B3 +Yoga"],
    ],
    [
      "Undo on it does not reach my week",
      (d) => d.open(A1).visit(B3).act("wentToMine").add("Chess").back().act("undo"),
      "draft B3 (sheet)",
      "A1 +Chess",
    ],
  ],
  "configs and batches": [
    [
      "a config follows my picks and edits",
      (d) =>
        d
          .open(A1)
          .saveAs("Other")
          .tapBatch("B3")
          .saveAs("Main")
          .tick("ART")
          .add("Chess")
          .load("Other")
          .load("Main"),
      `mine ${MINE} (sheet)`,
      MINE,
      ["Other: A1", `Main: ${MINE}`],
    ],
    [
      "Back shows a config's earlier choice with its own edits, after another was loaded",
      (d) => twoConfigs(d).back(),
      "earlier B3 ART +Chess (sheet)",
      "B3 MUSIC",
      ["Beta: B3 MUSIC", "Alpha: B3 ART LAW +Chess"],
    ],
    [
      "keeping it loads that config, and leaves the other untouched",
      (d) => twoConfigs(d).back().choose(link("B3 ART")),
      "mine B3 ART +Chess (sheet)",
      MINE,
      ["Beta: B3 MUSIC", `Alpha: ${MINE}`],
    ],
    [
      "which can be undone",
      (d) => twoConfigs(d).back().choose(link("B3 ART")).act("undo").act("undo"),
      "earlier B3 ART +Chess (sheet)",
      "B3 MUSIC",
      ["Beta: B3 MUSIC", "Alpha: B3 ART LAW +Chess"],
    ],
    ["a tick is a step to undo", (d) => settled(d).tick("LAW").act("undo"), `mine ${MINE} (sheet)`, MINE],
    [
      "so is another batch",
      (d) => settled(d).tapYear(3).tapBatch("A1").act("undo"),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    ["and saving under a name", (d) => settled(d).saveAs("Main").act("undo"), `mine ${MINE} (sheet)`, MINE],
    [
      "another batch leaves it as it was, and starts with no edits",
      (d) => settled(d).saveAs("Main").tapBatch("B5").saveAs("Second"),
      "mine B5 ART (sheet)",
      "B5 ART",
      [`Main: ${MINE}`, "Second: B5 ART"],
    ],
    [
      "edits come along on request",
      (d) =>
        settled(d)
          .tapBatch("B5")
          .act("broughtAlong", { edits: { ...NO_EDITS, events: [eventNamed("Chess")] } }),
      "mine B5 ART +Chess (sheet)",
      "B5 ART +Chess",
      [`Earlier: ${MINE}`],
    ],
    [
      "electives that come along need no copy",
      (d) => d.open(link("B3 ART")).tapBatch("B5"),
      "mine B5 ART (sheet)",
      "B5 ART",
    ],
    [
      "a wrong year loses no picks",
      (d) => settled(d).tapYear(3).tapYear(2).tapBatch("B3"),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "nor does a wrong year and batch",
      (d) => settled(d).tapYear(3).tapBatch("A1").tapYear(2).tapBatch("B3"),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "a week that came whole is kept when other choices replace it",
      (d) => d.open(A1, attachment(null, A1)).choose(B3),
      "mine B3 (sheet)",
      "B3",
      ["Earlier: A1"],
    ],
    [
      "a restore keeps my electives under Saved",
      (d) => d.open(link("A1 LAW")).restore(settled(new Device()).device.stored),
      `mine ${MINE} (sheet)`,
      MINE,
      ["Earlier: A1 LAW"],
    ],
  ],
  "two tabs": [
    [
      "each follows the other's choices",
      (d) => (d.open(B3), d.open().tick("ART"), d.tabs[0]),
      "mine B3 ART (sheet)",
      "B3 ART",
    ],
    [
      "the edits of both survive an undo",
      (d) => (settled(d), d.open().add("Yoga"), d.tabs[0].act("undo")),
      "mine B3 ART +Yoga (sheet)",
      "B3 ART +Yoga",
    ],
    [
      "a stale tab wakes on the newer week",
      (d) => ((settled(d).asleep = true), d.open().tick("LAW"), d.tabs[0].reload()),
      "mine B3 ART LAW +Chess (sheet)",
      "B3 ART LAW +Chess",
    ],
    [
      "a stale tab's edit goes to the schedule that it shows",
      (d) => ((settled(d).asleep = true), d.open().tapBatch("A1"), d.tabs[0].add("Yoga")),
      "mine A1 ART (sheet)",
      "A1 ART",
      [`Earlier: ${MINE} +Yoga`],
    ],
    [
      "an undo goes to the config that it was done in",
      (d) => (
        d.open(A1).saveAs("B").choose(B3).add("Chess").saveAs("A").remove("Chess"),
        d.open().load("B"),
        d.tabs[0].act("undo")
      ),
      "mine A1 (sheet)",
      "A1",
      ["B: A1", "A: B3 +Chess"],
    ],
    [
      "starting over does not make another tab's draft mine",
      (d) => (settled(d).visit(A1), d.open().act("startedOver"), d.tabs[0].reload()),
      "draft A1 (sheet)",
      "",
      [`Earlier: ${MINE}`],
    ],
  ],
  "storage, network and files": [
    [
      "with storage full the tab goes on",
      (d) => (settled(d), d.fill(), d.tabs[0].add("Yoga")),
      `mine ${MINE} +Yoga (sheet)`,
      MINE,
    ],
    [
      "with no room for its copy, my week is not given up",
      (d) => (settled(d), d.fill(), d.tabs[0].visit(A1).act("replacedMine")),
      "mine A1 (sheet)",
      MINE,
    ],
    [
      "offline, my week is the saved one",
      (d) => (settled(d), (d.online = false), d.open()),
      `mine ${MINE} (saved)`,
      MINE,
    ],
    [
      "offline, a choice that cannot load is not saved",
      (d) => (settled(d), (d.online = false), d.tabs[0].tapBatch("A1")),
      "no week",
      MINE,
    ],
    [
      "it is saved once it loads",
      (d) => (
        d.open(B3),
        (d.online = false),
        d.tabs[0].tapBatch("A1"),
        (d.online = true),
        d.tabs[0].reload()
      ),
      "mine A1 (sheet)",
      "A1",
    ],
    [
      "a week outlives its sheet",
      (d) => (settled(d), (d.published = []), d.open()),
      `mine ${MINE} (saved)`,
      MINE,
    ],
    [
      "a dropped sheet needs no network",
      (d) => (settled(d).drop(), (d.online = false), d.open()),
      `mine ${MINE} (sheet)`,
      MINE,
    ],
    [
      "a week that came whole yields to my own file",
      (d) => d.open(A1, attachment(null, A1)).drop(),
      "mine A1 (sheet)",
      "A1",
    ],
    [
      "a file dropped on a friend's link does not make it mine",
      (d) => {
        const tab = settled(d).visit(A1);
        return tab.drop({ link: A1, keepsWeekOf: tab.week.owner });
      },
      "draft A1 (sheet)",
      MINE,
    ],
  ],
};

describe.each(Object.keys(CASES))("%s", (group) => {
  test.each(CASES[group])("%s", (_name, act, shown, mine, saved = []) => {
    const device = new Device();
    const tab = act(device);
    expect({ shown: tab.shown, mine: device.mine, saved: device.saved }).toEqual({ shown, mine, saved });
  });
});

const roomOf = (tab) => tab.week.base.week.classes[0].room;

test("a dropped sheet wins over the published one, until the drop is undone", () => {
  const tab = settled(new Device()).drop();
  expect([roomOf(tab), tab.week.base.origin]).toEqual(["Dropped", "dropped"]);
  expect([roomOf(tab.act("undo")), tab.week.base.origin]).toEqual(["G1", "published"]);
});

test("a revision is told as a change, and reaches the loaded config", () => {
  const device = new Device();
  settled(device).saveAs("Main");
  device.revise("G9");
  const { week, configs } = device.open().session;
  expect([week.lastSeen.classes[0].room, configs[0].base.week.classes[0].room]).toEqual(["G1", "G9"]);
});

test("a revision that removes my section is still told as a change, and my config stays loaded", () => {
  const tab = new Device().open(link("B3", { sections: ["ART.T.G1"] })).saveAs("Main");
  const { base } = tab.week;
  const revised = { ...base, version: "2", link: B3, week: { ...base.week, classes: [] } };
  tab.render = () => {};
  const { mine, week, configs } = tab.send({ type: "weekLoaded", asked: base.link, base: revised }).session;
  expect([week.lastSeen, configs[0].id, configs[0].link]).toEqual([base.week, mine.id, B3]);
});

test("exams and corrections are mine or the draft's, and Replace mine joins them", () => {
  const tab = settled(new Device()).typeExam("Mine").retype("my cell").visit(A1);
  const made = ({ dates, corrections }) => [
    ...(dates[0]?.exams ?? []).map(({ name }) => name),
    ...(corrections["EVEN26/62/2"] ?? []).map(({ text }) => text),
  ];
  expect(made(tab.termWork)).toEqual([]);
  tab.typeExam("Theirs").retype("their cell");
  expect([made(tab.termWork), made(tab.device.stored)]).toEqual([
    ["Theirs", "their cell"],
    ["Mine", "my cell"],
  ]);
  expect(made(tab.act("replacedMine").device.stored)).toEqual(["Mine", "Theirs", "my cell", "their cell"]);
  expect(made(tab.act("undo").device.stored)).toEqual(["Mine", "my cell"]);
});

test("leaving a changed draft offers it back; an untouched one goes without a word", () => {
  const tab = settled(new Device()).visit(A1);
  tab.said = [];
  expect(tab.act("wentToMine").said).toEqual([]);
  const { text, undo } = tab.back().add("Yoga").act("wentToMine").said.at(-1);
  expect([text, (undo(), tab.settle().shown)]).toEqual([
    "Your changes to that link were not saved",
    "draft A1 +Yoga (sheet)",
  ]);
});

test("an undo whose schedule is gone is refused, and says so", () => {
  const device = new Device();
  const tab = device.open(B3).add("Chess").remove("Chess");
  device.open().tapBatch("A1");
  expect([tab.act("undo").said.at(-1).text, device.mine]).toEqual([
    "“Deleted Chess” cannot be undone: its schedule is no longer here.",
    "A1",
  ]);
});

test("each schedule and draft has its own calendars, which outlast a wrong tap on another batch", () => {
  const where = { term: "EVEN26", scope: "here" };
  const tab = new Device().open(B3);
  const sync = (calendarId) => tab.act("synced", { ...where, calendarId });
  const own = () => calendarsOf(tab.session, tab.week.owner, where).own;
  sync("home");
  sync("college");
  tab.visit(A1);
  expect(own()).toEqual([]);
  sync("friend").visit().tapBatch("B5");
  expect(own()).toEqual([]);
  tab.tapBatch("B3");
  expect(own()).toEqual(["college", "home"]);
  tab.visit(A1).act("replacedMine");
  expect(own()).toEqual(["friend"]);
});

test("an applied plan is one step among my edits, to undo and redo", () => {
  const tab = settled(new Device());
  tab
    .act("chose", { label: "Picked Law", patch: { selectedSubjects: ["LAW"] }, mode: "replace" })
    .add("Yoga");
  const after = (type) => tab.act(type).device.mine;
  expect(["undo", "undo", "redo"].map(after)).toEqual(["B3 LAW +Chess", MINE, "B3 LAW +Chess"]);
});

test("a removed friend comes back in their place, beside one whom another tab has added", () => {
  const device = new Device();
  const friend = (id) => ({ id, name: id, link: A1, edits: NO_EDITS, base: null });
  const change = (tab, changeMembers) =>
    tab.send({
      type: "changedGroup",
      label: "Changed",
      id: "lunch",
      change: (group) => ({
        id: "lunch",
        name: "Lunch",
        withMe: true,
        members: changeMembers(group?.members),
      }),
    });
  const tab = change(device.open(B3), () => ["a", "b"].map(friend));
  change(tab, (members) => members.slice(1));
  change(device.open(), (members) => [...members, friend("c")]);
  expect(tab.act("undo").device.stored.groups[0].members.map(({ id }) => id)).toEqual(["a", "b", "c"]);
});

const editLecture = (tab, fields, from) => {
  const { classes } = tab.week.base.week;
  return tab.act("edited", {
    label: "Changed",
    change: (edits) => changeClass(edits, classes, classes[0], { fields }, from),
  });
};

test.each([undefined, "2026-02-23"])(
  "undoing a room leaves the note that another tab gave the class, from %s",
  (from) => {
    const device = new Device();
    const tab = editLecture(device.open(B3), { room: "G9" }, from);
    editLecture(device.open(), { note: "Quiz" }, from);
    const lecture = () => applyEdits(tab.week.base.week.classes, device.stored.mine.edits).entries[0];
    tab.act("undo");
    expect(lecture()).toMatchObject({ room: "G1", note: "Quiz" });
    tab.act("redo");
    expect(lecture()).toMatchObject({ room: "G9", note: "Quiz" });
  },
);

test("undo takes back the last mark, and neither an earlier edit nor another tab's mark", () => {
  const device = new Device();
  const lecture = {
    key: "maths",
    subjectId: "MATHS",
    fullCode: null,
    type: "L",
    start: "09:00",
    end: "09:50",
  };
  const mark = (tab, date) =>
    tab.act("changed", {
      label: "Marked",
      change: ({ attendance }) => {
        const register = saveMarks(registerOf(attendance, "EVEN26"), [{ ...lecture, date, mark: "present" }]);
        return { attendance: { ...attendance, terms: [register] } };
      },
    });
  const tab = mark(settled(device), "2026-01-05");
  mark(device.open(), "2026-01-12");
  tab.act("undo");
  expect([device.mine, device.stored.attendance.terms[0].classes[0].marks]).toEqual([
    MINE,
    { "2026-01-12": "present" },
  ]);
});

test("undoing a restore takes all of it away", () => {
  const other = settled(new Device())
    .typeExam("Quiz")
    .retype("a cell")
    .saveAs("Main")
    .tapBatch("A1")
    .saveAs("Second");
  const figure = {
    id: "a",
    subjectId: "ART",
    fullCode: null,
    types: ["L"],
    date: "2026-01-05",
    time: "09:00",
    attended: 1,
    held: 2,
  };
  const { stored } = other.device;
  const backup = {
    ...stored,
    settings: { ...stored.settings, theme: "dark" },
    groups: [{ id: "lunch", name: "Lunch", withMe: true, members: [] }],
    attendance: { ...stored.attendance, terms: [{ id: "EVEN26", classes: [], figures: [figure] }] },
  };
  const device = new Device();
  const tab = device.open(link("B5 LAW")).typeExam("Viva");
  const whatIsHere = () => ({ ...device.stored, configs: device.saved });
  const before = whatIsHere();
  tab.restore(backup);
  expect([device.saved.length, device.stored.settings.theme, device.stored.attendance.terms.length]).toEqual([
    3,
    "dark",
    1,
  ]);
  tab.act("undo");
  expect(whatIsHere()).toEqual(before);
});
