"use client";

import clsx from "clsx";
import { SlidersHorizontal } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { NowAndNext } from "@/components/cards/now-and-next";
import { WeekCards } from "@/components/cards/week-cards";
import { DropZone } from "@/components/drop/drop-zone";
import { useFormRequest } from "@/components/drop/jobs";
import { ScheduleForm } from "@/components/form/schedule-form";
import { ChoiceNotices } from "@/components/notices/choice-notices";
import { ClearEdits } from "@/components/notices/clear-edits";
import { DeletedClasses } from "@/components/notices/deleted-classes";
import { WeekNotices } from "@/components/notices/week-notices";
import { AsOf } from "@/components/schedule/as-of";
import { ScheduleHeader } from "@/components/schedule/schedule-header";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { formWasShown } from "@/components/shell/use-warm-up";
import { Button } from "@/components/ui/button";
import { useSession } from "@/context/use-session";
import { useLink, useWeek } from "@/context/user-context";
import { shownDraft } from "@/lib/session/session";
import { useLastPaint } from "./use-last-paint";
import { Welcome } from "./welcome";

const isNarrow = () => matchMedia("(width < 64rem)").matches;

export function Home() {
  const { ready, link, problems, search } = useLink();
  const { base, pending } = useWeek();
  const draftOpened = useSession((session) => shownDraft(session)?.opened);
  const [opened, setOpened] = useState<boolean | null>(null);
  const change = useRef<HTMLButtonElement>(null);
  const needsForm = !base || Object.keys(problems).length > 0;
  // Once the form has been needed it stays, or it would vanish between the A1 and the 0 of A10.
  if (ready && !base && search.fault && !opened) setOpened(true);
  const formOpen = needsForm || (opened ?? draftOpened ?? false);
  useFormRequest(() => setOpened(true));
  useLastPaint(!formOpen);
  useEffect(() => {
    if (opened) formWasShown.set(true);
  }, [opened]);

  function close(): void {
    setOpened(false);
    change.current?.focus({ preventScroll: true });
    scrollTo({ top: 0 });
  }

  function afterBatch(): void {
    if (!isNarrow()) return;
    // First-years have no electives to pick.
    if (link.year === 1) close();
    else document.getElementById("subjects")?.scrollIntoView();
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
            className="max-sm:px-3"
            onClick={() => setOpened(!formOpen)}
          >
            Change
          </Button>
        </ScheduleHeader>
      ) : (
        <Welcome />
      )}
      <div
        className={clsx(
          "grid grid-cols-1 items-start gap-6",
          !base ? "mx-auto max-w-xl" : formOpen && "lg:grid-cols-[23rem_minmax(0,1fr)]",
        )}
      >
        {formOpen && (
          <div className="space-y-4">
            <ScheduleForm onBatchChosen={afterBatch} onDone={close} />
            <DropZone />
          </div>
        )}
        <div className="space-y-3 sm:space-y-5" aria-busy={pending}>
          <SheetStatus />
          {base && (
            <>
              {!formOpen && <ChoiceNotices base={base} onOpenForm={() => setOpened(true)} />}
              <WeekNotices base={base} />
              <NowAndNext />
              <WeekCards />
              <AsOf date={base.asOf} />
              <DeletedClasses />
              <ClearEdits />
            </>
          )}
        </div>
      </div>
    </>
  );
}
