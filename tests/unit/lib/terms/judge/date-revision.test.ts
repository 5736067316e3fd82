import { expect, test } from "vitest";
import { sheetOn } from "@/lib/schedule/revisions/in-force";
import { dateRevision, statedDate } from "@/lib/terms/judge/date-revision";

const TODAY = "2026-03-01";
const first = { fileHash: "a", date: "2026-01-05", stated: "2026-01-05" };
const second = { fileHash: "b", date: "2026-02-17" };

test.each([
  ["the publisher's day", { date: "2026-02-20", stated: "2026-02-25" }, "2026-02-20"],
  ["its title's day", { stated: "2026-02-25" }, "2026-02-25"],
  ["today, with neither", {}, TODAY],
  ["today, where its title was left as it was", { stated: "2026-01-05" }, TODAY],
  ["today, where an earlier file comes back", { fileHash: "a", stated: "2026-01-05" }, TODAY],
])("a revision holds from %s", (_, incoming, date) => {
  expect(dateRevision([first, second], { fileHash: "c", staysInPlace: false, ...incoming }, TODAY)).toEqual({
    date,
  });
});

test("before the term, a second file is not put before the first", () => {
  expect(dateRevision([first], { fileHash: "b", staysInPlace: false }, "2025-12-20")).toEqual({
    date: first.date,
  });
});

test.each([
  ["B.TECH IV SEM EVEN 2026 (W.E.F. 12.01.2026)", "2026-01-12"],
  ["Time table with effect from Feb 3, 2026, revised on 30 Jan", "2026-02-03"],
  ["Revised on 3rd February", "2026-02-03"],
  ["B.TECH IV SEMESTER EVEN 2026", undefined],
  ["Effective Communication, 2025-26", undefined],
])("%s states %s", (title, date) => expect(statedDate(title, "EVEN26")).toBe(date));

test("a static site's list follows the day", () => {
  const revisions = [
    { date: null, version: "one" },
    { date: "2026-02-17", version: "two", batches: ["A1", "A2"] },
  ];
  const sheet = { version: "one", batches: ["A1"], revisions };
  expect(sheetOn(sheet, "2026-02-16")).toBe(sheet);
  expect(sheetOn(sheet, "2026-02-17")).toMatchObject({
    version: "two",
    batches: ["A1", "A2"],
    asOf: "2026-02-17",
  });
});
