import clsx from "clsx";
import {
  CalendarDays,
  Hash,
  Info,
  Pencil,
  StickyNote,
  Trash2,
  User,
  Users,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { CourseQuestions } from "@/components/form/questions";
import { AttendanceIfKept } from "@/components/schedule/on-demand";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useTermEntries } from "@/context/use-term-entries";
import { useDates, useNow, useSettings, useWeek } from "@/context/user-context";
import { parseIfValid } from "@/lib/common/format";
import { wantsName } from "@/lib/model/catalog";
import { dateSchema, formatSpan } from "@/lib/model/time";
import { addDays, contains, formatDate } from "@/lib/model/date";
import { describeRepeat } from "@/lib/schedule/calendar/describe";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { clashesOf, findDated } from "@/lib/schedule/calendar/find-entry";
import { knownDates, termRange } from "@/lib/schedule/calendar/term-dates";
import { clash } from "@/lib/schedule/week/clashes";
import { ClassActions } from "./class-actions";
import { ChangeBadge, TypeLabel } from "./entry-style";
import { openEditor } from "./open-entry";
import { SourceCell } from "./source-cell";
import { NameSubject, RenameSubject } from "./subject-name";
import { useWeeklyActions } from "./use-move";
import { WhichWeek } from "./which-week";

function Fact({ icon: Icon, label, children }: { icon: LucideIcon; label: string; children: ReactNode }) {
  if (!children) return null;
  return (
    <div className="flex gap-3">
      <dt>
        <Icon className="text-muted mt-0.5 size-4" aria-hidden />
        <span className="sr-only">{label}</span>
      </dt>
      <dd className="min-w-0 whitespace-pre-line wrap-anywhere">{children}</dd>
    </div>
  );
}

/** A longer room, such as "AI SKILL LAB", is set smaller. */
const SHORT_ROOM = 9;

interface DetailDialogProps {
  entryKey: string;
  /** As the URL has it. Without one, the class is shown on its next date. */
  date: string | null;
  onClose: () => void;
}

export default function DetailDialog({ entryKey, date, onClose }: DetailDialogProps) {
  const { entries } = useWeek();
  const { clock } = useSettings();
  const { dates, term: termId } = useDates();
  const { remove } = useWeeklyActions();
  const today = useNow().date;
  const from = parseIfValid(dateSchema, date) ?? today;
  const term = useTermEntries({ from, to: addDays(from, 6) });
  const entry = findDated(term.entries, dates, entryKey, from);
  if (!entry && term.loading) return null;
  if (!entry) {
    return (
      <Dialog title="Not in this week" inAddress onClose={onClose}>
        <p className="text-muted">This class was deleted, or isn&apos;t one of yours.</p>
      </Dialog>
    );
  }

  const { origin } = entry;
  const taught = termRange(termId, dates);
  // Opened from a usual week, between terms: it is on no date. A notice may give a day outside the term its classes.
  const isUsual =
    isWeeklyClass(entry) &&
    !entry.change &&
    taught !== null &&
    !contains(taught, entry.date) &&
    (entry.cancelled !== null || !knownDates(dates));
  const isOff = entry.cancelled !== null && !isUsual;
  const clashes = origin
    ? expand(term.entries, dates, entry.date, entry.date).filter(
        (other) => other.id !== entry.id && clash(entry, other),
      )
    : clashesOf(entry, entries);
  return (
    <Dialog title={entry.name} inAddress onClose={onClose}>
      <div data-color={entry.color} className="bg-tint space-y-1 rounded-2xl px-4 py-3 wrap-anywhere">
        {entry.room && (
          <p
            className={clsx(
              "leading-none font-extrabold",
              entry.room.length > SHORT_ROOM ? "text-2xl" : "text-4xl",
            )}
          >
            <span className="sr-only">Room </span>
            {entry.room}
          </p>
        )}{" "}
        {entry.room === origin?.room && origin.place && <p className="text-sm">{origin.place}</p>}
        <p className={clsx("text-xl font-bold", isOff && "line-through")}>{formatSpan(entry, clock)}</p>{" "}
        <p>
          {isWeeklyClass(entry) && !isUsual ? formatDate(entry.date, "long") : describeRepeat(entry.repeat)}
          {entry.until && !isWeeklyClass(entry) && `, until ${formatDate(entry.until)}`}
        </p>
        {isOff && !entry.change && <p className="font-bold">No class: {entry.cancelled}</p>}
        <div className="flex flex-wrap items-center gap-2 pt-1">
          <TypeLabel type={entry.type} />
          {origin?.elective && <Badge color="lime">Elective</Badge>}
          {entry.edited && <Badge color="sky">Edited</Badge>}
          <ChangeBadge entry={entry} />
          {entry.undecided && <Badge>One of several groups</Badge>}
        </div>
      </div>
      <dl className="space-y-1.5 text-sm empty:hidden">
        <Fact icon={Info} label="Remark">
          {entry.remark}
        </Fact>
        <Fact icon={CalendarDays} label="Until">
          {entry.until && isWeeklyClass(entry) && `Like this until ${formatDate(entry.until, "short")}`}
        </Fact>
        <Fact icon={User} label="Teachers">
          {entry.teachers.join(", ")}
        </Fact>
        <Fact icon={Hash} label="Code">
          {origin &&
            (origin.fullCode && origin.fullCode.length >= origin.code.length ? origin.fullCode : origin.code)}
        </Fact>
        <Fact icon={Users} label="Batches">
          {origin?.batches.join(", ")}
        </Fact>
        <Fact icon={StickyNote} label="Note">
          {entry.note}
        </Fact>
      </dl>
      {clashes.length > 0 && (
        <Notice kind="warning" title={`Clashes with ${clashes.map(({ name }) => name).join(", ")}`} />
      )}
      {entry.weeks && <WhichWeek />}
      {origin && <CourseQuestions only={({ subjectId }) => subjectId === origin.subjectId} />}
      {origin && wantsName(origin) && !origin.question && origin.subject === entry.name && (
        <NameSubject item={origin} />
      )}
      {origin && !isUsual && <AttendanceIfKept entry={entry} />}
      {origin ? (
        <ClassActions entry={entry} termEntries={term.entries} isUsual={isUsual} onGone={onClose} />
      ) : (
        <div className="flex flex-wrap gap-2">
          <Button
            variant="primary"
            icon={Pencil}
            className="flex-1"
            onClick={() => openEditor({ key: entry.key })}
          >
            Edit or move
          </Button>
          <Button
            variant="danger"
            icon={Trash2}
            onClick={() => {
              onClose();
              remove(entry);
            }}
          >
            Delete
          </Button>
        </div>
      )}
      {origin && <RenameSubject item={origin} />}
      {origin && !term.isOfOtherRevision(entry.date) && entry.repeat.kind === "weekly" && (
        <SourceCell item={origin} edited={entry.edited} />
      )}
    </Dialog>
  );
}
