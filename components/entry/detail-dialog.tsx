import {
  CalendarDays,
  Clock,
  Hash,
  Info,
  MapPin,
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
import { dateSchema } from "@/lib/model/time";
import { addDays, formatDate } from "@/lib/schedule/calendar/date";
import { describeWhen } from "@/lib/schedule/calendar/describe";
import { expand, isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { clashesOf, findDated } from "@/lib/schedule/calendar/find-entry";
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
        <Icon className="text-muted mt-0.5 size-5" aria-hidden />
        <span className="sr-only">{label}</span>
      </dt>
      <dd className="min-w-0 whitespace-pre-line wrap-anywhere">{children}</dd>
    </div>
  );
}

interface DetailDialogProps {
  entryKey: string;
  /** As the URL has it. Without one, the class is shown on its next date. */
  date: string | null;
  onClose: () => void;
}

export default function DetailDialog({ entryKey, date, onClose }: DetailDialogProps) {
  const { entries } = useWeek();
  const { clock } = useSettings();
  const { dates } = useDates();
  const { remove } = useWeeklyActions();
  const today = useNow().date;
  const from = parseIfValid(dateSchema, date) ?? today;
  const term = useTermEntries({ from, to: addDays(from, 6) });
  const entry = findDated(term.entries, dates, entryKey, from);
  if (!entry && term.loading) return null;
  if (!entry) {
    return (
      <Dialog title="Not in this week" onClose={onClose}>
        <p className="text-muted">
          The class in this link was deleted, or belongs to other choices of batch and subjects.
        </p>
      </Dialog>
    );
  }

  const { origin } = entry;
  const clashes = origin
    ? expand(term.entries, dates, entry.date, entry.date).filter(
        (other) => other.id !== entry.id && clash(entry, other),
      )
    : clashesOf(entry, entries);
  return (
    <Dialog title={entry.name} onClose={onClose}>
      <div data-color={entry.color} className="flex flex-wrap items-center gap-2">
        <TypeLabel type={entry.type} />
        {origin?.elective && <Badge color="lime">Elective</Badge>}
        {entry.edited && <Badge color="sky">Edited</Badge>}
        <ChangeBadge entry={entry} />
        {entry.undecided && <Badge>One of several groups</Badge>}
      </div>
      <dl className="space-y-2.5">
        <Fact icon={Clock} label="When">
          {describeWhen(entry, clock)}
          {entry.until && `, until ${formatDate(entry.until)}`}
        </Fact>
        <Fact icon={CalendarDays} label="Date">
          {isWeeklyClass(entry) &&
            [formatDate(entry.date, "long"), !entry.change && entry.cancelled]
              .filter(Boolean)
              .join(" · Not held: ")}
        </Fact>
        <Fact icon={Info} label="Remark">
          {entry.remark}
        </Fact>
        <Fact icon={MapPin} label="Room">
          {[entry.room, entry.room === origin?.room && origin.place].filter(Boolean).join("\n")}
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
      {origin && <AttendanceIfKept entry={entry} />}
      {origin ? (
        <ClassActions entry={entry} termEntries={term.entries} onGone={onClose} />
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
