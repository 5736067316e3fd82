import {
  PLAIN,
  textContent,
  type CellCollector,
  type Content,
  type Run,
  type Style,
} from "@/lib/reading/grid/collector";
import { checkCellCount } from "@/lib/reading/grid/limits";
import { numberContent } from "@/lib/reading/grid/numbers";
import type { Archive } from "./archive";
import { isOn, isTrue, walkXml, type Attributes, type XmlVisitor } from "./xml";

/** Collects the runs of a rich text, shared or inline. */
class RunReader implements XmlVisitor {
  private runs: Run[] = [];
  private struck: boolean | undefined;
  private inText = false;
  private inPronunciation = false;

  open(tag: string, attributes: () => Attributes): void {
    if (tag === "t") this.inText = !this.inPronunciation;
    else if (tag === "rPr") this.struck = false;
    else if (tag === "strike") this.struck = isOn(attributes());
    else if (tag === "rPh") this.inPronunciation = true;
  }

  close(tag: string): void {
    if (tag === "t") this.inText = false;
    else if (tag === "r") this.struck = undefined;
    else if (tag === "rPh") this.inPronunciation = false;
  }

  text(text: string): void {
    if (this.inText) this.runs.push({ text, struck: this.struck });
  }

  take(): Run[] {
    return this.runs.splice(0);
  }
}

export function readSharedStrings(archive: Archive, part: string): Run[][] {
  const strings: Run[][] = [];
  const runs = new RunReader();
  walkXml(archive, part, {
    open: (tag, attributes) => runs.open(tag, attributes),
    close(tag) {
      // Each of these texts stands for one cell at least.
      if (tag === "si") checkCellCount(strings.push(runs.take()));
      else runs.close(tag);
    },
    text: (text) => runs.text(text),
  });
  return strings;
}

export interface Lookups {
  strings: Run[][];
  styles: Style[];
  date1904: boolean;
}

function parseAddress(address: string): { row: number; col: number } {
  const [, letters, digits] = /^\$?([A-Z]{1,3})\$?(\d+)$/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw new Error(`Not a cell's address: ${address}`);
  const col = [...letters].reduce((sum, letter) => sum * 26 + parseInt(letter, 36) - 9, 0);
  return { row: Number(digits) - 1, col: col - 1 };
}

/** A row or column that was dragged shut has no size, and need not have the flag. */
const isHidden = (flag?: string, size?: string): boolean => isTrue(flag) || parseFloat(size ?? "") === 0;

/** Hands a worksheet's cells and merges to a collector. */
export class WorksheetReader implements XmlVisitor {
  private readonly inline = new RunReader();
  private cell: Attributes | null = null;
  private value = "";
  private inValue = false;
  // Addresses are optional: a row or cell without one follows the one before.
  private row = -1;
  private lastAddress: string | undefined;
  private cellsSinceAddress = 0;
  private isRowHidden = false;

  constructor(
    private readonly lookups: Lookups,
    private readonly collector: CellCollector,
  ) {}

  open(tag: string, attributes: () => Attributes, empty: boolean): void {
    if (tag === "c") this.openCell(attributes(), empty);
    else if (tag === "v") this.inValue = true;
    else if (this.cell) this.inline.open(tag, attributes);
    // Empty rows come by the million, and parsing attributes is most of their cost. One matters only after a
    // hidden row, from which a cell may be merged down into it.
    else if (tag === "row") this.openRow(empty && !this.isRowHidden ? {} : attributes());
    else if (tag === "col") this.openColumns(attributes());
    else if (tag === "mergeCell") this.merge(attributes());
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    else this.inline.text(text);
  }

  close(tag: string): void {
    if (!this.cell) return;
    if (tag === "v") this.inValue = false;
    else if (tag === "c") this.closeCell(this.cell);
    else this.inline.close(tag);
  }

  private openColumns({ min, max = min, hidden, width }: Attributes): void {
    if (min && isHidden(hidden, width)) this.collector.hideColumns(Number(min) - 1, Number(max) - 1);
  }

  private openRow({ r, hidden, ht }: Attributes): void {
    this.row = r ? Number(r) - 1 : this.row + 1;
    this.isRowHidden = isHidden(hidden, ht);
    if (this.isRowHidden) this.collector.hideRow(this.row);
    this.lastAddress = undefined;
    this.cellsSinceAddress = 0;
  }

  private openCell(cell: Attributes, empty: boolean): void {
    this.lastAddress = cell.r ?? this.lastAddress;
    this.cellsSinceAddress = cell.r ? 0 : this.cellsSinceAddress + 1;
    this.cell = empty ? null : cell;
    this.value = "";
  }

  private closeCell(cell: Attributes): void {
    const { row, col } = this.lastAddress ? parseAddress(this.lastAddress) : { row: this.row, col: -1 };
    this.collector.add(row, col + this.cellsSinceAddress, this.content(cell));
    this.cell = null;
  }

  private content({ t: type = "n", s = "0" }: Attributes): Content {
    const style = this.lookups.styles[Number(s)] ?? PLAIN;
    // Some writers give a cell both a value and an inline text. Its type says which one counts.
    const inline = this.inline.take();
    if (this.value === "" || (type === "inlineStr" && inline.length > 0)) return textContent(inline, style);
    if (type === "n") return numberContent(Number(this.value), style, this.lookups.date1904);
    if (type === "b") return { text: this.value === "1" ? "TRUE" : "FALSE" };
    const runs = type === "s" ? this.lookups.strings[Number(this.value)] : [{ text: this.value }];
    if (!runs) throw new Error(`No shared string ${this.value}`);
    return textContent(runs, style);
  }

  private merge({ ref = "" }: Attributes): void {
    const [first = "", last = first] = ref.split(":");
    const { row: lastRow, col: lastCol } = parseAddress(last);
    this.collector.merge({ ...parseAddress(first), lastRow, lastCol });
  }
}
