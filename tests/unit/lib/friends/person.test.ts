import { expect, test } from "vitest";
import { groupOfLink, membersOfLink, newGroup } from "@/lib/friends/person";
import { NO_EDITS } from "@/lib/model/edits";
import { eventNamed, link } from "@/tests/support/simulated-browser";

const linkOf = (...batches) =>
  membersOfLink(
    batches.map((batch) => ({ name: "", link: link(batch), attachment: null })),
    {},
  );
const savedWith = (group) => ({
  groups: [group],
  mine: { link: link("B3"), edits: NO_EDITS },
  week: { base: null },
});
const LUNCH = { ...newGroup([], linkOf("A1", "B5")), name: "Lunch" };

test("a group's link is known again after the group was renamed, in any order", () => {
  expect(groupOfLink(linkOf("B5", "A1"), savedWith(LUNCH))).toBe(LUNCH);
});

test("the link that I shared of my own group is that group", () => {
  expect(groupOfLink(linkOf("B3", "A1", "B5"), savedWith({ ...LUNCH, withMe: true }))?.name).toBe("Lunch");
});

test("a link with another friend, or with other edits, is another group", () => {
  const [first, second] = linkOf("A1", "B5");
  const edited = { ...second, edits: { ...NO_EDITS, events: [eventNamed("Chess")] } };
  expect(groupOfLink(linkOf("A1", "B3"), savedWith(LUNCH))).toBeUndefined();
  expect(groupOfLink([first, edited], savedWith(LUNCH))).toBeUndefined();
});
