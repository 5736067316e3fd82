import type { Style } from "../styled";
import type { Archive } from "./archive";
import { isOn, unescape, walkXml } from "./xml";

// Fonts and formats also occur in lists that cells do not index, such as conditional formats.
const LISTS = new Set(["numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs"]);

/** The styles that a cell's `s` attribute indexes. */
export function readStyles(archive: Archive, part: string): Style[] {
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
