import { ClipboardPaste } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import { useDates, useWeek } from "@/context/user-context";
import { describeLink, termName } from "@/lib/model/link";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatesFailure } from "./dates-failure";
import { OpenDatesButton } from "./open-dates-button";

const PasteRowsDialog = dynamic(() => import("./paste-rows-dialog"), { ssr: false });

function PasteRowsButton() {
  const [open, setOpen] = useState(false);
  // Kept here, so that a tap outside the dialog loses nothing.
  const [text, setText] = useState("");
  return (
    <>
      <Button icon={ClipboardPaste} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Paste rows
      </Button>
      {open && <PasteRowsDialog text={text} onChange={setText} onClose={() => setOpen(false)} />}
    </>
  );
}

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
      <div className="mx-auto max-w-4xl space-y-4">
        <PageHeader
          title={title}
          subtitle={
            base && (
              <>
                {[describeLink(base.link), !base.sample && termName(id)].filter(Boolean).join(" · ")}
                <OriginBadge sample={base.sample} origin={base.origin} />
                {isOwn && <Badge color="violet">Your own {part}</Badge>}
              </>
            )
          }
        >
          {action}
          {part === "exams" && <PasteRowsButton />}
          <OpenDatesButton />
        </PageHeader>
        <DatesFailure />
        {children}
        {isOwn && (
          <Notice
            title={`Your own ${part} lie over the published ones, so later ones still arrive`}
            actions={<Button onClick={forget}>Remove my {part}</Button>}
          />
        )}
      </div>
    </NeedsWeek>
  );
}
