import type { GridSheet } from "@/lib/model/grid";
import { CellCollector, type Style } from "@/lib/reading/grid/collector";
import {
  ASK_FOR_TIMETABLE,
  CellBudget,
  Refusal,
  refusingDamage,
  SAVE_AS_XLSX,
  WORD,
} from "@/lib/reading/grid/limits";
import { Archive, listParts, partKey } from "./archive";
import { readSharedStrings, WorksheetReader, type Lookups } from "./worksheet";
import { isOn, isTrue, unescape, walkXml, type Attributes } from "./xml";

interface Relationship {
  id: string | undefined;
  /** The last word of its type, such as "styles". */
  type: string;
  /** The part that it points to, from the archive's root. */
  path: string;
}

function resolve(folder: string[], target: string): string {
  const path = target.startsWith("/") ? [] : [...folder];
  for (const name of target.split("/")) {
    if (name === "..") path.pop();
    else if (name !== "" && name !== ".") path.push(name);
  }
  return path.join("/");
}

/** What a part links to. The part "" is the archive itself. */
function readRelationships(archive: Archive, part: string): Relationship[] {
  const folder = part.split("/");
  const name = folder.pop();
  const found: Relationship[] = [];
  walkXml(archive, [...folder, "_rels", `${name}.rels`].join("/"), {
    open(tag, attributes) {
      if (tag !== "Relationship") return;
      const { Id: id, Type = "", Target = "" } = attributes();
      found.push({
        id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: resolve(folder, unescape(Target)),
      });
    },
  });
  return found;
}

// Fonts and formats also occur in lists that cells do not index, such as conditional formats.
const LISTS = new Set(["numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"]);

/** The styles that a cell's `s` attribute indexes. */
function readStyles(archive: Archive, part: string): Style[] {
  const formats = new Map<string, string>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let list = "";
  walkXml(archive, part, {
    open(tag, attributes) {
      if (LISTS.has(tag)) list = tag;
      else if (list === "fonts" && tag === "font") struckFonts.push(false);
      else if (list === "fonts" && tag === "strike") struckFonts[struckFonts.length - 1] = isOn(attributes());
      else if (list === "numFmts" && tag === "numFmt") {
        const { numFmtId = "", formatCode = "" } = attributes();
        formats.set(numFmtId, unescape(formatCode));
      } else if (list === "cellXfs" && tag === "xf") {
        const { fontId = "0", numFmtId = "0" } = attributes();
        styles.push({
          struck: struckFonts[Number(fontId)] ?? false,
          numberFormat: formats.get(numFmtId) ?? Number(numFmtId),
        });
      }
    },
  });
  return styles;
}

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
