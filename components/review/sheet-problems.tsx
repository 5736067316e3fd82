import { Download, ListChecks } from "lucide-react";
import { useMemo, useState } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { download } from "@/components/ui/download";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { problemsCsv } from "@/lib/export/problems-csv";
import type { Catalog } from "@/lib/model/catalog";
import { describePlace } from "@/lib/model/labels";
import { checkSheet } from "@/lib/reading/check/check-sheet";
import { PROBLEM_KINDS } from "@/lib/reading/check/problem";

/** What is wrong in the sheet itself, each with its cells. */
export function SheetProblems({ catalog, onOpen }: { catalog: Catalog; onOpen: (cell: string) => void }) {
  const problems = useMemo(() => checkSheet(catalog), [catalog]);
  const [isOpen, setOpen] = useState(false);
  if (problems.length === 0) return null;

  function save(): void {
    const rows = problems.map((problem) => ({ ...problem, sheet: describePlace(catalog) }));
    download("timetable-problems.csv", new Blob([problemsCsv(rows)], { type: "text/csv" }));
  }

  return (
    <Disclosure
      icon={ListChecks}
      title={`${countOf(problems.length, "problem")} in this sheet`}
      onToggle={setOpen}
    >
      <Button icon={Download} onClick={save}>
        Save as CSV
      </Button>
      {isOpen &&
        [...groupBy(problems, ({ kind }) => kind)].map(([kind, same]) => (
          <section key={kind} aria-label={PROBLEM_KINDS[kind]}>
            <h2 className="pt-2 font-bold">
              {PROBLEM_KINDS[kind]}: {same.length}
            </h2>
            <ul className="divide-line divide-y">
              {same.map(({ why, cells, sources }, at) => (
                <li key={at} className="py-1.5 wrap-anywhere">
                  {why}{" "}
                  {sources.map((source, index) => (
                    <button
                      key={source}
                      type="button"
                      className="text-accent min-h-6 px-1.5 font-semibold underline"
                      onClick={() => onOpen(source)}
                    >
                      {cells[index] ?? `Cell ${index + 1}`}
                    </button>
                  ))}
                </li>
              ))}
            </ul>
          </section>
        ))}
    </Disclosure>
  );
}
