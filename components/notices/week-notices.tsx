import type { ReactNode } from "react";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useLink } from "@/context/user-context";
import type { BaseWeek } from "@/lib/model/week";
import { changeLink } from "@/lib/student/tab/actions";
import { DatesNotices } from "./dates-notices";
import { DoubtfulCells } from "./doubtful-cells";
import { LostEditsIfAny } from "./edits-if-any";
import { NoticeFold } from "./notice-fold";

/** Whatever may be missing from the week, or wrong in it. It goes above each view of the week. */
export function WeekNotices({ base, children }: { base: BaseWeek; children?: ReactNode }) {
  const { search } = useLink();
  const { unknownCodes } = base.week;
  const known = base.link.selectedSubjects.filter((code) => !unknownCodes.includes(code));
  return (
    <NoticeFold>
      <SheetStatus />
      {children}
      {search.fault && base.origin !== "carried" && (
        <Notice kind="warning" title="This is the week as you last saw it: its sheet is no longer here">
          <p>{search.fault.message}</p>
        </Notice>
      )}
      {unknownCodes.length > 0 && (
        <Notice
          kind="warning"
          title={`This sheet has no subject ${unknownCodes.join(", ")}. The rest of the week is shown.`}
          actions={
            base.origin !== "carried" && (
              <Button onClick={() => changeLink({ selectedSubjects: known })}>Remove from my subjects</Button>
            )
          }
        />
      )}
      {base.week.notes
        .filter(({ source }) => source === "")
        .map(({ text, why }) => (
          <Notice key={text + why} kind="warning" title={text}>
            <p>{why}</p>
          </Notice>
        ))}
      <DatesNotices />
      <DoubtfulCells base={base} />
      <LostEditsIfAny />
    </NoticeFold>
  );
}
