import type { Catalog, Correction, Plan } from "@/lib/model/catalog";
import type { SheetSource } from "@/lib/model/grid";

/** A term, campus or year that the user gives, which wins over the sheet's title. */
export type Overrides = SheetSource["overrides"];

/** A file as the reader takes it. Kept with a term, so that a correction or a newer engine can read it again. */
export type SourceFile = SheetSource["file"];

export interface ReadOptions {
  corrections?: Correction[];
  overrides?: Overrides;
}

/** The same in both hosts: the browser's worker and Node. A failure rejects with a message for the user. */
export interface Engine {
  open(fileName: string, bytes: Uint8Array): Promise<SourceFile>;
  /** One catalog for each visible sheet that holds a timetable; rejects if there is none. */
  read(file: SourceFile, options?: ReadOptions): Promise<Catalog[]>;
  /** A plan for each batch asked, in that order. Null asks for the plan of a sheet without batches. */
  plan(catalog: Catalog, batches: (string | null)[]): Promise<Plan[]>;
}
