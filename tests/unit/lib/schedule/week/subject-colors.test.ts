import fc from "fast-check";
import { expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { COLORS } from "@/lib/model/entry";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { klass } from "@/tests/support/classes";

const colorsOf = (classes) => applyEdits(classes, NO_EDITS).entries.map(({ color }) => color);
const codes = fc.uniqueArray(fc.stringMatching(/^[A-Z]{2}\d{3}$/), {
  minLength: 2,
  maxLength: COLORS.length,
});

test("a subject's lectures and tutorials share a colour, which no other subject has", () => {
  fc.assert(
    fc.property(codes, (all) => {
      const lectures = all.map((code) => klass(code, "Monday 09:00"));
      const tutorials = all.map((code) => klass(code, "Friday 09:00", { type: "T" }));
      const colors = colorsOf([...lectures, ...tutorials]);
      expect(colors.slice(all.length)).toEqual(colors.slice(0, all.length));
      expect(new Set(colors).size).toBe(all.length);
    }),
  );
});

test("picking an elective changes no core subject's colour", () => {
  fc.assert(
    fc.property(codes, ([elective, ...rest]) => {
      const core = rest.map((code) => klass(code, "Monday 09:00"));
      const picked = klass(elective, "Monday 10:00", { elective: true });
      expect(colorsOf([picked, ...core]).slice(1)).toEqual(colorsOf(core));
    }),
  );
});
