import clsx from "clsx";
import { useState } from "react";
import { WhichWeek } from "@/components/entry/which-week";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import {
  describeOutlook,
  formatPercent,
  meets,
  nameOfTypes,
  nextCheckpoints,
  outlookOf,
  withUnmarkedAttended,
} from "@/lib/attendance/outlook";
import { adviceOf } from "@/lib/attendance/standing";
import { sumOf, weightOf, type Subject } from "@/lib/attendance/subjects";
import { formatDate } from "@/lib/model/date";
import { FigureDialog } from "./figure-dialog";
import type { AttendanceDialogProps, TermAttendance } from "./use-attendance";

function Forecasts({
  subject,
  attendance: { now, dates, rules },
}: {
  subject: Subject;
  attendance: TermAttendance;
}) {
  const { unmarked, remaining, held, undecided, weeksInDoubt } = subject;
  const { threshold } = rules;
  if (undecided) {
    return (
      <AppLink to="/" className={buttonClass("primary")}>
        Choose your group
      </AppLink>
    );
  }
  if (weeksInDoubt) return <WhichWeek />;
  if (remaining.length === 0 || (held === 0 && unmarked.length > 0)) return null;
  const remark = remaining.find((lesson) => lesson.remark)?.remark;
  const checkpoints = nextCheckpoints(dates, now.date);
  const lastClass = remaining.at(-1)!.date;
  // The debar list is often on the last day, and would say the same twice.
  const days = checkpoints.some(({ date }) => date >= lastClass)
    ? checkpoints
    : [...checkpoints, { name: "Last class", date: lastClass }];
  return (
    <section className="space-y-1.5 text-sm">
      <h3 className="text-base font-bold">Looking ahead</h3>
      <dl className="space-y-1.5">
        {days.map(({ name, date }) => {
          const then = outlookOf(subject, threshold, { until: date });
          return (
            <div key={name}>
              <dt className="font-semibold">
                {name}, {formatDate(date, "short")}
              </dt>
              <dd className={then.canMiss === null ? "text-danger" : "text-muted"}>
                {describeOutlook(then, threshold)}.
                {then.left > 0 && then.canMiss !== null && ` ${formatPercent(then.best)} if you miss none.`}
              </dd>
            </div>
          );
        })}
      </dl>
      {unmarked.length > 0 && (
        <p className="text-muted">
          Unmarked classes count as missed here. If you were there:{" "}
          {describeOutlook(outlookOf(withUnmarkedAttended(subject), threshold), threshold).toLowerCase()}.
        </p>
      )}
      {remark && (
        <p className="text-muted">
          The timetable says “{remark}”, but every week is counted. Cancel the days it isn&apos;t held.
        </p>
      )}
    </section>
  );
}

/** Where each class of the count comes from. */
function Sources({ subject: { attended, held, figures, assumed, unmarked } }: { subject: Subject }) {
  const [portal, taken] = [sumOf(figures), weightOf(assumed)];
  const marked = { attended: attended - portal.attended - taken, held: held - portal.held - taken };
  const lines = [
    ...figures.map((figure) => [
      `Portal${figure.estimated ? " (estimated from its percentage)" : ""}, to ${formatDate(figure.date, "short")}`,
      `${figure.attended} of ${figure.held}`,
    ]),
    ...(marked.held > 0 ? [["You marked", `${marked.attended} of ${marked.held}`]] : []),
    ...(taken > 0 ? [["Assumed present", `${taken} of ${taken}`]] : []),
    ...(unmarked.length > 0 ? [["Unmarked, so left out", String(unmarked.length)]] : []),
  ];
  if (lines.length === 0) return null;
  return (
    <section className="space-y-1.5 text-sm">
      <h3 className="text-base font-bold">So far</h3>
      <dl className="space-y-1">
        {lines.map(([source, count], at) => (
          <div key={at} className="flex justify-between gap-3">
            <dt className="text-muted">{source}</dt>{" "}
            <dd className="shrink-0 font-semibold tabular-nums">{count}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

interface SubjectDialogProps extends AttendanceDialogProps {
  subject: Subject;
  onMark: () => void;
}

export function SubjectDialog({ subject, attendance, onMark, onClose }: SubjectDialogProps) {
  const [typing, setTyping] = useState(false);
  const { threshold, labsByHour } = attendance.rules;
  const { name, types, attended, held, figures } = subject;
  return (
    <Dialog title={name} onClose={onClose}>
      <div>
        <p className="flex flex-wrap items-baseline gap-x-3">
          {held > 0 && (
            <span
              className={clsx(
                "text-4xl font-extrabold tabular-nums",
                !meets(subject, threshold) && "text-danger",
              )}
            >
              {formatPercent(subject)}
            </span>
          )}{" "}
          <span className="text-muted text-sm">
            {held > 0 && `${attended} of ${held} `}
            {held > 0 && labsByHour && types[0] === "P" ? "lab hours" : nameOfTypes(types).toLowerCase()}
          </span>
        </p>
        <p className="mt-1 font-semibold">{adviceOf(subject, threshold).long}</p>
      </div>
      <Forecasts subject={subject} attendance={attendance} />
      <Sources subject={subject} />
      {subject.unmarked.length > 0 && (
        <Button className="w-full" aria-haspopup="dialog" onClick={onMark}>
          Mark classes
        </Button>
      )}
      <Button className="w-full" aria-haspopup="dialog" onClick={() => setTyping(true)}>
        {figures.length > 0 ? "Correct the portal's figure" : "Type the portal's figure"}
      </Button>
      {typing && <FigureDialog subject={subject} attendance={attendance} onClose={() => setTyping(false)} />}
    </Dialog>
  );
}
