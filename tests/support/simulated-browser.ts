// A browser in memory, around the real dispatcher, stores and `chooseWeek`: tabs, their history, and a network.
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK, linkKey, picksOf } from "@/lib/model/link";
import { saveEvent } from "@/lib/schedule/edits/make-edits";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { chooseSheetField } from "@/lib/schedule/week/choose-sheet";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { termWorkOf } from "@/lib/student/session/changes";
import { chooseWeek, weekLoadedKey } from "@/lib/student/session/choose-week";
import { restoreEvent } from "@/lib/student/session/restore";
import { listedConfigs } from "@/lib/student/session/schedules";
import { shownDraft } from "@/lib/student/session/session";
import { knownRefs } from "@/lib/student/sheets/known-sheets";
import { swapSheets } from "@/lib/student/storage/revisions";
import { defineStore } from "@/lib/student/storage/store";
import { collect, sessionStores } from "@/lib/student/storage/stores";
import { createDispatcher } from "@/lib/student/tab/dispatch";
import { baseOf, klass } from "./classes";
import { FakeStorage } from "./fake-storage";

export const BATCHES = ["A1", "B3", "B5"];
const sheetOf = (year) => ({
  id: `62-${year}`,
  sheet: "Tab",
  campus: "62",
  year,
  batches: BATCHES,
  version: "1",
});

/** `link("B3 ART LAW")`: a second-year of B3 in EVEN26, with two electives. */
export function link(text, fields = {}) {
  const [batch, ...selectedSubjects] = text.split(" ");
  return { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch, selectedSubjects, ...fields };
}

export function eventNamed(name) {
  const when = { start: "17:00", end: "18:00", repeat: { kind: "daily" } };
  return { id: name, name, room: null, color: "sky", note: "", ...when };
}

/** A fragment with one event, or with a whole week. */
export function attachment(eventName, wholeWeek = null) {
  const edits = eventName ? { ...NO_EDITS, events: [eventNamed(eventName)] } : NO_EDITS;
  const base = wholeWeek && baseOf(wholeWeek, [klass("Pottery", "Monday 09:00")], { origin: "carried" });
  return { fragment: `#s=${eventName}${wholeWeek ? linkKey(wholeWeek) : ""}`, edits, base };
}

/** "B3 ART +Chess": the batch, the electives and the events. */
function describe({ link, edits }) {
  const events = edits.events.map(({ name }) => `+${name}`);
  return [link?.batch, ...(link?.selectedSubjects ?? []), ...events].filter(Boolean).join(" ");
}

function storesOver(local, perTab) {
  const over = (store) => defineStore({ ...store, storage: store.perTab ? perTab : local });
  return Object.fromEntries(Object.entries(sessionStores).map(([part, store]) => [part, over(store)]));
}

export class Device {
  storage = new FakeStorage();
  tabs = [];
  online = true;
  published = [{ id: "EVEN26", sample: false, sheets: [sheetOf(2), sheetOf(3)] }];
  dropped = [];
  /** What a revision would change. */
  room = "G1";
  /** Set to give every link these classes, as a test of one week's changes does. */
  classesOf = null;

  open(...address) {
    const tab = new Tab(this);
    this.tabs.push(tab);
    return tab.visit(...address);
  }

  revise(room) {
    this.room = room;
    this.published = this.published.map((term) => ({
      ...term,
      sheets: term.sheets.map((sheet) => ({ ...sheet, version: room })),
    }));
  }

  /** What a tab that is opened now would find. */
  get stored() {
    return collect(storesOver(this.storage, new FakeStorage()), (store) => store.read());
  }

  get mine() {
    return describe(this.stored.mine);
  }

  /** Each as "Main: B3 ART +Chess". */
  get saved() {
    return listedConfigs(this.stored).map((config) => `${config.name.split(":")[0]}: ${describe(config)}`);
  }

  /** Leaves room for only so many more characters. */
  fill(room = 0) {
    this.storage.quota = [...this.storage.items.values()].join("").length + room;
  }
}

class Tab {
  sessionStorage = new FakeStorage();
  /** Each entry is of one `page`; moving to another page's entry loads it anew. */
  history = [];
  at = -1;
  asleep = false;
  said = [];

  constructor(device) {
    this.device = device;
  }

  get entry() {
    return this.history[this.at];
  }

  push(entry) {
    this.history = [...this.history.slice(0, ++this.at), entry];
  }

  visit(link = EMPTY_LINK, attached = undefined) {
    this.push({ link, attached, page: {} });
    return this.reload(true);
  }

  reload(fromOutside = false) {
    this.stores = storesOver(this.device.storage, this.sessionStorage);
    this.dispatcher = createDispatcher({
      stores: this.stores,
      navigate: (effect) => this.navigate(effect),
      say: (text, undo) => this.said.push({ text, undo }),
      storeSheets: ({ out, added }, then) => {
        this.device.dropped = swapSheets(this.device.dropped, out, added);
        return then();
      },
      fail(error) {
        throw error;
      },
    });
    Object.assign(this, { asleep: false, week: null, told: null });
    return this.opened(fromOutside);
  }

  opened(fromOutside) {
    const { link, attached } = this.entry;
    return this.send({ type: "opened", address: { link, problems: {} }, attached, fromOutside });
  }

