import { expect, test } from "vitest";
import { decodeCorrections } from "@/lib/reading/documents/corrections-file";
import { parseFriends, unpackAttachments } from "@/lib/student/share/comparison";
import { readPastedLink } from "@/lib/student/share/pasted-link";
import { describeWeek, RELEASED_WEEK, sampleJson, sampleText } from "@/tests/support/released";

const links = sampleJson("links.v1.json");

test("a link of version 1 with edits gives the sender's week over the same sheet", async () => {
  const { link, edits, base } = await readPastedLink(links.withEdits);
  expect([link.term, link.campus, link.year, link.batch, base]).toEqual(["EVEN26", "62", 2, "B1", null]);
  expect(describeWeek({ edits, base: sampleJson("storage/week.v1.json").data.base })).toEqual(RELEASED_WEEK);
});

test("a link of version 1 with the whole week needs no sheet", async () => {
  expect(describeWeek(await readPastedLink(links.withWeek))).toEqual(RELEASED_WEEK);
});

test("a comparison of version 1 has its friends, and the week that one of them sent", async () => {
  const { searchParams, hash } = new URL(links.friends, "http://localhost");
  const friends = parseFriends(searchParams);
  expect(friends).toMatchObject([
    { name: "Asha", link: { term: "EVEN26", batch: "B1" } },
    { name: "", link: { term: "SAMPLE", batch: "B3" } },
  ]);
  expect(describeWeek((await unpackAttachments(hash))[friends[0].attachment])).toEqual(RELEASED_WEEK);
});

test("a corrections file of version 1 opens", () => {
  expect(decodeCorrections(sampleText("corrections-file.v1.json"))).toMatchObject({
    term: "EVEN26",
    campus: "62",
    year: 2,
    corrections: [{ replacement: "LB1(MA201)-G8/BBB" }],
  });
});
