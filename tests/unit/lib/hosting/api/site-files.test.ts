import { expect, test } from "vitest";
import { siteFiles } from "@/lib/hosting/api/site-files";
import { TERM } from "@/tests/support/dated-fixtures";
import { expandIcs } from "@/tests/support/expand-ics";
import { isolateData, publish, workbook } from "@/tests/support/terms";

isolateData();

test("a site's feeds follow the notices, and a subscriber of several sees each notice once", async () => {
  const on = (date, more) => ({ from: date, to: date, note: "", ...more });
  const notices = [
    on("2026-01-14", { kind: "holiday", note: "Fog" }),
    on("2026-01-15", { kind: "holiday", note: "Elsewhere", audience: { label: "128", campus: "128" } }),
    on("2026-01-17", { kind: "follows", follows: "Monday" }),
  ];
  await publish([workbook()], { calendars: [{ dates: TERM, exams: [], notices }] });
  const feeds = {};
  for await (const { path, text } of siteFiles()) feeds[path] = text;
  const daysOf = (name) =>
    expandIcs(feeds[`/feeds/EVEN26/62/2/A10/${name}.ics`]).filter((each) => /^2026-01-1[4-7]/.test(each));

  expect(daysOf("core")).toEqual([
    expect.stringMatching(/^2026-01-14 2026-01-15 .*Fog/),
    expect.stringMatching(/^2026-01-15T06:30.* Data Structures \(Tutorial\)/),
    expect.stringMatching(/^2026-01-17 2026-01-18 .*Monday/),
    expect.stringMatching(/^2026-01-17T03:30.* Data Structures \(Lecture\)/),
  ]);
  expect(daysOf("99B12HS211").filter((each) => !each.includes("Tutorial"))).toEqual([
    expect.stringMatching(/^2026-01-17T03:30.*\(Lecture\)/),
  ]);
}, 60_000);
