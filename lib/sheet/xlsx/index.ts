import type { GridSheet } from "@/lib/model/grid";
import { CellCollector } from "../collector";
import { CellBudget } from "../limits";
import { ASK_FOR_TIMETABLE, Refusal, refusingDamage, SAVE_AS_XLSX, WORD } from "../refusal";
import { Archive, listParts, partKey } from "./archive";
import { readRelationships } from "./relationships";
import { readSharedStrings } from "./strings";
import { readStyles } from "./styles";
import { WorksheetReader, type Lookups } from "./worksheet";
import { isTrue, unescape, walkXml, type Attributes } from "./xml";

const USUAL_MAIN_PART = "xl/workbook.xml";
const ROOT_RELATIONSHIPS = "_rels/.rels";
const PLAIN_ZIP = "This is a ZIP archive. Unpack it, and use the timetable inside.";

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
    const hasRelationships = parts.includes(ROOT_RELATIONSHIPS);
    if (!parts.includes(USUAL_MAIN_PART)) {
      const [, message] = OTHER_ZIPS.find(([sign]) => parts.some((part) => sign.test(part))) ?? [];
      if (message || !hasRelationships) throw new Refusal(message ?? PLAIN_ZIP);
    }
    const archive = new Archive(bytes);
    const links = hasRelationships ? readRelationships(archive, "") : [];
    return readWorkbook(
      archive,
      links.find(({ type }) => type === "officeDocument")?.path ?? USUAL_MAIN_PART,
    );
  });
}

function readMainPart(archive: Archive, part: string): { tabs: Attributes[]; date1904: boolean } {
  const tabs: Attributes[] = [];
  let date1904 = false;
  walkXml(archive, part, {
    open(tag, attributes) {
      if (tag === "sheet") tabs.push(attributes());
      // An extension repeats this tag, without the flag.
      else if (tag === "workbookPr") date1904 ||= isTrue(attributes().date1904);
    },
  });
  if (tabs.length === 0)
    throw new Refusal(`This is an Office file, but not a workbook. ${ASK_FOR_TIMETABLE}`);
  return { tabs, date1904 };
}

function readWorkbook(archive: Archive, mainPart: string): GridSheet[] {
  const { tabs, date1904 } = readMainPart(archive, mainPart);
  const links = readRelationships(archive, mainPart);
  const strings = links.find(({ type }) => type === "sharedStrings");
  const styles = links.find(({ type }) => type === "styles");
  const lookups: Lookups = {
    strings: strings ? readSharedStrings(archive, strings.path) : [],
    styles: styles ? readStyles(archive, styles.path) : [],
    date1904,
  };
  const linkById = new Map(links.map((link) => [link.id, link]));
  const budget = new CellBudget();
  return tabs.map((tab) => {
    const link = linkById.get(Object.entries(tab).find(([name]) => name.endsWith(":id"))?.[1]);
    const collector = new CellCollector(budget);
    // A macro sheet has no part.
    if (link) walkXml(archive, link.path, new WorksheetReader(lookups, collector));
    return collector.worksheet(unescape(tab.name ?? ""), (tab.state ?? "visible") !== "visible");
  });
}
