import type { Run, Style } from "@/lib/reading/grid/collector";
import { lockedWorkbook } from "@/lib/reading/grid/limits";
import { RECORD, recordsFrom, type BiffRecord } from "./records";

export interface Globals {
  sheets: { name: string; hidden: boolean; start: number }[];
  strings: Run[][];
  styles: Style[];
  date1904: boolean;
}

const STRUCK_FONT = 8;
const HAS_PRONUNCIATION = 4;
const HAS_RUNS = 8;

export function readGlobals(stream: DataView): Globals {
  const globals: Globals = { sheets: [], strings: [], styles: [], date1904: false };
  const struckFonts: boolean[] = [];
  const formats = new Map<number, string>();
  // No font has the number 4.
  const isStruck = (font: number): boolean => struckFonts[font > 4 ? font - 1 : font] ?? false;

  for (const record of recordsFrom(stream, 0)) {
    switch (record.type) {
      case RECORD.password:
        throw lockedWorkbook();
      case RECORD.date1904:
        globals.date1904 = record.u16() === 1;
        break;
      case RECORD.font:
        record.skip(2);
        struckFonts.push((record.u16() & STRUCK_FONT) !== 0);
        break;
      case RECORD.format:
        formats.set(record.u16(), record.text());
        break;
      case RECORD.style: {
        const [font, format] = [record.u16(), record.u16()];
        globals.styles.push({ struck: isStruck(font), numberFormat: formats.get(format) ?? format });
        break;
      }
      case RECORD.sheet: {
        const [start, visibility] = [record.i32(), record.u16() & 3];
        globals.sheets.push({ start, hidden: visibility !== 0, name: record.text(record.u8()) });
        break;
      }
      case RECORD.sharedStrings:
        record.skip(4);
        for (let left = record.i32(); left > 0; left--) globals.strings.push(readRuns(record, isStruck));
    }
  }
  return globals;
}

function readRuns(record: BiffRecord, isStruck: (font: number) => boolean): Run[] {
  const [length, flags] = [record.u16(), record.u8()];
  const runCount = flags & HAS_RUNS ? record.u16() : 0;
  const pronunciationBytes = flags & HAS_PRONUNCIATION ? record.i32() : 0;
  const text = record.characters(length, flags);
  const starts: { at: number; struck?: boolean }[] = [{ at: 0 }];
  for (let run = 0; run < runCount; run++) starts.push({ at: record.u16(), struck: isStruck(record.u16()) });
  record.skip(pronunciationBytes);
  return starts.map(({ at, struck }, index) => ({ text: text.slice(at, starts[index + 1]?.at), struck }));
}
