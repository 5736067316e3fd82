import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { getSource } from "@/lib/hosting/api/terms";
import { loadCatalog } from "@/lib/terms/server/load-parts";
import { ask } from "@/tests/support/cli";
import { engine, isolateData, publish } from "@/tests/support/terms";
import { workbookParts, zip } from "@/tests/support/workbook";

const paths = isolateData();

const parts = workbookParts(
  {
    name: "IV",
    rows: [
      ["B.TECH IV SEMESTER EVEN 2026"],
      ["", "9-9.50", "10-10.50", "11-11.50", "Private remark"],
      ["MON", "LA1(CS211)-G1/AB", "LA1(MA211)-G2/CD 98765 43210", "", "Away till March"],
      ["TUE", "LA1(CS211)-G1/AB"],
      [],
      ["", "Queries: office@example.org, +91-120-2594300"],
    ],
  },
  {
    name: "Legend",
    rows: [
      ["CS211", "Algorithms"],
      ["CS999", "Unannounced Course"],
    ],
  },
  { name: "Contacts", rows: [["Warden", "Flat 12"]] },
);
const [first] = Object.keys(parts).filter((name) => parts[name].includes("<sheetData>"));
parts[first] = parts[first].replace(
  "<sheetData>",
  '<cols><col min="5" max="5" hidden="1"/></cols><sheetData>',
);

test("only the timetable and its legend are published, and they read as before", async () => {
  await publish([zip(parts)]);
  const folder = join(paths.data, "EVEN26");
  const stored = readdirSync(folder).map((name) => readFileSync(join(folder, name), "utf8"));
  expect(stored.join()).not.toMatch(
    /Private remark|Away till|98765 4|example\.org|2594300|Unannounced|Warden/,
  );

  const { file } = await (await ask(getSource, "", { term: "EVEN26", sheet: "62-2" })).json();
  const [again] = await engine.read(file);
  const facts = ({ classes }) =>
    classes.map(({ cell, subject, room, teachers }) => [cell, subject, room, ...teachers].join());
  expect(facts(again)).toEqual(["B3,Algorithms,G1,AB", "C3,MA211,G2,CD", "B4,Algorithms,G1,AB"]);
  expect(facts(await loadCatalog("EVEN26", "62-2"))).toEqual(facts(again));
});
