import type { GridSheet } from "@/lib/model/grid";
import { CellCollector } from "../collector";
import { CellBudget } from "../limits";
import { ASK_FOR_TIMETABLE, Refusal, refusingDamage, SAVE_AS_XLSX, WORD } from "../refusal";
import { Archive, listParts, partKey } from "./archive";
import { readSharedStrings } from "./strings";
import { readStyles } from "./styles";
import { WorksheetReader, type Lookups } from "./worksheet";
import { unescape, walkXml, type Attributes } from "./xml";

const WORKBOOK = "xl/workbook.xml";

/** Other files that are ZIPs too, each known by a part. */
const OTHER_ZIPS: [RegExp, string][] = [
  [/^word\//, WORD],
  [/^ppt\//, `This is a PowerPoint presentation. ${ASK_FOR_TIMETABLE}`],
  [/^xl\/workbook\.bin$/, `This is a binary Excel workbook (.xlsb). ${SAVE_AS_XLSX}`],
  [/^content\.xml$/, `This is an OpenDocument file, such as .ods. ${SAVE_AS_XLSX}`],
  [/\.iwa$/, "This is an Apple Numbers or Pages file. Export it to Excel, and use that."],
];

export function readXlsx(bytes: Uint8Array): GridSheet[] {
  return refusingDamage("workbook", () => {
    const parts = listParts(bytes).map(partKey);
    if (parts.includes(WORKBOOK)) return readWorkbook(new Archive(bytes));
    const [, message] = OTHER_ZIPS.find(([sign]) => parts.some((part) => sign.test(part))) ?? [];
    throw new Refusal(message ?? "This is a ZIP archive. Unpack it, and use the timetable inside.");
  });
}

function elements(archive: Archive, part: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  walkXml(archive, part, { open: (tag, attributes) => tag === wanted && found.push(attributes()) });
  return found;
}

const pathOf = ({ Target = "" }: Attributes): string => (Target.startsWith("/") ? Target : `xl/${Target}`);

function readWorkbook(archive: Archive): GridSheet[] {
  const links = elements(archive, "xl/_rels/workbook.xml.rels", "Relationship");
  const strings = links.find((link) => link.Type?.endsWith("/sharedStrings"));
  const styles = links.find((link) => link.Type?.endsWith("/styles"));
  const lookups: Lookups = {
    strings: strings ? readSharedStrings(archive, pathOf(strings)) : [],
    styles: styles ? readStyles(archive, pathOf(styles)) : [],
  };
  const linkById = new Map(links.map((link) => [link.Id, link]));
  const budget = new CellBudget();
  return elements(archive, WORKBOOK, "sheet").map((sheet) => {
    const link = linkById.get(Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1]);
    const collector = new CellCollector(budget);
    // A macro sheet has no part.
    if (link) walkXml(archive, pathOf(link), new WorksheetReader(lookups, collector));
    return collector.worksheet(unescape(sheet.name ?? ""), (sheet.state ?? "visible") !== "visible");
  });
}
