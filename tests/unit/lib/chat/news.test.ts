// A representative and a classmate, each through the real dispatcher, with real links between them.
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { additionsOf, describeAddition, idOf, withoutAddition } from "@/lib/chat/additions";
import { logOf } from "@/lib/chat/news-log";
import { additionOf, heldClasses } from "@/lib/chat/proposal";
import { sendableOf, sendNews } from "@/lib/chat/send-news";
import { addDays, instantOf } from "@/lib/model/date";
import { withExamsFile, withTypedExam } from "@/lib/schedule/calendar/change-exams";
import { doubtsAbout, myExams } from "@/lib/schedule/calendar/my-exams";
import { examsWithChanges } from "@/lib/schedule/calendar/own-exams";
import { withNotices } from "@/lib/schedule/calendar/term-dates";
import { addEvent, openedEvent, takeEvent } from "@/lib/student/session/additions";
import { ownDatesOf } from "@/lib/student/session/changes";
import { newsFragmentIn, newsPath, readBulletin } from "@/lib/student/share/news-link";
import { NOW, read, termOf, WEEK } from "@/tests/support/chat";
import { anyText } from "@/tests/support/classes";
import { TERM } from "@/tests/support/dated-fixtures";
import { Device, link } from "@/tests/support/simulated-browser";

const SITE = "https://some-volunteer.github.io/jiit-timetable";
let ids = 0;

class Student {
  today = NOW.date;
  /** The term's published papers. */
  published = [];
  log = logOf([], "", { sender: "k3j2h1g", isMine: true });

  constructor(classes = WEEK, address = "B3 ART") {
    this.classes = classes;
    this.device = Object.assign(new Device(), { classesOf: () => this.classes });
    this.tab = this.device.open(link(address));
  }

  get own() {
    return { edits: this.tab.week.edits, dates: ownDatesOf(this.tab.session, "EVEN26") };
  }

  get target() {
    const { owner, base, edits } = this.tab.week;
    const term = termOf(edits, this.classes, withNotices(TERM, this.own.dates.notices ?? []));
    return { owner, link: base.link, term };
  }

  get week() {
    const { term } = this.target;
    const lines = additionsOf(this.own).map((each) =>
      Object.values(describeAddition(each, term, 24, "shortName")),
    );
    return lines.map((line) => line.join(": ")).sort();
  }

  get exams() {
    return examsWithChanges(this.published, this.own.dates.exams, TERM);
  }

  /** As the Exams page has them. */
  get papers() {
    return myExams(this.exams, this.target.term.entries).papers.map((paper) =>
      [paper.code, paper.date, paper.start, paper.room, paper.seat, ...doubtsAbout(paper)]
        .filter(Boolean)
        .join(" "),
    );
  }

  setExams(exams) {
    this.tab.act("changedDates", { label: "Exams", terms: [{ ...this.own.dates, exams }] });
    return this;
  }

  openDateSheet = (...papers) =>
    this.setExams(withExamsFile(this.own.dates.exams, papers, this.published, TERM));

  correct(code, change) {
    const shown = this.exams.find((exam) => exam.code === code);
    const { name, date, start, end, room, seat } = shown;
    return this.setExams(
      withTypedExam(this.own.dates.exams, shown, { code, name, date, start, end, room, seat, ...change }),
    );
  }

  add(proposals) {
    const additions = proposals.map((each) => additionOf(each, this.target.term, `id${ids++}`));
    this.tab.send(addEvent(this.target, "Added", additions));
    return this;
  }

  paste = (text) => this.add(read(text, this.target.term).proposals);

  remove(at = 0) {
    const all = additionsOf(this.own);
    if (all.length === 0) return this;
    const { edits, dates } = withoutAddition(this.own, all[at % all.length]);
    this.tab.act("edited", { label: "Removed", change: () => edits });
    this.tab.act("changedDates", { label: "Removed", terms: [dates] });
    return this;
  }

  async send() {
    const { link } = this.target;
    const term = { ...this.target.term, classes: [...this.classes, ...WEEK] };
    const at = Math.max(this.log.at + 1, instantOf(this.today, NOW.time) / 1000);
    const toCome = sendableOf(this.own, this.exams, term, this.today);
    const sending = sendNews(toCome, { link, log: this.log, at, today: this.today, clock: 12 }, term);
    Object.assign(this, { log: sending.log, lines: sending.lines });
    return SITE + (await newsPath(sending.bulletin));
  }

  async take(...urls) {
    for (const url of urls) {
      const bulletin = await readBulletin(newsFragmentIn(url));
      this.tab.send(openedEvent(this.target.owner.id, bulletin));
      this.tab.send(takeEvent(this.target, bulletin));
    }
    return this;
  }
}

