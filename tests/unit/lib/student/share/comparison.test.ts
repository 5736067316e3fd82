import fc from "fast-check";
import { expect, test } from "vitest";
import { NO_EDITS } from "@/lib/model/edits";
import { EMPTY_LINK } from "@/lib/model/link";
import {
  friendsQuery,
  packAttachments,
  parseFriends,
  unpackAttachments,
} from "@/lib/student/share/comparison";
import { packFragment } from "@/lib/student/share/fragment";
import { readPastedLink } from "@/lib/student/share/pasted-link";
import { anyText, baseOf, editsWith, klass } from "@/tests/support/classes";

const B3 = {
  ...EMPTY_LINK,
  term: "EVEN26",
  campus: "62",
  year: 2,
  batch: "B3",
  selectedSubjects: ["HS211", "CS211"],
};
const friend = (fields = {}) => ({ name: "", link: B3, attachment: null, ...fields });

test("a comparison's query is readable, and has none of a schedule's own parameters", () => {
  expect(friendsQuery([friend({ name: "Asha" }), friend({ link: { ...EMPTY_LINK, batch: "A1" } })])).toBe(
    "with=term:EVEN26;campus:62;year:2;batch:B3;selectedSubjects:HS211,CS211;name:Asha&with=batch:A1",
  );
});

test("any name, tab and edits come back from the URL unchanged, and the edits are in the fragment alone", async () => {
  await fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const name = `;:${[...text].slice(0, 15).join("")}`;
      const friends = [friend({ name, attachment: "k", link: { ...B3, sheet: text } })];
      const attachments = { k: { edits: editsWith(text), base: null } };
      const url = new URL(
        `http://localhost/friends?${friendsQuery(friends)}${await packAttachments(friends, attachments)}`,
      );
      expect([parseFriends(url.searchParams), await unpackAttachments(url.hash)]).toEqual([
        friends,
        attachments,
      ]);
      expect(url.hash).toMatch(/^#f=/);
    }),
    { numRuns: 30 },
  );
});

test("a removed friend's edits leave the fragment", async () => {
  expect(await packAttachments([friend()], { k: { edits: editsWith("private"), base: null } })).toBe("");
});

test("a cut-off fragment and one too large each get a message", async () => {
  const pack = (text) =>
    packAttachments([friend({ attachment: "k" })], { k: { edits: editsWith(text), base: null } });
  await expect(unpackAttachments((await pack("Gym")).slice(0, -6))).rejects.toThrow("cut off or altered");
  await expect(pack("x".repeat(100_000))).rejects.toThrow("too large for a link");
});

test("a link of the older app is read out of a chat message", async () => {
  const message =
    "Mine? see https://older.example/timeline?campus=62&year=2&batch=b3&selectedSubjects=HS211&selectedSubjects=CS211 :)";
  expect(await readPastedLink(message)).toEqual({ link: { ...B3, term: null }, edits: NO_EDITS, base: null });
});

test("a pasted link brings its edits and its carried week", async () => {
  const attachment = {
    edits: editsWith("Gym"),
    base: baseOf(B3, [klass("Maths", "Monday 09:00")], { origin: "carried" }),
  };
  expect(await readPastedLink(`http://localhost/${await packFragment(attachment)}`)).toEqual({
    link: EMPTY_LINK,
    ...attachment,
  });
});

test.each([
  ["", "not a link to a schedule"],
  ["https://videos.example/watch?v=1", "not a link to a schedule"],
  ["/?campus=62&year=two", "That link's year “two” is not a year, such as 2."],
  ["/?campus=62&year=2&batch=B3#s=AAAA", "cut off or altered"],
  ["/friends?with=batch:A1&batch=B3", "a whole group"],
])("pasting “%s” is refused: %s", async (text, message) => {
  await expect(readPastedLink(text)).rejects.toThrow(message);
});
