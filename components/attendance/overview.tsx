import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import { useState } from "react";
import { Glyph } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { HEADER_BUTTON } from "@/components/ui/dialog-button";
import { PageHeader } from "@/components/ui/page";
import { formatWholePercent, meets, nameOfTypes, percentOf } from "@/lib/attendance/outlook";
import { adviceOf, caveatOf, worstFirst } from "@/lib/attendance/standing";
import { idOfSubject, type Subject } from "@/lib/attendance/subjects";
import { DayMarksDialog, SwapQuestions } from "./day-marks";
import { PortalDialog } from "./portal-dialog";
import { RulesDialog } from "./rules-dialog";
import { SkipDialog, SkipNextDay } from "./skip";
import { SubjectDialog } from "./subject-dialog";
import type { TermAttendance } from "./use-attendance";

interface SubjectRowProps {
  subject: Subject;
  threshold: number;
  onOpen: () => void;
}

function SubjectRow({ subject, threshold, onOpen }: SubjectRowProps) {
  const { name, shortName, types } = subject;
  const advice = adviceOf(subject, threshold).short;
  const [percent, caveat] = [formatWholePercent(subject), caveatOf(subject)];
  const isUnder = !meets(subject, threshold);
  const fullName = `${name}, ${nameOfTypes(types).toLowerCase()}`;
  return (
    <li>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={`${[shortName, advice, percent, caveat].filter(Boolean).join(" ")}. ${fullName}`}
        title={name}
        className="hover:bg-raised block w-full rounded-xl px-2 pt-2 pb-2.5 text-left"
        onClick={onOpen}
      >
        {/* In ems, the query also holds where large text leaves no room for three columns. */}
        <span className="grid min-h-8 grid-cols-[1fr_auto] items-center gap-x-2 @[17em]:grid-cols-[5.75em_1fr_auto] @lg:grid-cols-[10em_1fr_auto]">
          <span className="font-bold wrap-anywhere">{shortName}</span>{" "}
          <span
            className={clsx(
              "text-sm @max-[17em]:order-last @max-[17em]:col-span-2",
              isUnder && "text-danger font-semibold",
            )}
          >
            {advice}
          </span>{" "}
          <span className="text-right">
            <span
              className={clsx(
                "block text-lg leading-5 font-extrabold tabular-nums",
                isUnder && "text-danger",
              )}
            >
              {percent}
            </span>{" "}
            {caveat && <span className="text-muted block text-xs leading-3">{caveat}</span>}
          </span>
        </span>
        <span className="bg-line relative mt-1 block h-1.5 overflow-hidden rounded-full">
          <span
            className={clsx("block h-full", isUnder ? "bg-danger" : "bg-teal")}
            style={{ width: `${percentOf(subject) ?? 0}%` }}
          />
          <span className="bg-ground absolute inset-y-0 w-0.5" style={{ left: `${threshold}%` }} />
        </span>
      </button>
    </li>
  );
}

const DIALOGS = { marks: DayMarksDialog, portal: PortalDialog, rules: RulesDialog, skip: SkipDialog };

/** The answers, and nothing else: how each is known is in a dialog, one tap away. */
export function Overview({ attendance }: { attendance: TermAttendance }) {
  const { subjects, rules } = attendance;
  const [dialog, setDialog] = useState<keyof typeof DIALOGS | null>(null);
  const [openId, setOpenId] = useState<string | null>(null);
  const OpenDialog = dialog && DIALOGS[dialog];
  const openSubject = subjects.find((subject) => idOfSubject(subject) === openId);
  const opens = (name: keyof typeof DIALOGS) => ({
    "aria-haspopup": "dialog" as const,
    onClick: () => setDialog(name),
  });

  return (
    <>
      <PageHeader
        title="Attendance"
        subtitle={
          <button
            type="button"
            className="max-sm:-my-1 inline-flex min-h-7 items-center gap-1 rounded-lg font-semibold"
            {...opens("rules")}
          >
            Goal {rules.threshold}%
            <Glyph icon={ChevronDown} className="size-4" />
          </button>
        }
      >
        <Button className={HEADER_BUTTON} {...opens("marks")}>
          Mark
        </Button>
        <Button className={HEADER_BUTTON} {...opens("portal")}>
          From portal
        </Button>
      </PageHeader>
      <div className="space-y-2">
        <SwapQuestions attendance={attendance} />
        <SkipNextDay attendance={attendance} onOtherDays={() => setDialog("skip")} />
        {subjects.length === 0 && (
          <p className="text-muted py-8 text-center">Your week has no classes to count.</p>
        )}
        <ul aria-label="Subjects" className="@container -mx-2 empty:hidden">
          {worstFirst(subjects).map((subject) => (
            <SubjectRow
              key={idOfSubject(subject)}
              subject={subject}
              threshold={rules.threshold}
              onOpen={() => setOpenId(idOfSubject(subject))}
            />
          ))}
        </ul>
      </div>
      {OpenDialog && <OpenDialog attendance={attendance} onClose={() => setDialog(null)} />}
      {openSubject && (
        <SubjectDialog
          subject={openSubject}
          onMark={() => setDialog("marks")}
          attendance={attendance}
          onClose={() => setOpenId(null)}
        />
      )}
    </>
  );
}
