import { Pencil } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { Choices } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useDates, useSession, useSettings, useWeek } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import { fitsSheet, type Exam, type TermNotice } from "@/lib/model/dates";
import { describeLink, termName } from "@/lib/model/link";
import { formatSpan, formatTime } from "@/lib/model/time";
import type { NoticesFile } from "@/lib/reading/documents/dates/notices";
import type { DatesFile, DatesOfTerm } from "@/lib/reading/documents/read-dates-file";
import { withExamsFile } from "@/lib/schedule/calendar/change-exams";
import { farFromTerm } from "@/lib/schedule/calendar/check-dates";
import { formatDate, formatDateRange, halfYearOf } from "@/lib/model/date";
import { countExamChanges, type ExamChanges } from "@/lib/schedule/calendar/merge-exams";
import { mergeNotices } from "@/lib/schedule/calendar/merge-notices";
import { changesOver } from "@/lib/schedule/calendar/own-dates";
import { describeNotice, periodOfNotice } from "@/lib/schedule/calendar/term-dates";
import { termWorkOf } from "@/lib/student/session/changes";
import { changeDates } from "@/lib/student/tab/dispatch";
import { DatesForm } from "./dates-form";
import { PeriodList } from "./period-list";

/** One student's papers are shown at once; a whole institute's stay folded. */
const FEW_EXAMS = 20;

