import { messageOf, oneLine } from "@/lib/common/words";
import type { Catalog } from "@/lib/model/catalog";
import type { Engine, Overrides, SourceFile } from "@/lib/reading/engine/engine";
import type { Workbook } from "@/lib/terms/publish/add-sheets";

/** Puts the file's name before any failure of the work. */
export function aboutFile<T>(file: string, work: () => Promise<T>): Promise<T> {
  return work().catch((cause) => {
    throw new Error(`${file}: ${messageOf(cause)}`, { cause });
  });
}

export function listSheets(catalogs: readonly Catalog[]): string {
  return catalogs.map(({ sheet, year }) => `"${oneLine(sheet)}" (year ${year ?? "unknown"})`).join(", ");
}

/** --year picks that year's sheets. If there are none, it overrules the title, unless the sheets differ in year. */
export async function chooseSheets(
  engine: Engine,
  file: SourceFile,
  all: Catalog[],
  { sheet, year, ...overrides }: Overrides & { sheet?: string },
): Promise<Workbook> {
  const plain = (name: string) => name.trim().toUpperCase();
  const named = (catalog: Catalog) => sheet === undefined || plain(catalog.sheet) === plain(sheet);
  const catalogs = all.filter(named);
  if (catalogs.length === 0)
    throw new Error(`There is no sheet "${sheet}". The file has ${listSheets(all)}.`);

  const ofYear = catalogs.filter((catalog) => year === undefined || catalog.year === year);
  if (ofYear.length > 0) return { file, overrides, catalogs: ofYear };
  if (new Set(catalogs.map((catalog) => catalog.year)).size > 1) {
    throw new Error(`No sheet is of year ${year}. Choose one with --sheet: ${listSheets(all)}.`);
  }
  const overruled = { ...overrides, year };
  return {
    file,
    overrides: overruled,
    catalogs: (await engine.read(file, { overrides: overruled })).filter(named),
  };
}
