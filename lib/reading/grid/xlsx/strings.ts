import { checkCellCount } from "@/lib/reading/grid/limits";
import type { Run } from "@/lib/reading/grid/styled";
import type { Archive } from "./archive";
import { isOn, walkXml, type Attributes, type XmlVisitor } from "./xml";

/** Collects the runs of a rich text, shared or inline. */
export class RunReader implements XmlVisitor {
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
