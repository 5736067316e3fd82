import type { ReactNode } from "react";
import type { Topic } from "@/components/form/question";
import { LostEditsIfAny, WhichWeekIfUnsaid } from "@/components/schedule/on-demand";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useLink, useSettings } from "@/context/user-context";
import type { BaseWeek } from "@/lib/model/week";
import { LAB_GROUP } from "@/lib/schedule/week/base-week";
import { changeLink, dismiss } from "@/lib/student/tab/dispatch";
import { DatesNotices } from "./dates-notices";
import { DoubtfulCells } from "./doubtful-cells";
import { NoticeFold } from "./notice-fold";

/** What the student has still to say in the form. */
export function ChoiceNotices({ base, onOpenForm }: { base: BaseWeek; onOpenForm: (topic: Topic) => void }) {
  const { dismissed } = useSettings();
  const { link, week, unpicked = [] } = base;
  const subjects = week.classes
    .filter(({ undecided }) => undecided && undecided !== LAB_GROUP)
    .map(({ subject }) => subject);
  const groups = [
    week.classes.some(({ undecided }) => undecided === LAB_GROUP) && "Which lab group is yours?",
    subjects.length > 0 && `Which group of ${[...new Set(subjects)].join(" and ")} is yours?`,
  ].filter(Boolean);
  const codes = new Set(
    week.questions
      ?.filter(({ id }) => week.classes.some(({ question }) => question === id))
      .map(({ code }) => code),
  );
  const hint = `electives:${link.term}/${link.campus}/${link.year}`;
  const open = (topic: Topic, label: string) => (
    <Button data-needs-script data-answers onClick={() => onOpenForm(topic)}>
      {label}
    </Button>
  );
  if (base.origin === "carried") return null;
  const [only] = link.selectedSubjects.length > 0 && unpicked.length === 1 ? unpicked : [];
  return (
    <>
      {groups.length > 0 && (
        <Notice kind="warning" title={groups.join(" ")} actions={open("group", "Choose my group")} />
      )}
      {codes.size > 0 && (
        <Notice
          kind="warning"
          title={`Which course is your ${[...codes].join(", and your ")}?`}
          actions={open("course", "Choose my course")}
        />
      )}
      {unpicked.length > 0 && !dismissed.includes(hint) && (
        <Notice
          title={only ? `Not picked yet: ${only}` : "Your electives aren't picked yet"}
          actions={open("electives", "Pick my electives")}
          onDismiss={() => dismiss(hint)}
        />
      )}
    </>
  );
}

/** Whatever may be missing from the week, or wrong in it. It goes above each view of the week. */
export function WeekNotices({ base, children }: { base: BaseWeek; children?: ReactNode }) {
  const { search } = useLink();
  const { unknownCodes } = base.week;
  const known = base.link.selectedSubjects.filter((code) => !unknownCodes.includes(code));
  return (
    <NoticeFold>
      <SheetStatus />
      <DatesNotices when="soon" />
      {children}
      {search.fault && base.origin !== "carried" && (
        <Notice
          kind="warning"
          title={`This is your last copy. ${search.fault.kind === "unavailable" ? search.fault.message : "Its timetable was taken down."}`}
        />
      )}
      {unknownCodes.length > 0 && (
        <Notice
          kind="warning"
          title={`This timetable has no subject ${unknownCodes.join(", ")}`}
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
      <WhichWeekIfUnsaid />
      <DatesNotices when="later" />
      <DoubtfulCells base={base} />
      <LostEditsIfAny />
    </NoticeFold>
  );
}
