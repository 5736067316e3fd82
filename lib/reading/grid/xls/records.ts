/** The records that are read, as numbered in [MS-XLS] 2.3. */
export const RECORD = {
  formula: 0x06,
  end: 0x0a,
  date1904: 0x22,
  password: 0x2f,
  font: 0x31,
  continuation: 0x3c,
  columns: 0x7d,
  sheet: 0x85,
  packedNumbers: 0xbd,
  style: 0xe0,
  merges: 0xe5,
  sharedStrings: 0xfc,
  sharedString: 0xfd,
  number: 0x203,
  label: 0x204,
  formulaText: 0x207,
  row: 0x208,
  packedNumber: 0x27e,
  format: 0x41e,
  begin: 0x809,
};

const HEADER_BYTES = 4;

/** A cursor over one record and its continuations. Reading past their end throws. */
export class BiffRecord {
  readonly type: number;
  private at: number;
  private end: number;

  constructor(
    private readonly stream: DataView,
    start: number,
  ) {
    this.type = stream.getUint16(start, true);
    this.at = start + HEADER_BYTES;
    this.end = this.at + stream.getUint16(start + 2, true);
  }

  /** Bytes left before the next record or continuation. */
  get left(): number {
    return this.end - this.at;
  }

  get nextStart(): number {
    return this.end;
  }

  u8(): number {
    if (this.left === 0) this.enterContinuation();
    return this.stream.getUint8(this.at++);
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  i32(): number {
    return this.u16() | (this.u16() << 16);
  }

  bytes(count: number): DataView {
    return new DataView(Uint8Array.from({ length: count }, () => this.u8()).buffer);
  }

  skip(count: number): void {
    for (let done = 0; done < count; done++) this.u8();
  }

  /** Each continuation of a text says again whether its characters take one byte or two. */
  characters(count: number, flags: number): string {
    const characters: string[] = [];
    let wide = flags & 1;
    while (characters.length < count) {
      if (this.left === 0) wide = this.u8() & 1;
      characters.push(String.fromCharCode(wide ? this.u16() : this.u8()));
    }
    return characters.join("");
  }

  text(length: number = this.u16()): string {
    return this.characters(length, this.u8());
  }

  private enterContinuation(): void {
    const next = new BiffRecord(this.stream, this.end);
    if (next.type !== RECORD.continuation || next.left === 0) throw new Error("A record ends too early");
    this.at = next.at;
    this.end = next.end;
  }
}

/** The records of the workbook's globals or of one sheet, without those of the charts inside it. */
export function* recordsFrom(stream: DataView, start: number): Generator<BiffRecord> {
  let depth = 0;
  let at = start;
  do {
    const record = new BiffRecord(stream, at);
    if (record.type === RECORD.begin) depth += 1;
    if (depth === 1) yield record;
    if (record.type === RECORD.end) depth -= 1;
    at = record.nextStart;
  } while (depth > 0);
}
