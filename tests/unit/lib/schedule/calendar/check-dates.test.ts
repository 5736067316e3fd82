import { expect, test } from "vitest";
import { checkDates } from "@/lib/schedule/calendar/check-dates";
import { TERM } from "@/tests/support/dated-fixtures";

test.each([
  [{}, {}],
  [{ firstDay: "" }, { firstDay: "Choose a date." }],
  [{ lastDay: "2025-05-08" }, { lastDay: "This is before the first day." }],
  [{ lastDay: "2062-05-08" }, { lastDay: "This is over a year after the first day. Check the year." }],
  [
    { firstYearsFirstDay: "2026-06-01" },
    { firstYearsFirstDay: "Choose a day of this term, or leave it empty." },
  ],
  [
    { closures: [{ name: " ", kind: "holiday", from: "2026-02-01", to: "20260-02-01" }] },
    { name0: "Give it a name.", to0: "Choose a date." },
  ],
])("typed dates with %j have the problems %j", (change, problems) => {
  expect(checkDates({ ...TERM, ...change })).toEqual(problems);
});
