import {
  doubtsClass,
  teacherOf,
  type Catalog,
  type Class,
  type Note,
  type Offer,
  type Plan,
} from "@/lib/model/catalog";
import type { TermDates } from "@/lib/model/dates";
import type { Link, Picks } from "@/lib/model/link";
import { bySlot } from "@/lib/model/time";
import type { BaseWeek, Week, WeekClass } from "@/lib/model/week";
import type { SheetRef } from "./find-sheet";
import { takeOffers, withAnswer } from "./picks";

// One question covers the lab groups of every subject.
export const LAB_GROUP = "lab-group";

export const NOT_LISTED = "Not listed for your batch";

/** A note on the week as a whole, which no cell stands behind. */
export function weekNote(text: string, why: string): Note {
  return { source: "", cell: null, text, kind: "unread", why, day: null, start: null, batches: [] };
}

export function weekClassOf(catalog: Catalog, item: Class, undecided: string | null = null): WeekClass {
  return {
    ...item,
    fullCode:
      item.fullCode !== undefined
        ? item.fullCode
        : (catalog.subjects.find(({ id }) => id === item.subjectId)?.fullCode ?? null),
    teacherNames: item.teachers.map((initials) => teacherOf(catalog, item, initials)?.name ?? initials),
    undecided,
  };
}

/** The classes that offers bring. Until a section is chosen every group shows, so that none is dropped. */
export function classesOfOffers(
  catalog: Catalog,
  offers: readonly Offer[],
  sections: readonly string[],
  answers: readonly string[] = [],
): WeekClass[] {
  const undecidedById = new Map<string, string | null>();
  for (const offer of offers) {
    for (const [at, choice] of offer.choices.entries()) {
      const chosen = choice.sections.filter(({ id }) => sections.includes(id));
      const question = choice.labGroups ? LAB_GROUP : `${offer.subjectId}.${choice.type}${at}`;
      const undecided = chosen.length > 0 ? null : question;
      for (const id of (undecided ? choice.sections : chosen).flatMap(({ classIds }) => classIds)) {
        undecidedById.set(id, undecided);
      }
    }
    for (const id of offer.classIds) undecidedById.set(id, null);
  }
  const rooms = new Map(offers.flatMap((offer) => Object.entries(offer.rooms ?? {})));
  return catalog.classes
    .filter(({ id }) => undecidedById.has(id))
    .map((item) => ({ ...withAnswer(item, catalog, answers), room: rooms.get(item.id) ?? item.room }))
    .map((item) => weekClassOf(catalog, item, undecidedById.get(item.id)))
    .sort(bySlot);
}

function notesOnGaps(catalog: Catalog, plan: Plan, offers: readonly Offer[]): Note[] {
  const nameOf = (subjectId: string) =>
    catalog.subjects.find(({ id }) => id === subjectId)?.name ?? subjectId;
  const batch = catalog.labGroups?.[plan.batch ?? ""] ?? plan.batch;
  const isLeftOut = (id: string) =>
    plan.offers.some((offer) => offer.subjectId === id && offer.role === "core" && !offers.includes(offer));
  const shortfalls = (catalog.shortfalls ?? []).filter(
    (each) => each.batch === batch && !isLeftOut(each.subjectId),
  );
  return [
    // A week that lacks half of its hours needs no list of them.
    ...(plan.incomplete
      ? [weekNote(plan.batch ?? "", plan.incomplete)]
      : shortfalls.map(({ subjectId, why }) => weekNote(nameOf(subjectId), why))),
    ...offers.flatMap(({ subjectId, role, incomplete }) => {
      const why = role === "other" ? `${NOT_LISTED}.` : incomplete;
      return why ? weekNote(nameOf(subjectId), why) : [];
    }),
  ];
}

function notesOnCells(catalog: Catalog, plan: Plan, offers: readonly Offer[], classes: Class[]): Note[] {
  const isTaken = (id?: string) => id === undefined || offers.some(({ subjectId }) => subjectId === id);
  return catalog.notes.filter((note) =>
    note.kind === "unread"
      ? plan.unreadSources.includes(note.source) && isTaken(note.subjectId)
      : classes.some((item) => doubtsClass(note, item)),
  );
}

/** The base week: the union of what the batch's core and the picked subjects bring. */
export function buildWeek(catalog: Catalog, plan: Plan, picks: Picks): Week {
  const taken = takeOffers(catalog, plan, picks);
  const classes = classesOfOffers(catalog, taken.offers, taken.sections, taken.courses);
  const notes = [
    ...notesOnGaps(catalog, plan, taken.offers),
    ...notesOnCells(catalog, plan, taken.offers, classes),
  ];
  // Where the teacher tells the course, the question about sections is the only one.
  const questions = (catalog.questions ?? []).filter(({ subjectId, candidates }) => {
    const offer = taken.offers.find((each) => each.subjectId === subjectId);
    return offer && !(offer.choices[0]?.sections[0]?.teacher && candidates.every(({ teacher }) => teacher));
  });
  return { classes, notes, unknownCodes: taken.unknownCodes, ...(questions.length > 0 && { questions }) };
}

export interface OpenSheet {
  ref: SheetRef;
  origin: "published" | "dropped";
  catalog: Catalog;
  plan: Plan;
}

/** The sheet's own values, as a link holds them. The tab is named only where its campus and year have several. */
export function linkToSheet(
  { term, sheet }: SheetRef,
  refs: readonly SheetRef[],
): Pick<Link, "term" | "campus" | "year" | "sheet"> {
  const peers = refs.filter(
    (ref) => ref.term.id === term.id && ref.sheet.campus === sheet.campus && ref.sheet.year === sheet.year,
  );
  return {
    term: term.id,
    campus: sheet.campus,
    year: sheet.year,
    sheet: peers.length > 1 ? sheet.sheet : null,
  };
}

export function makeBase(
  { ref, origin, catalog, plan }: OpenSheet,
  link: Link,
  refs: readonly SheetRef[],
  dates: TermDates | null = null,
): BaseWeek {
  // A student of A5 stays A5, though the plan is that of every A batch.
  const batch = plan.batch === null ? null : /\d/.test(plan.batch) ? plan.batch : link.batch;
  const { picks, offers } = takeOffers(catalog, plan, link);
  const electives = plan.offers.filter(({ role }) => role === "elective");
  const unpicked = electives.flatMap(({ basket, optional }) =>
    basket && !optional && !offers.some((taken) => taken.basket === basket) ? basket : [],
  );
  return {
    link: { ...linkToSheet(ref, refs), batch, ...picks },
    origin,
    sample: ref.term.sample,
    version: ref.sheet.version,
    ...(ref.sheet.asOf && { asOf: ref.sheet.asOf }),
    week: buildWeek(catalog, plan, link),
    hasElectives: electives.length > 0,
    ...(unpicked.length > 0 && { unpicked: [...new Set(unpicked)] }),
    dates,
  };
}
