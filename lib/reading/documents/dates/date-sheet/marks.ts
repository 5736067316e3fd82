/** A date or a time, which holds for the papers beside it and below it. */
export interface Mark<Value> {
  col: number;
  /** Or why it cannot be used. */
  value: Value | string;
  /** A cell of a paper's row; a heading over a column; or a row of its own, over all that follow. */
  kind: "cell" | "heading" | "band";
}

/** The dates, or the times, that are in force at a row. */
export class Marks<Value> {
  private all: Mark<Value>[] = [];

  get hasHeadings(): boolean {
    return this.all.some(({ kind }) => kind === "heading");
  }

  get hasBand(): boolean {
    return this.all[0]?.kind === "band";
  }

  hasCellIn(col: number): boolean {
    return this.all.some((mark) => mark.kind === "cell" && mark.col === col);
  }

  /** A "cell" mark replaces only its own column's. Any other change of marks is a new layout, and replaces all. */
  set(marks: Mark<Value>[]): void {
    if (marks.length === 0) return;
    const stays = ({ col, kind }: Mark<Value>): boolean =>
      marks.every((mark) => kind === "cell" && mark.kind === "cell" && mark.col !== col);
    this.all = [...this.all.filter(stays), ...marks].sort((a, b) => a.col - b.col);
  }

  forget(kind: Mark<Value>["kind"]): void {
    this.all = this.all.filter((mark) => mark.kind !== kind);
  }

  /** The nearest one to the left, or to the right in a table that has its papers first. */
  at(col: number, firstPaperCol: number): Mark<Value> | undefined {
    const [first] = this.all;
    if (first?.kind === "band") return first;
    if (first?.kind === "cell" && firstPaperCol < first.col)
      return this.all.find((mark) => mark.col >= col) ?? this.all.at(-1);
    return this.all.findLast((mark) => mark.col <= col);
  }

  /** The first column that a heading is over. */
  get firstHeading(): number {
    return this.all.find(({ kind }) => kind === "heading")?.col ?? Infinity;
  }
}
