import { strToU8, unzipSync, zipSync } from "fflate";
import { workbookOf } from "@/sample/workbook";

/** Eight classes of A1 and A2. The first `moved` of them are in `room`. */
export function timetable({
  title = "B.TECH IV SEMESTER EVEN 2026",
  room = "G1",
  moved = 1,
  saved = "",
} = {}) {
  const slots = ["Mon 9", "Mon 10", "Tue 9", "Tue 10", "Wed 9", "Wed 10", "Thu 9", "Thu 10"];
  const lines = slots.map((slot, at) => `LA1,A2(CS21${at})-${at < moved ? room : "G9"}/AB @ ${slot}`);
  const parts = unzipSync(workbookOf(`${title}\nTimetable\n\n${lines.join("\n")}`));
  const core = `<cp:coreProperties><dcterms:modified xsi:type="dcterms:W3CDTF">${saved}T06:00:00Z</dcterms:modified></cp:coreProperties>`;
  return zipSync({ ...parts, ...(saved && { "docProps/core.xml": strToU8(core) }) }, { mtime: "2026-01-01" });
}