/** The papers that were read, by sitting, and what saving them would change. */
function UnderstoodExams({ exams, changes }: { exams: Exam[]; changes: ExamChanges }) {
  const { clock } = useSettings();
  const sittingOf = ({ date, start, end }: Exam): string =>
    `${formatDate(date, "weekday")} · ${end ? formatSpan({ start, end }, clock) : formatTime(start, clock)}`;
  const counts = Object.entries({
    new: changes.added,
    changed: changes.replaced,
    "already known": changes.unchanged,
  }).flatMap(([what, count]) => (count > 0 ? `${count} ${what}` : []));
  return (
    <Disclosure open={exams.length <= FEW_EXAMS} title={`Papers: ${counts.join(", ")}`}>
      {[...groupBy(exams, sittingOf)].map(([sitting, papers]) => (
        <div key={sitting}>
          <h3 className="text-muted font-semibold">{sitting}</h3>
          <ul>
            {papers.map(({ code, name }, index) => (
              <li key={index} className="wrap-anywhere">
                <span className="font-semibold">{name}</span>{" "}
                {code !== name && <span className="text-muted">{code}</span>}
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Disclosure>
  );
}

interface UnderstoodTermProps extends Omit<DatesOfTerm, "term"> {
  changes: ExamChanges;
}

/** What was read of one term, for the student to check. */
function UnderstoodTerm({ dates, exams, changes }: UnderstoodTermProps) {
  const [first, last] = [exams[0], exams.at(-1)];
  const facts = [
    ["Classes", dates && formatDateRange({ from: dates.firstDay, to: dates.lastDay })],
    ["First-years start", dates?.firstYearsFirstDay && formatDate(dates.firstYearsFirstDay)],
    [countOf(exams.length, "exam"), first && last && formatDateRange({ from: first.date, to: last.date })],
  ].filter(([, value]) => value);
  return (
    <>
      <dl className="flex flex-wrap gap-2">
        {facts.map(([name, value]) => (
          <div key={name} className="bg-raised grow rounded-2xl px-4 py-3">
            <dt className="text-muted text-sm">{name}</dt>
            <dd className="text-lg font-bold">{value}</dd>
          </div>
        ))}
      </dl>
      {exams.length > 0 && <UnderstoodExams exams={exams} changes={changes} />}
      {dates && (
        <>
          <Disclosure open title={`${countOf(dates.closures.length, "date")} without classes`}>
            <PeriodList periods={dates.closures} />
          </Disclosure>
          <Disclosure title={`${countOf(dates.events.length, "other date")}, when classes go on`}>
            <PeriodList periods={dates.events.map((event) => ({ ...event, kind: "event" }))} />
          </Disclosure>
        </>
      )}
    </>
  );
}

interface DroppedDatesDialogProps {
  file: DatesFile;
  onClose: () => void;
  onSaved?: () => void;
}

/** Shows what was read from a calendar or an exam schedule. Nothing is kept until the student agrees. */
function DroppedDatesDialog({ file, onClose, onSaved }: DroppedDatesDialogProps) {
  const { base, owner } = useWeek();
  const { term: mine, exams: knownExams, termDates, published } = useDates();
  const ownDates = useSession((session) => termWorkOf(session, owner)?.dates);
  const [terms, setTerms] = useState(file.terms);
  const [chosen, setChosen] = useState(mine);
  const [correcting, setCorrecting] = useState(false);
  const shown = terms.find(({ term }) => term === chosen) ?? terms.at(-1)!;
  const missesMyWeek = base !== null && !terms.some(({ term }) => term === mine);
  const otherAudience = base && !fitsSheet(file.audience, base.link) ? file.audience : undefined;

  /** The arguments with which a term's papers join the ones that are known. */
  function merging({ term: id, dates, exams }: DatesOfTerm): Parameters<typeof countExamChanges> {
    const known =
      id === mine ? { exams: knownExams, dates: termDates } : ownDates?.find((own) => own.id === id);
    return [known?.exams ?? [], exams, dates ?? known?.dates];
  }

  function save(all: DatesOfTerm[]): void {
    const changes = all.map((term) => {
      const { term: id, dates, exams } = term;
      const listed = id === mine ? { dates: base?.dates, exams: published.value?.exams } : {};
      const own = ownDates?.find((each) => each.id === id)?.exams ?? [];
      return {
        id,
        ...(dates && changesOver(listed.dates ?? null, dates)),
        ...(exams.length > 0 && {
          exams: withExamsFile(own, exams, listed.exams ?? [], merging(term)[2] ?? null),
        }),
      };
    });
    changeDates(owner, `Saved the ${shown.dates ? "dates" : "exams"}`, changes);
    onClose();
    onSaved?.();
  }

  if (correcting) {
    return (
      <Dialog key="form" title={`Correct ${termName(shown.term)}`} wide onClose={() => setCorrecting(false)}>
        <DatesForm
          initial={shown.dates}
          onSave={(dates) => {
            setTerms(terms.map((term) => (term === shown ? { ...term, dates } : term)));
            setCorrecting(false);
          }}
        />
      </Dialog>
    );
  }
  return (
    <Dialog title={shown.dates ? "Are these dates right?" : "Add these exams?"} onClose={onClose}>
      <Choices
        label="Term"
        options={terms.map(({ term }) => term)}
        value={shown.term}
        nameOf={termName}
        onChange={setChosen}
      />
      {base && otherAudience && (
        <Notice kind="warning" title={`This calendar is for ${otherAudience.label}`}>
          Yours is {describeLink({ ...base.link, batch: null }) || "not known"}. Save only if the dates are
          the same.
        </Notice>
      )}
      {missesMyWeek && (
        <Notice
          kind="warning"
          title={`These dates are for ${termName(shown.term)}${mine && `, not ${termName(mine)}`}`}
          actions={
            <Button onClick={() => save([...terms, { ...shown, term: mine }])}>
              Use them for my week anyway
            </Button>
          }
        >
          They will show once you switch to that term.
        </Notice>
      )}
      {file.notes.length > 0 && (
        <Disclosure open title={`${countOf(file.notes.length, "thing")} to check`}>
          {file.notes.map((note, index) => (
            <p key={index} className="wrap-anywhere">
              {note}
            </p>
          ))}
        </Disclosure>
      )}
      <UnderstoodTerm dates={shown.dates} exams={shown.exams} changes={countExamChanges(...merging(shown))} />
      <div className="bg-surface sticky -bottom-5 -mb-5 flex flex-wrap gap-2 pt-2 pb-5">
        {shown.dates && (
          <Button icon={Pencil} onClick={() => setCorrecting(true)}>
            Correct
          </Button>
        )}
        <Button variant="primary" className="flex-1" onClick={() => save(terms)}>
          {terms.length > 1 ? `Save ${terms.length} terms` : "Save"}
        </Button>
      </div>
    </Dialog>
  );
}

/** Shows what was read from a table of notices. Nothing is kept until the student agrees. */
function DroppedNoticesDialog({ file, onClose }: { file: NoticesFile; onClose: () => void }) {
  const { base, owner } = useWeek();
  const { dates, term } = useDates();
  const own = useSession((session) => termWorkOf(session, owner)?.dates);
  const termOf = ({ from }: TermNotice) =>
    base && !farFromTerm(from, dates, term) ? term : halfYearOf(from).term;
  const terms = [...groupBy(file.notices, termOf)].map(([id, added]) => ({
    id,
    ...mergeNotices(own?.find((each) => each.id === id)?.notices ?? [], added),
  }));
  const doubtAbout = (notice: TermNotice) => {
    if (!base) return [];
    if (termOf(notice) !== term)
      return `${describeNotice(notice)}: this is in ${termName(termOf(notice))}. Check its year.`;
    return fitsSheet(notice.audience, base.link) ? [] : `${describeNotice(notice)}: this isn't for you.`;
  };
  const toCheck = [
    ...file.notes,
    ...file.notices.flatMap(doubtAbout),
    ...terms.flatMap(({ replaced }) => replaced.map((old) => `It replaces your ${describeNotice(old)}.`)),
  ];

  function save(): void {
    const label = `Added ${countOf(file.notices.length, "notice")}`;
    changeDates(
      owner,
      label,
      terms.map(({ id, notices }) => ({ id, notices })),
    );
    onClose();
  }

  const isEmpty = file.notices.length === 0;
  return (
    <Dialog title={isEmpty ? "No notices in this file" : "Add these notices?"} onClose={onClose}>
      {toCheck.length > 0 && (
        <Notice kind="warning" title={`${countOf(toCheck.length, "thing")} to check`}>
          {toCheck.map((text, at) => (
            <p key={at}>{text}</p>
          ))}
        </Notice>
      )}
      <PeriodList periods={file.notices.map(periodOfNotice)} />
      <Button variant="primary" className="w-full" onClick={isEmpty ? onClose : save}>
        {isEmpty ? "OK" : "Save"}
      </Button>
    </Dialog>
  );
}

interface DroppedDialogProps extends Omit<DroppedDatesDialogProps, "file"> {
  file: DatesFile | NoticesFile;
}

export default function DroppedDialog({ file, onClose, onSaved }: DroppedDialogProps) {
  if ("notices" in file) return <DroppedNoticesDialog file={file} onClose={onClose} />;
  return <DroppedDatesDialog file={file} onClose={onClose} onSaved={onSaved} />;
}