const MOVE = "Tomorrow's DAA lecture is moved to G5 at 3";
const EXTRA = "Extra class of SE on Sat 2-3pm in FF6";
const ALL_KINDS = `${MOVE}\n${EXTRA}\nkal DSCO lab cancel hai\nAIML assignment 2 due next lab\nSE quiz on 11 Feb at 2pm\nHoliday on 30 Jan\n31 Jan follows Friday's timetable`;

test("one link brings every kind, once, as one step to undo, and none of the sender's electives", async () => {
  const sender = new Student(WEEK, "B3 LAW").paste(ALL_KINDS);
  const url = await sender.send();
  expect((await readBulletin(newsFragmentIn(url))).link).toEqual(link("B3"));
  const mate = await new Student().take(url, url);
  expect(mate.week).toHaveLength(7);
  expect([mate.week, mate.device.mine]).toEqual([sender.week, "B3 ART"]);
  mate.tab.send({ type: "undo" });
  expect(mate.week).toEqual([]);
  expect((await mate.take(url)).week).toEqual(sender.week);
});

test("an extra class that is called off goes from classmates' weeks, and the older link cannot bring it back", async () => {
  const sender = new Student().paste(EXTRA);
  const [first, second] = [await sender.send(), await sender.remove().send()];
  expect(sender.lines).toEqual([
    "No longer true: SE (lecture), Sat 24 Jan: Extra class, 2:00–3:00 pm · Room FF6",
  ]);
  const mate = await new Student().take(first);
  expect(mate.week).toHaveLength(1);
  expect((await mate.take(second, first)).week).toEqual([]);
  expect((await new Student().take(second, first)).week).toEqual([]);
});

test("what is over stays, though later links lack it", async () => {
  const sender = new Student().paste(MOVE);
  const mate = await new Student().take(await sender.send());
  sender.today = "2026-01-23";
  const later = await sender.paste(EXTRA).send();
  expect((await readBulletin(newsFragmentIn(later))).news).toHaveLength(1);
  expect((await mate.take(later)).week).toEqual(sender.week);
});

test("my own change to that class stays, and so do my removal of a sent one and what I had pasted myself", async () => {
  const sender = new Student().paste(`${MOVE}\n${EXTRA}\nkal DSCO lab cancel hai`);
  const url = await sender.send();
  const mate = new Student().paste(`DAA cancelled tomorrow\n${EXTRA}`);
  const mine = mate.week;
  expect((await mate.take(url)).week).toEqual([...mine, "DSCO (lab), Wed 21 Jan: Cancelled"].sort());
  expect((await mate.remove(2).take(url)).week).toEqual(mine);
  expect((await mate.take(await sender.remove().remove().remove().send())).week).toEqual(mine);
});

const lecture = WEEK[0];
test.each([
  ["another batch's class at that hour", [{ ...lecture, uid: "theirs", batches: ["B5"] }], "B5"],
  ["another group's at that hour", [{ ...lecture, uid: "theirs", room: "G9" }], "B3"],
  ["another group's on that day", [{ ...lecture, uid: "theirs", start: "14:00", end: "14:50" }], "B3"],
  ["one on another day", [{ ...lecture, uid: "theirs", day: "Friday" }], "B3"],
  ["a week without the subject", WEEK.filter(({ code }) => code === "BT211"), "B3"],
])("a change does not land on %s", async (_, classes, batch) => {
  const url = await new Student()
    .paste(`${MOVE}\n${EXTRA}\nSE assignment due Friday\nSE quiz on 11 Feb at 2pm`)
    .send();
  expect((await new Student(classes, batch).take(url)).week).toEqual([]);
});

test("a change lands on the same class of my own file, and stays when an update gives that another room", async () => {
  const url = await new Student().paste(MOVE).send();
  const mate = await new Student([{ ...lecture, uid: "mine" }]).take(url);
  expect(mate.own.edits.dated).toMatchObject([{ id: "mine@2026-01-21", uid: "mine" }]);
  mate.classes = [{ ...lecture, uid: "mine", room: "G9" }];
  expect((await mate.take(url)).own.edits.dated).toHaveLength(1);
});

test("a backup keeps which changes were sent to me, so that they can still be called off", async () => {
  const sender = new Student().paste(EXTRA);
  const [before, after] = [await new Student().take(await sender.send()), new Student()];
  after.tab.restore(before.device.stored);
  expect(after.week).toHaveLength(1);
  expect((await after.take(await sender.remove().send())).week).toEqual([]);
});

