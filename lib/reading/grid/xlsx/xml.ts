import { Parser } from "saxen";
import type { Archive } from "./archive";

export type Attributes = Record<string, string | undefined>;

/** Tags come without their namespace prefix. Attributes are parsed only when asked for. */
export interface XmlVisitor {
  open(tag: string, attributes: () => Attributes, empty: boolean): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const ENTITIES: Attributes = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** Undoes XML's escapes, and the `_x000D_` that Excel writes for what XML cannot hold. */
export function unescape(text: string): string {
  return text.replace(
    /&(\w{2,4});|&#(\d{1,7}|x[\da-fA-F]{1,6});|_(x[\da-fA-F]{4})_/g,
    (whole, name?: string, point?: string, unit?: string) =>
      name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(Number(`0${point ?? unit}`)),
  );
}

/** Reads a switch such as `<strike/>`, which is on unless it says otherwise. */
export const isOn = ({ val }: Attributes): boolean => val !== "0" && val !== "false";

/** Reads an attribute such as `hidden`, which is off unless it says otherwise. */
export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

const localName = (tag: string): string => tag.slice(tag.indexOf(":") + 1);

export function walkXml(archive: Archive, part: string, visitor: XmlVisitor): void {
  const parser = new Parser()
    .on("openTag", (tag, attributes, _, empty) => visitor.open(localName(tag), attributes, empty))
    .on("closeTag", (tag) => visitor.close?.(localName(tag)))
    .on("text", (text) => visitor.text?.(unescape(text)))
    .on("cdata", (text) => visitor.text?.(text));
  const decoder = new TextDecoder();
  // The parser rescans an unfinished text at each write, so it is given only pieces that start a tag.
  let pending = "";
  archive.stream(part, (piece) => {
    const text = decoder.decode(piece, { stream: true });
    pending += text;
    if (!text.includes("<")) return;
    parser.write(pending);
    pending = "";
  });
  parser.write(pending).end();
}
