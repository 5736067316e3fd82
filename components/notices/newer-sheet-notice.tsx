import { ChangeList } from "@/components/schedule/change-list";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useLink, useReadable, useSettings, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { linkKey, placeKey } from "@/lib/model/link";
import type { DroppedSheet, SheetSummary } from "@/lib/model/summary";
import type { BaseWeek } from "@/lib/model/week";
import { indiaNow } from "@/lib/model/date";
import { changesBetween } from "@/lib/schedule/revisions/changes";
import { buildWeek, linkToSheet } from "@/lib/schedule/week/base-week";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { knownRefs } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadCatalog, loadPlan } from "@/lib/student/sheets/load-sheet";
import { droppedStore } from "@/lib/student/storage/stores";
import { dismiss, dispatch } from "@/lib/student/tab/dispatch";
import { Awaited } from "./notice-fold";

/** Whether the published sheet came after the student's own file of it. */
function publishedSince(
  { publishedThen, droppedAt }: DroppedSheet,
  { version, asOf }: SheetSummary,
): boolean {
  if (publishedThen) return !publishedThen.includes(version);
  // A file from version 1 knows only when it was added.
  return asOf !== undefined && asOf >= indiaNow(droppedAt).date;
}

/** For a week from the student's own file: offers the published sheet, once that is newer and differs for them. */
export default function NewerSheetNotice({ base }: { base: BaseWeek }) {
  const { publishedTerms } = useLink();
  const { owner } = useWeek();
  const { dismissed } = useSettings();
  const own = useReadable(droppedStore).filter((sheet) => placeKey(sheet) === placeKey(base.link));
  const refs = knownRefs(publishedTerms, { dropped: [], corrections: {}, dates: [], lists: [] });
  const found = findSheet(refs, { ...base.link, sheet: null });
  const search = found.fault ? findSheet(refs, base.link) : found;
  const newer =
    !search.fault && own.length > 0 && own.every((sheet) => publishedSince(sheet, search.ref.sheet))
      ? search
      : null;
  const id = newer && `newer-sheet:${keyOfRef(newer.ref)}`;
  const key = id && !dismissed.includes(id) ? id + linkKey(base.link) : null;
  const week = useLoaded(key, async () =>
    buildWeek(await loadCatalog(newer!.ref), await loadPlan(newer!.ref, newer!.batch), base.link),
  );
  if (key && !week.value && !week.error) return <Awaited />;
  const changes = week.value ? changesBetween(base.week.classes, week.value.classes) : [];
  if (!newer || !id || (changes.length === 0 && !week.error)) return null;

  const goTo = { link: { ...base.link, ...linkToSheet(newer.ref, refs) }, keepsWeekOf: owner };
  const label = "Now using the new timetable";
  return (
    <Notice
      kind="warning"
      isNews
      title="A newer timetable than your file is out"
      onDismiss={() => dismiss(id)}
      actions={
        <Button onClick={() => dispatch({ type: "swappedSheets", label, out: own, added: [], goTo })}>
          Use the new one
        </Button>
      }
    >
      <p>
        {week.error
          ? `The changes did not load. ${week.error}`
          : `${countOf(changes.length, "change")} for you:`}
      </p>
      {changes.length > 0 && <ChangeList changes={changes} />}
    </Notice>
  );
}
