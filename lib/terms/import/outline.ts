// A report as a tree of lines, for a terminal or for a workflow's summary.
import { oneLine } from "@/lib/common/words";

export interface Outline {
  text: string;
  below?: Outline[];
  /** Its lines are detail, which a summary shows on a tap. */
  folded?: boolean;
}

/** Leaves out what is falsy, so that a line can stand behind a condition. */
export function lines(...items: (Outline | string | false | null | undefined)[]): Outline[] {
  return items.flatMap((item) => (!item ? [] : typeof item === "string" ? { text: item } : item));
}

export function asText(outline: Outline[], indent = ""): string {
  return outline
    .flatMap(({ text, below = [] }) => [
      indent + oneLine(text),
      ...(below.length > 0 ? [asText(below, `${indent}  `)] : []),
    ])
    .join("\n");
}

// GitHub drops a summary of over 1 MiB.
const MOST_FOLDED = 100;

/** HTML, which GitHub shows as it is. Its Markdown would make links and mentions of a file's text. */
export function asHtml(outline: Outline[]): string {
  const escape = (text: string) =>
    oneLine(text).replace(/[&<>"'@`[\]*_\\]/g, (char) => `&#${char.charCodeAt(0)};`);
  function list(items: Outline[] = []): string {
    const shown =
      items.length > MOST_FOLDED
        ? lines(...items.slice(0, MOST_FOLDED), `And ${items.length - MOST_FOLDED} more.`)
        : items;
    const item = ({ text, below, folded }: Outline) =>
      folded
        ? `<details><summary>${escape(text)}</summary>${list(below)}</details>`
        : escape(text) + list(below);
    return shown.length > 0 ? `<ul>${shown.map((each) => `<li>${item(each)}</li>`).join("")}</ul>` : "";
  }
  return outline.map(({ text, below }) => `<h3>${escape(text)}</h3>${list(below)}\n`).join("");
}
