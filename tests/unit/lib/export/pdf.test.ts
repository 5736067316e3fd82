import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toPdf } from "@/lib/export/pdf";
import { layOutWeek } from "@/lib/export/week-layout";
import type { Entry } from "@/lib/model/entry";
import { DAYS, toTime } from "@/lib/model/time";
import { lesson, ownEvent } from "@/tests/support/dated-fixtures";
import { readPdf } from "@/tests/support/read-pdf";

const font = (name: string) =>
  readFileSync(`node_modules/@expo-google-fonts/figtree/${name}/Figtree_${name}.ttf`, "base64");
const fonts = { regular: font("400Regular"), bold: font("700Bold") };
const pdfOf = (entries: Entry[]) =>
  toPdf(layOutWeek(entries, 24), { title: "Batch B3", subtitle: "Year 2" }, fonts);
const LONG = "Foundations of Probability, Random Processes and Their Applications";

function expectNothingClippedOrOverprinted(pages: Awaited<ReturnType<typeof readPdf>>) {
  for (const {
    boxes,
    size: [width = 0, height = 0],
  } of pages) {
    expect(
      boxes.filter(
        (box) => box.x < 20 || box.y < 20 || box.x + box.width > width - 20 || box.y > height - 20,
      ),
    ).toEqual([]);
    const overprinted = boxes.filter((a) =>
      boxes.some(
        (b) =>
          a !== b &&
          a.x < b.x + b.width &&
          b.x < a.x + a.width &&
          a.y < b.y + b.height &&
          b.y < a.y + a.height,
      ),
    );
    expect(overprinted).toEqual([]);
  }
}

test("a full week is one A4 page of real text, under 150 KB", async () => {
  const week = DAYS.slice(0, 6).flatMap((day, row) =>
    [9, 10, 11, 13, 14, 15 + (row % 2)].map((hour) =>
      lesson(hour === 9 ? LONG : "Circuits", {
        day,
        start: toTime(hour * 60),
        end: toTime(hour * 60 + 50),
        teacherNames: ["Teacher A"],
      }),
    ),
  );
  const file = pdfOf(week);
  const pages = await readPdf(file);
  expect(file.byteLength).toBeLessThan(150_000);
  expect(pages).toMatchObject([{ size: [842, 595], images: 0 }]);
  expect(pages[0]?.text.split(`09:00–09:50 ${LONG} Lecture · G1 Teacher A`)).toHaveLength(7);
  expectNothingClippedOrOverprinted(pages);
});

test("clashes, open groups and dated events are marked in words", async () => {
  const entries = [
    lesson("Maths"),
    lesson("Art", { undecided: "choice" }),
    ownEvent("(Trip) \\", { kind: "once", date: "2026-01-24" }),
  ];
  const [page] = await readPdf(pdfOf(entries));
  expect(page?.text).toContain("Maths Lecture · G1 Clash");
  expect(page?.text).toContain("Art Lecture · G1 Clash · Group not chosen");
  expect(page?.text).toContain("24 Jan 2026 · 18:00–19:00 (Trip) \\ Event");
});

test("a crowded week and an endless word go on to more pages, and lose nothing", async () => {
  const crowd = Array.from({ length: 40 }, (_, index) =>
    lesson(`Class${index}!`, { day: index < 25 ? "Monday" : "Friday" }),
  );
  const pages = await readPdf(pdfOf([...crowd, lesson("Z".repeat(400), { start: "15:00", end: "15:50" })]));
  const text = pages.map((page) => page.text).join(" ");
  expect(text.match(/Class\d+!/g)).toHaveLength(40);
  expect(text.match(/Z/g)).toHaveLength(400);
  expectNothingClippedOrOverprinted(pages);
});
