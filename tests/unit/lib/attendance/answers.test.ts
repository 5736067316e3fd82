import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { describe, expect, test } from "vitest";
import { Overview } from "@/components/attendance/overview";
import { verdictOf } from "@/lib/attendance/skipping";
import { adviceOf, caveatOf, worstFirst } from "@/lib/attendance/standing";
import { DAYS } from "@/lib/model/time";
import { attendanceOf } from "@/tests/support/attendance";
import { klass } from "@/tests/support/classes";

const ASSUMING = { assumed: [{ id: "", present: true }] };
const MATHS = [klass("Maths", "Friday 09:00"), klass("Maths", "Saturday 09:00")];
const WEEK = [...MATHS, klass("Art", "Friday 10:00"), klass("Law", "Tuesday 10:00")];
const advice = (portal, rules?) => adviceOf(attendanceOf(MATHS, portal, rules).subjects[0], 75).short;

describe("a subject's row", () => {
  test.each([
    [12, 12, "Can miss 4"],
    [9, 12, "Don't miss the next"],
    [7, 10, "Attend the next 2"],
    [2, 20, "Can't reach 75%"],
    [0, 0, "No classes yet"],
    [500, 500, "Can miss 21"],
  ])("at %i of %i says “%s”", (attended, held, words) => {
    expect(advice({ MATHS: [attended, held] })).toBe(words);
  });

  test("asks for marks where there are none, and says so where they are assumed", () => {
    expect([advice({}), advice({}, ASSUMING)]).toEqual(["Mark 14 classes", "Can miss 4"]);
    const caveats = attendanceOf(WEEK, { MATHS: [7, 10] }, ASSUMING).subjects.map(caveatOf);
    expect(caveats).toEqual(["assumed", "assumed", null]);
  });

  test("gives a number that is enough, and not one more than is needed", () => {
    fc.assert(
      fc.property(fc.integer({ min: 5, max: 30 }), fc.nat(5), (attended, missed) => {
        const held = attended + missed;
        const [, verb, digits = 0] = /^(\w+)\D*(\d+)?/.exec(advice({ MATHS: [attended, held] }));
        const count = Number(digits);
        const passes = (gained, more) => (attended + gained) / (held + more) >= 0.75;
        if (verb === "Attend")
          expect([passes(count, count), passes(count - 1, count - 1)]).toEqual([true, false]);
        else expect([passes(0, count), passes(0, count + 1)]).toEqual([true, false]);
      }),
      { numRuns: 40 },
    );
  });

  test("the worst comes first, and a lab is told from its lectures", () => {
    const week = [...WEEK, klass("Law", "Monday 10:00", { type: "P" })];
    const { subjects } = attendanceOf(week, { MATHS: [7, 10], ART: [9, 10] });
    expect(worstFirst(subjects).map(({ shortName }) => shortName)).toEqual([
      "Maths",
      "Art",
      "Law",
      "Law Lab",
    ]);
  });

  test("with 15 subjects, assumed or short of the goal, the page has under 200 words", () => {
    const week = Array.from({ length: 15 }, (_, at) =>
      klass(`Subject ${at}`, `${DAYS[at % 5]} ${10 + (at % 7)}:00`, { type: "P" }),
    );
    const low = Object.fromEntries(week.map(({ subjectId }) => [subjectId, [5, 7]]));
    for (const portal of [{}, low]) {
      const attendance = attendanceOf(week, portal, ASSUMING);
      const html = renderToStaticMarkup(createElement(Overview, { attendance }));
      expect(html.match(/<li>/g)).toHaveLength(15);
      expect(html.replace(/<[^>]*>/g, " ").match(/\S+/g).length).toBeLessThan(200);
    }
  });
});

describe("can I skip Friday and Saturday?", () => {
  const skip = [{ from: "2026-02-20", to: "2026-02-21" }];
  const verdict = (portal, rules?, week = WEEK) =>
    verdictOf(attendanceOf(week, portal, rules).subjects, 75, skip);
  const names = (losses) => losses.map(({ subject }) => subject.shortName);

  test("no, naming only the subjects in danger that have a class then", () => {
    const { answer, reason, inDanger, safe } = verdict({ MATHS: [8, 10], ART: [9, 10], LAW: [1, 10] });
    expect([answer, reason]).toEqual(["no", "Maths would fall to 66%"]);
    expect(inDanger).toMatchObject([{ missed: 2, toRecover: 4 }]);
    expect(names(safe)).toEqual(["Art"]);
    expect(verdict({ MATHS: [8, 10], ART: [5, 10] }).reason).toBe("Art and Maths would be under 75%");
  });

  test("yes, at exactly the goal, and it says when that is assumed", () => {
    expect(verdict({ MATHS: [9, 10], ART: [3, 3] })).toMatchObject({ answer: "yes", inDanger: [] });
    expect(verdict({}, ASSUMING)).toMatchObject({
      answer: "yes",
      reason: expect.stringContaining("assumed"),
    });
    expect(verdict({}, {}, WEEK.slice(-1)).reason).toBe("You have no classes then");
  });

  test("no verdict rests on unmarked classes, or on a group that may be mine", () => {
    expect(verdict({ MATHS: [9, 10] })).toMatchObject({
      answer: "unknown",
      reason: "Art has unmarked classes",
    });
    const group = [klass("Art", "Friday 10:00", { undecided: "art" })];
    expect(verdict({}, ASSUMING, group).unknown).toMatchObject([{ needs: "Choose your group" }]);
  });

  test("a dip under the goal counts, though the subject has recovered by a later day off", () => {
    const { subjects } = attendanceOf(MATHS, { MATHS: [9, 12] });
    const days = ["2026-02-20", "2026-05-08"].map((from) => ({ from, to: from }));
    expect(verdictOf(subjects, 75, days).reason).toBe("Maths would fall to 69%");
  });
});
