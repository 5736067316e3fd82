"use client";

import clsx from "clsx";
import { SlidersHorizontal } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { WeekCards } from "@/components/cards/week-cards";
import { useFormRequest } from "@/components/drop/conversation";
import { DropZone } from "@/components/drop/drop-zone";
import type { Topic } from "@/components/form/question";
import { ScheduleForm } from "@/components/form/schedule-form";
import { WaitingNotices } from "@/components/notices/app-notices";
import { ChoiceNotices, WeekNotices } from "@/components/notices/week-notices";
import { ClearEditsIfAny, DeletedClassesIfAny } from "@/components/schedule/on-demand";
import { ScheduleHeader } from "@/components/schedule/schedule-header";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { formWasShown } from "@/components/shell/use-warm-up";
import { Button } from "@/components/ui/button";
import { HEADER_BUTTON } from "@/components/ui/dialog-button";
import { useLink, useSession, useWeek } from "@/context/user-context";
import { dayOfMonth, MONTHS } from "@/lib/model/date";
import { shownDraft } from "@/lib/student/session/session";
import { useLastPaint } from "./use-last-paint";
import { Welcome } from "./welcome";

function AsOf({ date }: { date: string | undefined }) {
  if (!date) return null;
  return (
    <p className="text-muted text-center text-sm">
      Timetable as of {dayOfMonth(date)} {MONTHS[Number(date.slice(5, 7)) - 1]}
    </p>
  );
}

const isNarrow = () => matchMedia("(width < 64rem)").matches;

export function Home() {
  const { ready, link, problems, search } = useLink();
  const { base, pending } = useWeek();
  const draftOpened = useSession((session) => shownDraft(session)?.opened);
  const [opened, setOpened] = useState<boolean | null>(null);
  const [asked, setAsked] = useState<Topic | null>(null);
  const change = useRef<HTMLButtonElement>(null);
  const needsForm = !base || Object.keys(problems).length > 0;
  // Once the form has been needed it stays, or it would vanish between the A1 and the 0 of A10.
  if (ready && !base && search.fault && !opened) setOpened(true);
  const formOpen = needsForm || (opened ?? draftOpened ?? false);
  if (asked && !formOpen) setAsked(null);
  useFormRequest(setOpened);
  useLastPaint(!formOpen);
  useEffect(() => {
    if (opened) formWasShown.set(true);
  }, [opened]);

  function close(): void {
    setOpened(false);
    change.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }

  function ask(topic: Topic): void {
    setOpened(true);
    setAsked(topic);
  }

  function afterBatch(): void {
    // First-years have no electives to pick.
    if (isNarrow() && link.year === 1) close();
  }

  // A complete link goes straight to its week, with no glimpse of the form.
  if (!base && pending && !opened) return <SheetStatus />;

  return (
    <>
      {base ? (
        <ScheduleHeader base={base}>
          <Button
            ref={change}
            icon={SlidersHorizontal}
            aria-expanded={formOpen}
            className={HEADER_BUTTON}
            onClick={() => setOpened(!formOpen)}
          >
            Change
          </Button>
        </ScheduleHeader>
      ) : (
        <Welcome isBrief={link.campus !== null} />
      )}
      {base && formOpen && (
        <div className="mb-4 space-y-3 empty:hidden">
          <WaitingNotices />
        </div>
      )}
      <div
        className={clsx(
          "grid grid-cols-1 items-start gap-6",
          !base ? "mx-auto max-w-xl" : formOpen && "lg:grid-cols-[23rem_minmax(0,1fr)]",
        )}
      >
        {formOpen && (
          <div className="space-y-4">
            <ScheduleForm asks={asked} onBatchChosen={afterBatch} onDone={close} />
            <DropZone />
          </div>
        )}
        <div className="space-y-3 max-sm:*:[[data-fold]]:mb-1.5" aria-busy={pending}>
          {!base && <SheetStatus />}
          {base && (
            <>
              <WeekNotices base={base}>
                {!formOpen && (
                  <>
                    <ChoiceNotices base={base} onOpenForm={ask} />
                    <WaitingNotices />
                  </>
                )}
              </WeekNotices>
              <WeekCards />
              <AsOf date={base.asOf} />
              <DeletedClassesIfAny />
              <ClearEditsIfAny />
            </>
          )}
        </div>
      </div>
    </>
  );
}
