import { expect, test } from "vitest";
import { EMPTY_LINK } from "@/lib/model/link";
import { removalEvent } from "@/lib/student/drop/remove-sheet";
import { Device, link } from "@/tests/support/simulated-browser";

/** The second year is known only from the dropped file. */
function withOnlyTheFile() {
  const device = new Device();
  device.published[0].sheets.shift();
  return device;
}

function remove(tab) {
  const { dropped, published } = tab.device;
  return tab.send(removalEvent("Removed", dropped[0], { dropped, publishedTerms: published }));
}

test("removing the file of my week gives the empty form, on a return too, and keeps my edits under Saved", () => {
  const device = withOnlyTheFile();
  const tab = remove(device.open().drop().choose(link("B3")).add("Chess"));
  expect([tab.shown, tab.session.address.link]).toEqual(["no week", EMPTY_LINK]);
  expect(device.open().shown).toBe("no week");
  expect(device.saved).toEqual(["Earlier: B3 +Chess"]);
});

test("one undo brings back the file and my week", () => {
  const tab = remove(withOnlyTheFile().open().drop().choose(link("B3")).add("Chess"));
  expect(tab.act("undo").shown).toBe("mine B3 +Chess (sheet)");
});

test("before a batch is chosen, removing the file goes back to the empty form, or to my week of another year", () => {
  const noBatch = { ...link("B3"), batch: null };
  expect(remove(withOnlyTheFile().open().drop().choose(noBatch)).session.address.link).toEqual(EMPTY_LINK);
  const thirdYear = { ...link("A1"), year: 3 };
  expect(remove(withOnlyTheFile().open(thirdYear).drop().choose(noBatch)).session.address.link).toEqual(
    thirdYear,
  );
});

test("where the timetable is published too, my week stays", () => {
  const tab = remove(new Device().open(link("B3")).add("Chess").drop());
  expect([tab.shown, tab.week.base.origin]).toEqual(["mine B3 +Chess (sheet)", "published"]);
});
