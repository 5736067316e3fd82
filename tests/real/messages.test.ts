// Invented messages about three real weeks, with model-made labels. `held-out.json` was not read while the reader
// was written: read it to mend the reader, and it is no longer a measure.
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { readDatesFile } from "@/lib/reading/documents/read-dates-file";
import { datesForYear } from "@/lib/schedule/calendar/term-dates";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { judgeMessage } from "@/tests/support/messages";
import { runCommand } from "@/tests/support/run-command";

const SHARED = "../shared";
const terms = {};

beforeAll(async () => {
  const calendar = await readDatesFile(
    "calendar.json",
    readFileSync(`${SHARED}/term-dates/calendar-2025-26.json`),
  );
  const dates = datesForYear(calendar.terms.find(({ term }) => term === "EVEN26").dates, 2);
  for (const week of ["62-sem4 B3", "62-sem2 A2", "128-sem4 F2"]) {
    const [sheet, batch] = week.split(" ");
    const { stdout } = await runCommand([
      ...["week", `${SHARED}/timetables/even26-${sheet}.xlsx`, "--batch", batch, "--json"],
      ...["--with", `${SHARED}/term-pack/faculty-even26.xlsx`],
    ]);
    const { classes } = JSON.parse(stdout);
    terms[week] = { classes, dates, entries: entriesOfTerm([{ date: null, classes }], NO_EDITS) };
  }
}, 60_000);

function judge(file) {
  return JSON.parse(readFileSync(`tests/real/messages/${file}.json`, "utf8")).map((message) => {
    const term = terms[message.week];
    const idsOf = (name) =>
      term.classes.filter(({ subject }) => subject === name).map((each) => each.subjectId);
    const [, campus, semester, batch] = /(\d+)-sem(\d) (.+)/.exec(message.week);
    const reader = { campus, year: semester / 2, batch };
    return { ...message, ...judgeMessage(message, term, reader, idsOf) };
  });
}

test("each message that the reader was written against is read as labelled", () => {
  expect(judge("open").filter(({ verdict }) => verdict !== "right")).toEqual([]);
});

test("of the hard messages, which the reader was mended against, none is wrong without asking", () => {
  const verdicts = judge("hard").map(({ verdict }) => verdict);
  expect(verdicts).not.toContain("wrong");
  expect(verdicts.filter((verdict) => verdict === "right").length).toBeGreaterThanOrEqual(190);
});

test("of the held-out messages, 85% are right and under 3% wrong", () => {
  const counts = { right: 0, asked: 0, missed: 0, wrong: 0 };
  for (const { verdict } of judge("held-out")) counts[verdict] += 1;
  console.log("Held-out messages:", counts);
  expect(counts.right).toBeGreaterThanOrEqual(34);
  expect(counts.wrong).toBeLessThanOrEqual(1);
});
