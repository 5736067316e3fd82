import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { EMPTY_LINK } from "@/lib/model/link";
import { packFragment, unpackFragment } from "@/lib/student/share/fragment";
import { anyText, baseOf, editsWith, klass } from "@/tests/support/classes";

const fragmentOf = (text) => `#s=${deflateSync(text).toString("base64url")}`;

test("any text survives a fragment", async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const attachment = { edits: editsWith(text), base: baseOf(EMPTY_LINK, [klass(text, "Monday 09:00")]) };
      const { hash } = new URL(`http://localhost/${await packFragment(attachment)}`);
      expect(await unpackFragment(hash)).toEqual(attachment);
    }),
  );
});

test("a fragment of version 1 still opens", async () => {
  const { edits } = await unpackFragment(
    "#s=eJw1jjEOwjAMRe_y5wztBl6ZOUHVwTSWiJomKA5FVZS7I1OxfcvPz79hl6IhJ9Do4LkyqEF8qGphiawqCppmh8TbP8ouyYipIXgQBOcahNtTVOGglUsFYbzQMMBBkoHj9ZxKzhsovWN0WHLMBQRdD9Pkahpj5CVcrcYafscfkTUa4_mw57jn5PnA3PvcHR6scjp7_wJyeEPI",
  );
  expect(edits.events).toMatchObject([{ name: "Chess", repeat: { kind: "weekly", days: ["Monday"] } }]);
});

test("a fragment that is cut off or altered says so", async () => {
  const whole = await packFragment({ edits: editsWith("Quiz"), base: null });
  const altered = whole.slice(0, 60) + (whole[60] === "A" ? "B" : "A") + whole.slice(61);
  for (const bad of ["#s=", whole.slice(0, 40), whole.slice(0, -3), altered, "#s=%%%", fragmentOf("[]")]) {
    await expect(unpackFragment(bad)).rejects.toThrow("cut off or altered");
  }
});

test("a fragment from a newer version, or one that swells, is refused with its cause", async () => {
  await expect(unpackFragment(fragmentOf('{"version":99,"data":{}}'))).rejects.toThrow("newer version");
  await expect(unpackFragment(fragmentOf(" ".repeat(5_000_000)))).rejects.toThrow("too large to open");
});
