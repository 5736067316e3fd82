import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, TextField } from "@/components/ui/field";
import { assumesPresent, withAssumed } from "@/lib/attendance/assumed";
import { parseIfValid } from "@/lib/common/format";
import { countOf } from "@/lib/common/words";
import { thresholdSchema } from "@/lib/model/attendance";
import { changeSettings } from "@/lib/student/tab/dispatch";
import { changeRules, type AttendanceDialogProps, type TermAttendance } from "./use-attendance";

export const turnOff = () => changeSettings({ attendance: false });

/** The switch holds from now. Changing the past takes a tap of its own. */
function Assuming({ attendance: { now, rules, subjects, lessons } }: { attendance: TermAttendance }) {
  const present = assumesPresent(rules);
  const countedOtherwise = subjects.flatMap(({ unmarked, assumed }) => (present ? unmarked : assumed));
  const earlier = countOf(countedOtherwise.length, "earlier class", "earlier classes");

  function changePast(): void {
    const termStart = { date: lessons[0]!.date, time: "" };
    const label = present ? `Assumed present in ${earlier}` : `Stopped assuming ${earlier}`;
    changeRules((old) => withAssumed(old, present, termStart), label);
  }

  return (
    <div>
      <Checkbox checked={present} onChange={() => changeRules((old) => withAssumed(old, !present, now))}>
        Present unless I say otherwise
      </Checkbox>
      {countedOtherwise.length > 0 && (
        <Button className="mb-1 w-full" onClick={changePast}>
          {present ? `Assume it for ${earlier} too` : `Stop assuming it for ${earlier} too`}
        </Button>
      )}
    </div>
  );
}

export function RulesDialog({ attendance, onClose }: AttendanceDialogProps) {
  const { threshold, tutorialsApart, labsByHour } = attendance.rules;
  /** What is in the field while it is no threshold. */
  const [slip, setSlip] = useState<string | null>(null);

  function type(typed: string): void {
    const valid = parseIfValid(thresholdSchema, Number(typed));
    setSlip(valid ? null : typed);
    if (valid) changeRules(() => ({ threshold: valid }));
  }

  return (
    <Dialog title="Goal and counting" onClose={onClose}>
      <div className="space-y-1.5">
        <TextField
          label="Goal, in percent"
          inputMode="numeric"
          value={slip ?? threshold}
          error={slip !== null ? `Type a number from 1 to 100. It is still ${threshold}%.` : null}
          onText={type}
        />
        <p className="text-muted text-sm">75% is not an official figure. Ask your department for yours.</p>
      </div>
      <div>
        <Assuming attendance={attendance} />
        <Checkbox
          checked={tutorialsApart}
          onChange={() => changeRules(() => ({ tutorialsApart: !tutorialsApart }))}
        >
          Count tutorials separately
        </Checkbox>
        {tutorialsApart && attendance.subjects.some(({ types }) => types.length > 1) && (
          <p className="text-muted text-sm">They stay together where you gave one portal figure for both.</p>
        )}
        <Checkbox checked={labsByHour} onChange={() => changeRules(() => ({ labsByHour: !labsByHour }))}>
          Count a two-hour lab as two classes
        </Checkbox>
      </div>
      <p className="text-muted text-sm">
        If the portal disagrees, trust the portal. Your marks stay on this device and in your backups, even
        with attendance off.
      </p>
      <Button onClick={turnOff}>Turn attendance off</Button>
    </Dialog>
  );
}
