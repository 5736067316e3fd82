import { readdirSync, readFileSync } from "node:fs";
import { workbookOf } from "./workbook";

/** The sample term's files, by name. Paths are from the project's root. */
export function sampleWorkbooks(): [name: string, bytes: Uint8Array][] {
  const faculty = readFileSync("sample/faculty.txt", "utf8").trim().split(/\r?\n/);
  return readdirSync("sample/sheets").map((name) => [
    `sample-${name.replace(".txt", ".xlsx")}`,
    workbookOf(readFileSync(`sample/sheets/${name}`, "utf8"), faculty),
  ]);
}
