import { expect, test } from "vitest";
import { NO_PICKS } from "@/lib/model/link";
import type { SheetSummary } from "@/lib/model/summary";
import { buildWeek } from "@/lib/schedule/week/base-week";
import { findClashes, type Clashable } from "@/lib/schedule/week/clashes";
import { listTerms, loadCatalog, loadPlan, loadTermDates } from "@/lib/terms/server/load-parts";
import { sampleWorkbooks } from "@/sample/workbooks";
import { isolateData, publish } from "@/tests/support/terms";

isolateData();

async function served() {
  const { sheets } = (await listTerms())[0]!;
  const load = async ({ id, batches }: SheetSummary) => ({
    id,
    catalog: { ...(await loadCatalog("SAMPLE", id)), engine: "", fileName: "" },
    plans: await Promise.all(batches.map((batch) => loadPlan("SAMPLE", id, batch))),
  });
  return Promise.all(sheets.map(load));
}

test("the sample is what the engine gives now, for every batch (else: npm run sample)", async () => {
  const committed = await served();
  await publish(
    sampleWorkbooks().map(([, bytes]) => bytes),
    { term: "SAMPLE" },
  );
  expect(committed).toEqual(await served());
});

test("it has every campus and year", async () => {
  expect((await served()).map(({ id }) => id).join(" ")).toBe(
    "62-1 62-2 62-3 62-4 128-1 128-2 128-3 128-4 bca-1 bca-2 bca-3",
  );
});

test("every subject has a name, and only the three cells meant to have a note", async () => {
  const catalogs = (await served()).map(({ catalog }) => catalog);
  expect(catalogs.flatMap(({ classes }) => classes).filter(({ subject, code }) => subject === code)).toEqual(
    [],
  );
  const doubts = catalogs.flatMap(({ notes }) => notes).filter(({ kind }) => kind !== "label");
  expect(doubts.map(({ kind, minor, text }) => `${minor ? "minor" : kind} ${text}`)).toEqual([
    "guess *TA10(EC301)-TS1/BRA",
    "minor TB4(CS301-TS4/DEL",
    "unread B3 extra class, ask the department",
  ]);
});

test("no room is booked twice, and no batch's core classes clash", async () => {
  const sheets = await served();
  const bookings: Record<string, Clashable[]> = {};
  for (const { catalog } of sheets) {
    for (const item of catalog.classes)
      (bookings[`${catalog.campus} ${item.room}`] ??= []).push({ ...item, undecided: null });
  }
  const weeks = sheets.flatMap(({ catalog, plans }) =>
    plans.map((plan) => buildWeek(catalog, plan, NO_PICKS).classes),
  );
  expect(
    [...Object.values(bookings), ...weeks].flatMap((classes) => [...findClashes<Clashable>(classes)]),
  ).toEqual([]);
});

test("two of B3's electives clash, and one asks for a section", async () => {
  const [catalog, plan] = [await loadCatalog("SAMPLE", "62-2"), await loadPlan("SAMPLE", "62-2", "B3")];
  const { classes } = buildWeek(catalog, plan, { ...NO_PICKS, selectedSubjects: ["HS213", "CS212"] });
  expect([...findClashes(classes)].map(({ day, code }) => `${day} ${code}`)).toEqual([
    "Tuesday HS213",
    "Tuesday CS212",
  ]);
  expect(plan.offers.find(({ subjectId }) => subjectId.endsWith("HS211"))?.choices[0]?.sections).toHaveLength(
    2,
  );
});

test("its dates hold today, and its exams are still to come", async () => {
  const today = new Date().toISOString().slice(0, 10);
  const { dates, exams } = await loadTermDates("SAMPLE");
  expect(dates!.firstDay <= today && today <= dates!.lastDay).toBe(true);
  expect(exams.find(({ name }) => name === "Data Structures")!.date > today).toBe(true);
});