const paper = (code, name, date) => ({ code, name, date, start: "10:00", end: null });
const DAA = paper("CS221", "Design and Analysis of Algorithms", "2026-02-10");
const EVS = paper("BT211", "Environmental Studies", "2026-02-11");
const OF_ANOTHER_YEAR = paper("PH111", "Physics", "2026-02-12");
const without = (code) => WEEK.filter((item) => item.code !== code);
const withPublished = (...published) => Object.assign(new Student(), { published });

test("a date sheet brings each classmate their own papers, of an elective that its sender does not take too", async () => {
  const sender = new Student(without("BT211")).openDateSheet(DAA, EVS, OF_ANOTHER_YEAR);
  const url = await sender.send();
  expect((await readBulletin(newsFragmentIn(url))).news).toHaveLength(2);
  expect((await new Student().take(url, url)).exams).toMatchObject([DAA, EVS]);
  expect((await new Student(without("CS221")).take(url)).exams).toMatchObject([EVS]);
});

test("a paper keeps its name, where the timetable has only its code", async () => {
  const unnamed = [{ ...lecture, subject: "CS221", fullCode: "94B11CS221" }];
  const url = await new Student([{ ...unnamed[0], subject: DAA.name }])
    .openDateSheet({ ...DAA, code: "94B11CS221" })
    .send();
  expect((await new Student(unnamed).take(url)).exams).toMatchObject([{ name: DAA.name }]);
});

test("a newer date sheet moves the paper, and a classmate's seat goes with it", async () => {
  const sender = new Student().openDateSheet(DAA);
  const mate = (await new Student().take(await sender.send())).correct("CS221", { seat: "17" });
  await mate.take(await sender.openDateSheet({ ...DAA, date: "2026-02-13" }).send());
  expect(mate.papers).toEqual(["CS221 2026-02-13 10:00 17"]);
});

test("neither my seat nor the publishing of a date sheet that I sent calls a paper off", async () => {
  const sender = new Student().openDateSheet(DAA);
  await sender.send();
  sender.published = [{ ...DAA, name: DAA.name.toUpperCase() }];
  await sender.paste(EXTRA).send();
  expect(sender.lines).toEqual([expect.stringContaining("Extra class")]);
  await sender.correct("CS221", { seat: "4" }).send();
  expect(sender.lines.join()).not.toContain("No longer");
  const seatAlone = await withPublished(DAA).correct("CS221", { seat: "4" }).send();
  expect((await readBulletin(newsFragmentIn(seatAlone))).news).toEqual([]);
});

test.each([
  ["typed", (sender) => sender.correct("CS221", { date: "2026-02-13" })],
  ["from a file", (sender) => sender.openDateSheet({ ...DAA, date: "2026-02-13" })],
  [
    "typed over a file's",
    (sender) => sender.openDateSheet({ ...DAA, date: "2026-02-12" }).correct("CS221", { date: "2026-02-13" }),
  ],
])(
  "a correction of a published paper is that paper for classmates, until the publisher moves it: %s",
  async (_, correct) => {
    const url = await correct(withPublished(DAA)).send();
    const mate = await withPublished(DAA).correct("CS221", { seat: "17" }).take(url);
    expect(mate.papers).toEqual(["CS221 2026-02-13 10:00 17"]);
    mate.published = [{ ...DAA, date: "2026-02-14" }];
    expect(mate.papers).toEqual([expect.stringMatching(/^CS221 2026-02-14 10:00 17/)]);
    const other = await withPublished(DAA).correct("CS221", { date: "2026-02-11" }).take(url);
    expect(other.papers).toEqual(["CS221 2026-02-11 10:00"]);
  },
);

function proposalOf(student, [kind, a, b]) {
  const held = heldClasses(student.target.term, { from: "2026-01-21", to: "2026-02-14" });
  const [one, date, start] = [held[a % held.length], addDays("2026-01-21", b % 9), `1${b % 8}:00`];
  const details = {
    cancel: { held: one },
    move: { held: one, date, start, room: `G${a}` },
    extra: { like: one, date, start, room: `G${a}` },
    exam: { like: one, date, start, room: `G${a}` },
    holiday: { date: addDays("2026-02-16", a), until: addDays("2026-02-16", a + (b % 2)) },
    follows: { date: addDays("2026-02-16", a), follows: ["Monday", "Friday"][b % 2] },
    task: { like: one, date, text: `Sheet ${a}`, ...(b % 2 && { next: { type: one.type, after: start } }) },
  };
  return { kind, ...details[kind] };
}

