import clsx from "clsx";
import type { ReactNode } from "react";
import { AddLink } from "@/components/add/add-link";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { AppLink } from "@/components/ui/app-link";
import { Badge } from "@/components/ui/badge";
import { Button, buttonClass } from "@/components/ui/button";
import { HEADER_BUTTON } from "@/components/ui/dialog-button";
import { PageHeader } from "@/components/ui/page";
import { useDates, useWeek } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { describeLink, termName } from "@/lib/model/link";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatesFailure } from "./dates-failure";
import { OpenDatesButton } from "./open-dates-button";

interface DatesPageProps {
  title: string;
  /** Which of the student's own records the page shows. */
  part: "dates" | "exams";
  /** Opens the form for typing them in. */
  action: ReactNode;
  children: ReactNode;
}

/** The frame that the academic calendar and the exams share. */
export function DatesPage({ title, part, action, children }: DatesPageProps) {
  const { base, owner } = useWeek();
  const { term: id, own } = useDates();
  const isOwn = Boolean(part === "dates" ? own?.dates : own?.exams.length);
  const forget = (): void =>
    changeDates(owner, `Removed your ${part}`, [part === "dates" ? { id, dates: null } : { id, exams: [] }]);
  return (
    <NeedsWeek title={title}>
      <div className={`mx-auto space-y-3 ${part === "exams" ? "max-w-2xl" : "max-w-4xl"}`}>
        <PageHeader
          title={title}
          subtitle={
            base && (
              <>
                {dotted(describeLink(base.link), !base.sample && termName(id))}
                <OriginBadge sample={base.sample} origin={base.origin} />
                {isOwn && <Badge color="violet">Edited</Badge>}
              </>
            )
          }
        >
          {part === "exams" && (
            <>
              <AppLink to="/calendar" className={clsx(buttonClass(), HEADER_BUTTON)}>
                Academic calendar
              </AppLink>
              <AddLink className={HEADER_BUTTON} />
            </>
          )}
        </PageHeader>
        <DatesFailure />
        {children}
        <section id="add" className="pt-2 print:hidden">
          <h2 className="mb-2 font-bold">{part === "exams" ? "Have a date sheet?" : "Missing or wrong?"}</h2>
          <div className="flex flex-wrap gap-1.5 max-sm:*:grow">
            <OpenDatesButton />
            {part === "exams" && (
              <AppLink to="/add" className={buttonClass()}>
                Text or a photo
              </AppLink>
            )}
            {action}
            {isOwn && (
              <Button variant="quiet" onClick={forget}>
                Remove my {part}
              </Button>
            )}
          </div>
        </section>
      </div>
    </NeedsWeek>
  );
}
