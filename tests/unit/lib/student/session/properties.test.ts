import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_LINK } from "@/lib/model/link";
import { nextStep } from "@/lib/student/session/undo";
import { attachment, BATCHES, Device, link } from "@/tests/support/simulated-browser";

const pick = (items, n) => items[n % items.length];
const ELECTIVES = ["ART", "LAW", "MUSIC"];
const anyLink = (n) =>
  link(`${pick(BATCHES, n)}${pick(["", " ART", " LAW MUSIC"], n >> 2)}`, { year: 2 + (n % 2) });
const anyAttachment = (n) =>
  pick([undefined, undefined, attachment("Sent"), attachment(null, anyLink(n))], n >> 4);
const anyConfig = (tab, n) => pick(tab.session.configs, n)?.id;

/** What can be done to the week on screen. On a friend's link, none of it may change what is mine. */
const ON_THE_WEEK = {
  add: (tab, _n, name) => tab.week.base && tab.add(name),
  tick: (tab, n) => tab.week.base && tab.tick(pick(ELECTIVES, n)),
  tapBatch: (tab, n) => tab.tapBatch(pick(BATCHES, n)),
  tapYear: (tab, n) => tab.tapYear(2 + (n % 2)),
  typeExam: (tab, _n, name) => tab.typeExam(name),
  retype: (tab, _n, name) => tab.retype(name),
  sync: (tab, _n, name) => tab.week.base && tab.act("synced", { scope: "", calendarId: name }),
  startOver: (tab) => tab.act("startedOver"),
  undo: (tab) => tab.act("undo"),
  redo: (tab) => tab.act("redo"),
};

/** Going somewhere. It never changes what is mine, once I have a week. */
const MOVES = {
  back: (tab) => tab.back(),
  forward: (tab) => tab.forward(),
  reload: (tab) => tab.reload(),
  goHome: (tab) => tab.act("wentToMine"),
  visitBare: (tab) => tab.visit(),
  visitLink: (tab, n) => tab.visit(anyLink(n), anyAttachment(n)),
  visitFragment: (tab, n) => tab.visit(EMPTY_LINK, attachment("Sent", n % 2 ? anyLink(n) : null)),
};

const OTHERS = {
  replaceMine: (tab) => tab.week.base && tab.act("replacedMine"),
  saveAs: (tab, _n, name) => tab.week.base && tab.saveAs(name),
  load: (tab, n) => tab.act("loadedConfig", { id: anyConfig(tab, n) }),
  duplicate: (tab, n) => tab.act("duplicatedConfig", { id: anyConfig(tab, n) }),
  restore: (tab, n) => tab.restore(new Device().open(anyLink(n)).add("Backed up").device.stored),
  sleep: (tab) => (tab.asleep = true),
  network: ({ device }) => (device.online = !device.online),
};
const FULL_STORAGE = {
  fill: ({ device }, n) => device.fill(n * 8),
  free: ({ device }) => (device.storage.quota = Infinity),
};

const schedulesIn = ({ mine, configs }) => [mine, ...configs];
const workIn = (stored) => [
  ...schedulesIn(stored).flatMap(({ edits }) => edits.events.map(({ name }) => name)),
  ...stored.dates.flatMap(({ exams }) => exams.map(({ name }) => name)),
  ...Object.values(stored.corrections).flatMap((list) => list.map(({ text }) => text)),
];

/** The picks that no schedule has any longer. */
const lostPicks = (before, after) =>
  schedulesIn(before)
    .map(({ link }) => link?.selectedSubjects ?? [])
    .filter(
      (picks) =>
        !schedulesIn(after).some(({ link }) => picks.every((code) => link?.selectedSubjects.includes(code))),
    );

function whatIsMine({ mine, configs, dates, corrections, calendars }) {
  const schedules = [mine, ...configs].map(({ id, link, edits }) => ({ id, link, edits }));
  return {
    schedules,
    dates,
    corrections,
    calendars: calendars.filter(({ owner }) => !owner?.startsWith("link")),
  };
}

/** Runs random actions in two tabs, and calls `check` with what was stored before and after each. */
function forAnyActions(actions, check) {
  const action = fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(actions)), fc.nat(63));
  const property = fc.property(
    fc.array(action, { minLength: 10, maxLength: 40, size: "max" }),
    (sequence) => {
      const device = new Device();
      const tabs = [device.open(link("B3 ART")).add("Chess"), device.open()];
      let before = device.stored;
      for (const [at, [which, name, n]] of sequence.entries()) {
        const tab = tabs[which];
        // The page shows the picks that a tap builds on, so ticking there is a choice against the others.
        const picksAnew =
          name === "tick" &&
          (tab.week.isEarlierChoice ||
            tab.asleep ||
            tab.session.mine.id !== before.mine.id ||
            !tab.stores.mine.flush());
        const undone = name === "undo" ? nextStep(tab.session, "past") : undefined;
        const onDraft = tab.week.owner.kind === "draft";
        actions[name](tab, n, `Made ${at}`);
        const after = device.stored;
        check({ name, before, after, onDraft, picksAnew, undone });
        before = after;
      }
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) });
}

test("my picks and edits are never lost, but by undoing the step that made them", () => {
  forAnyActions({ ...ON_THE_WEEK, ...MOVES, ...OTHERS }, ({ before, after, picksAnew, undone }) => {
    const undoneWork = JSON.stringify(undone?.changes.map((change) => change.after) ?? "");
    const kept = workIn(after);
    expect(
      workIn(before).filter((name) => !kept.includes(name) && !undoneWork.includes(`"${name}"`)),
    ).toEqual([]);
    const takesBackPicks = undone?.changes.some(({ kind, after }) => kind === "link" || after?.borrowed);
    if (!picksAnew && !takesBackPicks) expect(lostPicks(before, after)).toEqual([]);
  });
});

test("nothing done on a friend's link, and no move through history, changes what is mine", () => {
  forAnyActions({ ...ON_THE_WEEK, ...MOVES, ...OTHERS }, ({ name, before, after, onDraft }) => {
    // A choice made offline is saved when its week first loads, which a reload may bring about.
    const isHarmless = (onDraft && name in ON_THE_WEEK) || (name in MOVES && before.mine.link !== null);
    if (isHarmless && !["reload", "back", "forward"].includes(name))
      expect(whatIsMine(after)).toEqual(whatIsMine(before));
  });
  const { network, ...online } = OTHERS;
  forAnyActions({ ...ON_THE_WEEK, ...MOVES, ...online }, ({ name, before, after }) => {
    if (name in MOVES && before.mine.link !== null) expect(whatIsMine(after)).toEqual(whatIsMine(before));
  });
});

test("with storage that fills up, no edit that was stored is lost", () => {
  const { undo, redo, ...actions } = { ...ON_THE_WEEK, ...MOVES, ...OTHERS, ...FULL_STORAGE };
  forAnyActions(actions, ({ before, after }) =>
    expect(workIn(after)).toEqual(expect.arrayContaining(workIn(before))),
  );
});
