import clsx from "clsx";
import { useState } from "react";
import { WhichWeek } from "@/components/entry/which-week";
import { AppLink } from "@/components/ui/app-link";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/page";
import {
  describeOutlook,
  formatPercent,
  meets,
  nameOfTypes,
  outlookOf,
  withUnmarkedAttended,
  type Checkpoint,
} from "@/lib/attendance/outlook";
import type { Subject } from "@/lib/attendance/subjects";
import { formatDate } from "@/lib/schedule/calendar/date";
import { FigureDialog } from "./figure-dialog";
import type { TermAttendance } from "./use-attendance";

interface ForecastProps {
  subject: Subject;
  threshold: number;
  checkpoints: Checkpoint[];
}

function Forecast({ subject, threshold, checkpoints }: ForecastProps) {
  const { unmarked, remaining, held, undecided } = subject;
  if (undecided) {
    return (
      <p>
        <AppLink to="/" className="text-accent font-semibold underline">
          Choose your group
        </AppLink>{" "}
        to see how many you can miss.
      </p>
    );
  }
  if (subject.weeksInDoubt) return <WhichWeek />;
  if (held === 0 && unmarked.length > 0)
    return <p>Type the portal&apos;s figure, or mark the past classes, to see how many you can miss.</p>;
  const outlook = outlookOf(subject, threshold);
  const remark = remaining.find((lesson) => lesson.remark)?.remark;
  return (
    <>
      <p className={clsx("text-base font-semibold", outlook.canMiss === null && "text-danger")}>
        {describeOutlook(outlook, threshold)}
      </p>
      {unmarked.length > 0 && (
        <p className="text-muted">
          That counts the unmarked as missed. If you were there:{" "}
          {describeOutlook(outlookOf(withUnmarkedAttended(subject), threshold), threshold).toLowerCase()}.
        </p>
      )}
      {remark && (
        <p className="text-muted">
          The sheet says “{remark}”, and every week is counted. Cancel the dates on which it is not held.
        </p>
      )}
      <dl className="space-y-1.5 empty:hidden">
        {checkpoints.map(({ name, date }) => {
          const then = outlookOf(subject, threshold, { until: date });
          return (
            <div key={name}>
              <dt className="font-semibold">
                {name}, {formatDate(date, "short")}
              </dt>
              <dd className={then.canMiss === null ? "text-danger" : "text-muted"}>
                {then.left > 0 && then.canMiss !== null && `${formatPercent(then.best)} if you miss none. `}
                {describeOutlook(then, threshold)}
              </dd>
            </div>
          );
        })}
      </dl>
    </>
  );
}

interface SubjectCardProps {
  subject: Subject;
  checkpoints: Checkpoint[];
  attendance: TermAttendance;
}

export function SubjectCard({ subject, checkpoints, attendance }: SubjectCardProps) {
  const [typing, setTyping] = useState(false);
  const { threshold, labsByHour } = attendance.rules;
  const { name, types, attended, held, unmarked, figures } = subject;
  const kind = nameOfTypes(types);
  return (
    <Panel aria-label={`${name}, ${kind.toLowerCase()}`} className="flex flex-col gap-2 text-sm">
      <div className="flex items-start justify-between gap-3">
        <div className="min-w-0">
          <h3 className="text-base leading-snug font-bold wrap-anywhere">{name}</h3>
          <p className="text-muted">
            {kind}
            {held > 0 && ` · ${attended} of ${held}${labsByHour && types[0] === "P" ? " hours" : ""}`}{" "}
            {unmarked.length > 0 && <Badge>{unmarked.length} unmarked</Badge>}
          </p>
        </div>
        <p
          className={clsx(
            "text-2xl font-extrabold tabular-nums",
            !meets(subject, threshold) && "text-danger",
          )}
        >
          {formatPercent(subject)}
        </p>
      </div>
      <Forecast subject={subject} threshold={threshold} checkpoints={checkpoints} />
      <Button className="mt-auto" aria-haspopup="dialog" onClick={() => setTyping(true)}>
        {figures.length > 0
          ? `Portal: ${figures.map((each) => `${each.attended} of ${each.held} on ${formatDate(each.date, "short")}`).join(", ")}`
          : "Type the portal's figure"}
      </Button>
      {typing && <FigureDialog subject={subject} attendance={attendance} onClose={() => setTyping(false)} />}
    </Panel>
  );
}
