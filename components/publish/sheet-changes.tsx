import { CalendarRange } from "lucide-react";
import { useState } from "react";
import { TypeLabel } from "@/components/entry/entry-style";
import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, SelectField } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { countOf } from "@/lib/common/words";
import { batchesToPick, shareStudents } from "@/lib/model/batches";
import type { Plan } from "@/lib/model/catalog";
import { describePlace, NO_PICKS } from "@/lib/model/link";
import { listOf } from "@/lib/reading/check/problem";
import { engine } from "@/lib/reading/engine/client";
import { formatDate } from "@/lib/model/date";
import { buildWeek } from "@/lib/schedule/week/base-week";
import type { SheetVerdict } from "@/lib/terms/judge/judge";

/** A class that went from B1 to B2 is a change for both, and one of a lab group is its batch's. */
function changesFor({ changes, catalog: { labGroups } }: SheetVerdict, batch: string | null) {
  return changes.filter((change) =>
    [change.item, ...(change.kind === "changed" ? [change.was] : [])].some(({ batches }) =>
      shareStudents(
        batches.map((name) => labGroups?.[name] ?? name),
        batch ? [batch] : [],
      ),
    ),
  );
}

function blocksOf({ catalog, changes }: SheetVerdict, plan: Plan, withElectives: boolean): Block[] {
  const electives = plan.offers.filter(({ role }) => withElectives && role === "elective");
  const picks = { ...NO_PICKS, selectedSubjects: electives.map(({ subjectId }) => subjectId) };
  return buildWeek(catalog, plan, picks).classes.map(
    ({ id, day, start, end, subject, room, type, undecided }) => {
      const isChanged = changes.some(({ kind, item }) => kind !== "removed" && item.id === id);
      return {
        day,
        start,
        end,
        title: subject,
        detail: room ?? "",
        unsure: undecided !== null,
        color: isChanged ? "amber" : undefined,
        mark: isChanged ? <b className="text-tone">Changed</b> : <TypeLabel type={type} />,
      };
    },
  );
}

function WeekDialog({
  sheet,
  first,
  onClose,
}: {
  sheet: SheetVerdict;
  first: string | null;
  onClose: () => void;
}) {
  const { catalog } = sheet;
  const [batch, setBatch] = useState(first);
  const [withElectives, setWithElectives] = useState(batch === null);
  const {
    value: plan,
    error,
    retry,
  } = useLoaded(batch ?? "", async () => (await engine.plan(catalog, [batch]))[0]!);
  const changes = changesFor(sheet, batch);
  return (
    <Dialog wide title={describePlace(catalog)} onClose={onClose}>
      {batch !== null && (
        <SelectField label="Batch" value={batch} onChange={({ target }) => setBatch(target.value)}>
          {batchesToPick(catalog).batches.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </SelectField>
      )}
      {changes.length > 0 && <ChangeList changes={changes} />}
      {sheet.effect === "revision" && changes.length === 0 && (
        <p className="text-muted text-sm">Nothing changes{batch && ` for ${batch}`}.</p>
      )}
      {plan?.offers.some(({ role }) => role === "elective") && (
        <Checkbox checked={withElectives} onChange={() => setWithElectives(!withElectives)}>
          With every elective
        </Checkbox>
      )}
      {error && <Notice kind="error" title={error} onRetry={retry} />}
      {plan && <BlockWeek label="The week" blocks={blocksOf(sheet, plan, withElectives)} />}
      {!plan && !error && <Loading label="Working out the week" />}
    </Dialog>
  );
}

function describeEffect({ effect, holdsFrom, changes, catalog }: SheetVerdict): string {
  if (effect === "same") return "This very file is published already.";
  const from = `from ${holdsFrom ? formatDate(holdsFrom) : "the term's start"}`;
  if (effect === "new") return `New, ${from}: ${countOf(catalog.classes.length, "class", "classes")}.`;
  const counts = (["changed", "added", "removed"] as const).flatMap((kind) => {
    const { length } = changes.filter((change) => change.kind === kind);
    return length > 0 ? `${countOf(length, "class", "classes")} ${kind}` : [];
  });
  return `An update, ${from}: ${counts.join(", ") || "no class changes"}.`;
}

/** Where one timetable goes, from when, and what it changes for whom. */
export function SheetChanges({ sheet, namesTab }: { sheet: SheetVerdict; namesTab: boolean }) {
  const { catalog, removedBatches, effect } = sheet;
  const [showsWeek, setShowsWeek] = useState(false);
  const { batches } = batchesToPick(catalog);
  const affected =
    effect === "new" ? batches : batches.filter((batch) => changesFor(sheet, batch).length > 0);
  const reachesAll = effect !== "new" && affected.length === batches.length;
  return (
    <div className="space-y-1">
      <h3 className="font-semibold">
        {namesTab ? `“${catalog.sheet.trim()}”` : "Timetable"} · {describePlace(catalog)}
      </h3>
      <p>{describeEffect(sheet)}</p>
      {affected.length > 0 && (
        <p className="text-muted">For {reachesAll ? "every batch" : affected.join(", ")}.</p>
      )}
      {removedBatches.length > 0 && <p className="text-danger">It drops {listOf(removedBatches)}.</p>}
      <Button icon={CalendarRange} className="mt-1" aria-haspopup="dialog" onClick={() => setShowsWeek(true)}>
        {batches.length > 0 ? "See a batch's week" : "See the week"}
      </Button>
      {showsWeek && (
        <WeekDialog
          sheet={sheet}
          first={affected[0] ?? batches[0] ?? null}
          onClose={() => setShowsWeek(false)}
        />
      )}
    </div>
  );
}
