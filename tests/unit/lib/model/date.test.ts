import { expect, test } from "vitest";
import {
  addDays,
  addMonths,
  endOfMonth,
  formatDate,
  formatDateRange,
  indiaNow,
  instantOf,
  startOfWeek,
  weeksOfMonth,
} from "@/lib/model/date";

test("India's day turns at 18:30 UTC", () => {
  expect(indiaNow(Date.parse("2026-01-25T18:29:59Z"))).toEqual({
    date: "2026-01-25",
    day: "Sunday",
    time: "23:59",
  });
  expect(indiaNow(new Date("2026-01-25T18:30:00Z"))).toEqual({
    date: "2026-01-26",
    day: "Monday",
    time: "00:00",
  });
  expect(instantOf("2026-01-05", "09:00").toISOString()).toBe("2026-01-05T03:30:00.000Z");
});

test("days and months cross years and leap days", () => {
  expect(addDays("2028-02-28", 2)).toBe("2028-03-01");
  expect(addMonths("2026-01-31", 1)).toBe("2026-02-28");
  expect(addMonths("2026-01-15", -2)).toBe("2025-11-15");
  expect(endOfMonth("2028-02-03")).toBe("2028-02-29");
});

test("a week starts on the chosen day", () => {
  expect(startOfWeek("2026-03-01", "Monday")).toBe("2026-02-23");
  expect(startOfWeek("2026-03-01", "Sunday")).toBe("2026-03-01");
  expect(weeksOfMonth("2026-02-10", "Sunday").map((week) => week[0])).toEqual([
    "2026-02-01",
    "2026-02-08",
    "2026-02-15",
    "2026-02-22",
  ]);
});

test("a range says once what its ends share", () => {
  expect(formatDate("2026-01-26", "long")).toBe("Monday, 26 January 2026");
  expect(formatDateRange({ from: "2026-03-01", to: "2026-03-08" })).toBe("1–8 Mar 2026");
  expect(formatDateRange({ from: "2026-01-02", to: "2026-05-08" })).toBe("2 Jan – 8 May 2026");
  expect(formatDateRange({ from: "2025-12-14", to: "2026-01-01" })).toBe("14 Dec 2025 – 1 Jan 2026");
});
