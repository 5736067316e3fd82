import { X } from "lucide-react";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { countOf } from "@/lib/common/words";
import { termName } from "@/lib/model/link";
import { formatDate, formatDateRange } from "@/lib/model/date";
import { describeNotice } from "@/lib/schedule/calendar/term-dates";
import type { Verdict } from "@/lib/terms/judge/judge";
import { answer, leaveOut, takeAnyway, type JudgedFile } from "./desk";
import { Questions } from "./questions";
import { SheetChanges } from "./sheet-changes";

const STATUS = {
  ready: { color: "lime", name: "Ready" },
  asks: { color: "sky", name: "Needs an answer" },
  held: { color: "amber", name: "Held" },
  refused: { color: "rose", name: "Can't be used" },
} as const;

export const nameOf = ({ read, answers }: JudgedFile): string =>
  answers.sheet ? `${read.file} · ${answers.sheet.trim()}` : read.file;

/** What a calendar, a date sheet, a notice or a correction would change. */
function effectsOf({ read, dates }: Verdict): string[] {
  const calendars = (read.dates ?? []).flatMap(({ term, dates }) =>
    dates
      ? `${termName(term)}: classes from ${formatDate(dates.firstDay)} to ${formatDate(dates.lastDay)}, with ${countOf(dates.closures.length, "holiday, break or exam week", "holidays, breaks and exam weeks")}.`
      : [],
  );
  const changes = dates.flatMap(({ changes }) => [
    ...changes.removedClosures.map((each) => `Removes ${each.name} (${formatDateRange(each)}).`),
    ...changes.movedClosures.map((each) => `Moves ${each.name}, which was on ${formatDateRange(each)}.`),
    ...(changes.removedEvents > 0 ? [`Removes ${countOf(changes.removedEvents, "other event")}.`] : []),
    ...(changes.exams.replaced > 0 ? [`Changes ${countOf(changes.exams.replaced, "published paper")}.`] : []),
    ...changes.replacedNotices.map((notice) => `Replaces ${describeNotice(notice)}.`),
    ...changes.overruled.map((sentence) => `${sentence}.`),
  ]);
  const corrections = (read.corrections?.corrections ?? []).map(
    ({ text, replacement }) => `${text} → ${replacement || "(nothing)"}`,
  );
  return [...calendars, ...changes, ...corrections];
}

function Lines({ lines, className }: { lines: string[]; className?: string }) {
  return lines.map((line, at) => (
    <p key={at} className={className}>
      {line}
    </p>
  ));
}

/** One file's verdict, and all that can be done about it. */
export function FileCard({ file }: { file: JudgedFile }) {
  const { id, verdict } = file;
  const { read, status, understood, sheets, holds, waived } = verdict;
  const name = nameOf(file);
  return (
    <Panel aria-label={name} className="space-y-3 text-sm wrap-anywhere">
      <div className="flex items-start gap-2">
        <div className="min-w-0 flex-1">
          <h2 className="text-base font-bold">{name}</h2>
          <p role="status">
            <Badge color={STATUS[status].color}>{STATUS[status].name}</Badge>
          </p>
        </div>
        <IconButton icon={X} label={`Leave out ${name}`} className="-m-2" onClick={() => leaveOut(id)} />
      </div>
      {read.refusal && (
        <Notice
          kind="error"
          title={read.refusal}
          // The reader may only have failed to load.
          onRetry={file.bytes && (() => answer(id, file.answers))}
        />
      )}
      {status === "held" && (
        <Notice
          kind="warning"
          title="This looks like a slip"
          actions={
            <>
              <Button variant="primary" onClick={() => leaveOut(id)}>
                Leave it out
              </Button>
              <Button onClick={() => takeAnyway(file)}>Take it anyway</Button>
            </>
          }
        >
          <Lines lines={holds.map(({ why }) => why)} />
        </Notice>
      )}
      <Lines lines={waived.map(({ why }) => `Taken anyway. ${why}`)} className="text-highlight" />
      {sheets.length === 0 && <Lines lines={understood} />}
      {sheets.map((sheet) => (
        <SheetChanges key={`${sheet.term} ${sheet.id}`} sheet={sheet} namesTab={sheets.length > 1} />
      ))}
      <Lines lines={effectsOf(verdict)} className="text-muted" />
      {read.hadContacts && !read.refusal && (
        <p className="text-muted">Its phone numbers and e-mail addresses are left out.</p>
      )}
      <Questions key={JSON.stringify(file.answers)} file={file} />
      {read.notes.length > 0 && (
        <Disclosure title={`${countOf(read.notes.length, "thing")} to check`} open={read.notes.length <= 2}>
          <Lines lines={read.notes} className="text-muted" />
        </Disclosure>
      )}
    </Panel>
  );
}