  go(steps) {
    const left = this.entry;
    if (!this.history[this.at + steps]) return this;
    this.at += steps;
    const onlyFragment =
      left.attached && !this.entry.attached && linkKey(left.link) === linkKey(this.entry.link);
    if (this.entry.page !== left.page && !onlyFragment) return this.reload();
    this.opened(false);
    return onlyFragment ? this.send({ type: "fragmentRemoved" }) : this;
  }

  back = () => this.go(-1);
  forward = () => this.go(1);

  get session() {
    return this.dispatcher.session.get();
  }

  send(event) {
    this.dispatcher.dispatch(event);
    return this.settle();
  }

  /** Renders, and gives the other tabs that are awake their `storage` events. */
  settle() {
    this.render();
    for (const tab of this.device.tabs) if (tab !== this && !tab.asleep) tab.hearStorage();
    return this;
  }

  hearStorage() {
    for (const store of Object.values(this.stores)) store.refresh();
    this.render();
    return this;
  }

  navigate(effect) {
    const attached = effect.keepsFragment ? this.entry.attached : undefined;
    const entry = { ...this.entry, link: { ...this.entry.link, ...effect.link }, attached };
    if (effect.mode === "push") this.push(entry);
    else this.history[this.at] = entry;
  }

  get refs() {
    const { corrections, dates } = shownDraft(this.session) ?? this.session;
    return knownRefs(this.device.published, { dropped: this.device.dropped, corrections, dates, lists: [] });
  }

  weekFromSheet({ ref, batch }, link) {
    const room = ref.sheet.dropped ? "Dropped" : this.device.room;
    const classes =
      this.device.classesOf?.(link) ??
      [batch, ...link.selectedSubjects].map((name, at) => klass(name, `Monday 1${at}:00`, { room }));
    const origin = ref.sheet.dropped ? "dropped" : "published";
    const spelledOut = { ...linkToSheet(ref, this.refs), batch, ...picksOf(link) };
    return baseOf(spelledOut, classes, { origin, version: ref.sheet.version });
  }

  render() {
    const { session, refs, device } = this;
    if (!session.ready) return;
    const { link } = session.address;
    const search = findSheet(refs, link);
    const loads = !search.fault && (device.online || search.ref.sheet.dropped);
    const loading = {
      fromSheet: loads ? this.weekFromSheet(search, link) : null,
      failed: !search.fault && !loads,
      previous: this.week?.base ?? null,
    };
    this.week = chooseWeek(session, { refs, search, rendered: { link, base: null } }, loading);
    const { base } = this.week;
    const news = weekLoadedKey(session, base);
    if (news === this.told) return;
    this.told = news;
    if (base) this.dispatcher.dispatch({ type: "weekLoaded", asked: link, base });
    this.render();
  }

  /** "draft B3 ART +Yoga (link)": whose week, what is in it, and where it is from. */
  get shown() {
    const { base, owner, edits, source, isEarlierChoice } = this.week;
    const whose = isEarlierChoice ? "earlier" : owner.kind;
    return base ? `${whose} ${describe({ link: base.link, edits })} (${source})` : "no week";
  }

  get termWork() {
    return termWorkOf(this.session, this.week.owner);
  }

  choose = (patch) => this.send({ type: "chose", patch, mode: "push" });
  tapBatch = (batch) => this.choose({ batch });
  tapYear = (year) =>
    this.choose(chooseSheetField(this.refs, this.session.address.link, "year", String(year), "2026-01-20"));
  tick = (code) =>
    this.choose({ selectedSubjects: [...new Set([...this.session.address.link.selectedSubjects, code])] });

  /** As the page would: for the owner and the week that are on screen. */
  act = (type, fields = {}) => this.send({ type, owner: this.week.owner, base: this.week.base, ...fields });
  add = (name) =>
    this.act("edited", { label: `Added ${name}`, change: (edits) => saveEvent(edits, eventNamed(name)) });
  remove = (name) =>
    this.act("edited", {
      label: `Deleted ${name}`,
      change: (edits) => ({ ...edits, events: edits.events.filter(({ id }) => id !== name) }),
    });
  restore = (saved) => this.send(restoreEvent({ saved, sheets: { out: [], added: [] } }));
  saveAs = (name) => this.act("savedAs", { name });
  load = (name) =>
    this.act("loadedConfig", { id: this.session.configs.find((one) => one.name.startsWith(name)).id });
  typeExam = (name) => {
    // A tab has caught up with storage by the time that a form is filled in.
    const known = this.hearStorage().termWork.dates[0]?.exams ?? [];
    const exams = [...known, { code: "", name, date: "2026-05-11", start: "10:00", end: null, typed: true }];
    return this.act("changedDates", { label: "Saved the exam", terms: [{ id: "EVEN26", exams }] });
  };
  retype = (text) =>
    this.act("corrected", { label: "Corrected", place: "EVEN26/62/2", add: [{ text, replacement: "" }] });

  /** Drops a file of the second year's sheet. */
  drop(goTo) {
    const file = { fileName: "new.xlsx", fileHash: "", droppedAt: 0, earlier: [] };
    const added = [{ ...sheetOf(2), ...file, id: "dropped", version: "file", term: "EVEN26" }];
    return this.send({ type: "swappedSheets", label: "Added", out: [], added, goTo });
  }
}
