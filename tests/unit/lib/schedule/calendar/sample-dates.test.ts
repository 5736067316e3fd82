import { expect, test } from "vitest";
import { addDays, eachDate } from "@/lib/model/date";
import { sampleDates } from "@/lib/schedule/calendar/sample-dates";
import { whyNoClasses } from "@/lib/schedule/calendar/term-dates";

const subjects = [{ code: "XX101", name: "Maths" }];

test("on any day the sample is in term, with classes within days and exams ahead", () => {
  const unusable = eachDate("2026-01-01", "2031-12-31").filter((today) => {
    const { dates, exams } = sampleDates(today, subjects);
    const teachesSoon = eachDate(today, addDays(today, 4)).some((date) => !whyNoClasses(dates, date));
    return !(dates.firstDay <= today && today <= dates.lastDay && teachesSoon && exams[0]!.date > today);
  });
  expect(unusable).toEqual([]);
});

test("the sample's dates stay the same through a half-year", () => {
  expect(sampleDates("2026-12-31", subjects)).toEqual(sampleDates("2026-07-01", subjects));
});
