import { expect, test } from "vitest";
import { EMPTY_LINK } from "@/lib/model/link";
import { batchPath, queryOfBatchPage } from "@/lib/student/share/batch-page";
import { readPastedLink } from "@/lib/student/share/pasted-link";
import { reportLink } from "@/lib/student/share/report-link";
import { lesson } from "@/tests/support/dated-fixtures";

const link = { ...EMPTY_LINK, term: "EVEN26", campus: "62", year: 2, batch: "B3" };

test("a batch has a page only where its values can name folders", () => {
  expect(batchPath(link)).toBe("/week/EVEN26/62/2/B3/");
  for (const campus of ["..", "M Tech", "a/b", null]) expect(batchPath({ ...link, campus })).toBeNull();
});

test("a batch's page takes a link's other parameters, and its path wins", async () => {
  expect(queryOfBatchPage("/site/week/EVEN26/62/2/B3", "?batch=B9&without=CS211")).toBe(
    "?term=EVEN26&campus=62&year=2&batch=B3&without=CS211",
  );
  const pasted = await readPastedLink(
    "Mine: https://example.org/site/week/EVEN26/62/2/B3/?selectedSubjects=HS211 see?",
  );
  expect(pasted.link).toEqual({ ...link, selectedSubjects: ["HS211"] });
});

test("a report has the cell, and a cell's text cannot add to the address", () => {
  const { origin } = lesson("Optics", { cell: "H106", text: "LB3(PH211) &bcc=x@example.org" });
  const mail = reportLink("mailto:office@example.org", { link }, origin);
  expect(mail).not.toContain("+");
  expect(Object.fromEntries(new URL(mail).searchParams)).toEqual({
    subject: "Wrong class: B3 · Year 2 · Sector 62 · Even 2026, cell H106",
    body: expect.stringContaining("Cell H106: LB3(PH211) &bcc=x@example.org"),
  });
  expect([
    ...new URL(reportLink("https://example.org/new?labels=sheet", { link }, origin)).searchParams.keys(),
  ]).toEqual(["labels", "title", "body"]);
});