test("one moved class makes a link of at most 200 characters, and thirty at most 2,000", async () => {
  const long = [{ ...lecture, subjectId: "25B11EC311", room: "CYBERSECURITY LAB(CR105)" }];
  const one = new Student(long).paste("Tomorrow's DAA lecture is moved to Friday 3 pm in CL-11");
  expect(one.week).toHaveLength(1);
  expect((await one.send()).length).toBeLessThanOrEqual(200);
  const many = new Student();
  const held = heldClasses(many.target.term, { from: "2026-01-21", to: "2026-02-28" }).slice(0, 30);
  many.add(
    held.map((each, at) => ({
      kind: "move",
      held: each,
      date: addDays(each.date, 1 + (at % 5)),
      start: `1${at % 8}:00`,
      room: `FF${at}`,
    })),
  );
  expect(many.week).toHaveLength(30);
  expect((await many.send()).length).toBeLessThanOrEqual(2000);
});

test("any order and repetition of links gives the week of the newest alone, and leaves my own work", async () => {
  const change = fc.tuple(
    fc.constantFrom("cancel", "move", "extra", "exam", "holiday", "follows", "task"),
    fc.nat(6),
    fc.nat(9),
  );
  const rounds = fc.array(fc.array(fc.oneof({ arbitrary: change, weight: 3 }, fc.nat(9)), { maxLength: 4 }), {
    minLength: 2,
    maxLength: 4,
  });
  await fc.assert(
    fc.asyncProperty(
      rounds,
      fc.array(change, { maxLength: 3 }),
      fc.array(fc.nat(), { minLength: 2, maxLength: 7 }),
      fc.nat(7),
      async (steps, ownWork, order, newestAt) => {
        const sender = new Student();
        const urls = [];
        for (const round of steps) {
          for (const step of round)
            sender[Array.isArray(step) ? "add" : "remove"](
              Array.isArray(step) ? [proposalOf(sender, step)] : step,
            );
          urls.push(await sender.send());
        }
        const [shuffled, alone] = [new Student(), new Student()];
        for (const student of [shuffled, alone])
          for (const step of ownWork) student.add([proposalOf(student, step)]);
        const mine = additionsOf(shuffled.own);
        await shuffled.take(...order.map((at) => urls[at % urls.length]).toSpliced(newestAt, 0, urls.at(-1)));
        await alone.take(urls.at(-1));
        expect(shuffled.week).toEqual(alone.week);
        expect(additionsOf(shuffled.own)).toEqual(expect.arrayContaining(mine));
        expect(new Set(additionsOf(shuffled.own).map(idOf)).size).toBe(shuffled.week.length);
        expect(shuffled.device.mine).toBe("B3 ART");
      },
    ),
    { numRuns: 60 },
  );
});

test("any text comes through a link as it was typed", async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const sender = new Student();
      sender.add([{ ...proposalOf(sender, ["extra", 0, 0]), room: `a${text}a`, text: `b${text}b` }]);
      expect((await new Student().take(await sender.send())).week).toEqual(sender.week);
    }),
    { numRuns: 15 },
  );
});

const fragmentOf = (data) => `#n=${deflateSync(JSON.stringify(data)).toString("base64url")}`;
const HEAD = [1, "k3j2h1g", 1768919400, "EVEN26", "62", 2, "B3", ""];

test("a link of version 1 opens", async () => {
  const { news, ...rest } = await readBulletin(
    fragmentOf([...HEAD, [1, 1, "CS221", "L", 600, "ab", 900, 950, "G5", 3, "Hi"]]),
  );
  expect(rest).toEqual({ sender: "k3j2h1g", at: 1768919400, link: link("B3") });
  expect(news).toEqual([
    {
      kind: "changed",
      date: "2026-01-21",
      subjectId: "CS221",
      type: "L",
      at: "10:00",
      usualRoom: "ab",
      start: "15:00",
      end: "15:50",
      room: "G5",
      to: "2026-01-23",
      note: "Hi",
    },
  ]);
});

const HOLIDAY = [4, 1, "", "", "", "", "", "", "", 1];
test.each([
  ["cut off", fragmentOf([...HEAD, HOLIDAY]).slice(0, -9), "cut off or altered"],
  [
    "that ends before it starts",
    fragmentOf([...HEAD, [2, 1, "CS221", "L", "", "", 660, 600]]),
    "cut off or altered",
  ],
  [
    "with a holiday of a thousand years",
    fragmentOf([...HEAD, HOLIDAY.with(9, 365_000)]),
    "cut off or altered",
  ],
  ["with too many changes", fragmentOf([...HEAD, ...Array(201).fill(HOLIDAY)]), "cut off or altered"],
  ["that swells", fragmentOf([...HEAD, [" ".repeat(600_000)]]), "too large"],
  ["of a newer version", fragmentOf(HEAD.with(0, 2)), "newer version"],
])("a link %s is refused", (_, fragment, message) => expect(readBulletin(fragment)).rejects.toThrow(message));
