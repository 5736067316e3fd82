import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, TextField } from "@/components/ui/field";
import { Panel } from "@/components/ui/panel";
import { useSession } from "@/context/use-readable";
import { parseIfValid } from "@/lib/common/format";
import { thresholdSchema, type Rules } from "@/lib/model/attendance";
import { changeAttendance, changeSettings } from "@/lib/student/tab/actions";

const changeRules = (change: Partial<Rules>) =>
  changeAttendance(
    "Changed how attendance is counted",
    ({ rules }) => ({ rules: { ...rules, ...change } }),
    true,
  );

const thresholdOf = (typed: string) => parseIfValid(thresholdSchema, Number(typed));

export function AttendanceRules() {
  const { threshold, tutorialsApart, labsByHour } = useSession(({ attendance }) => attendance.rules);
  /** What is in the field while it is no threshold. */
  const [slip, setSlip] = useState<string | null>(null);

  function type(typed: string): void {
    const valid = thresholdOf(typed);
    setSlip(valid ? null : typed);
    if (valid) changeRules({ threshold: valid });
  }

  return (
    <Panel title="How it is counted" className="space-y-2 text-sm">
      <TextField
        label="Threshold, in percent"
        inputMode="numeric"
        className="max-w-56"
        value={slip ?? threshold}
        error={slip !== null ? `Type a whole number from 1 to 100. It is still ${threshold}%.` : null}
        onChange={({ target }) => type(target.value)}
      />
      <p className="text-muted">
        We found no official figure: 75% is only a default. Ask your department, and trust the portal over
        this page. Percentages are rounded down.
      </p>
      <Checkbox
        checked={tutorialsApart}
        onChange={({ target }) => changeRules({ tutorialsApart: target.checked })}
      >
        Count tutorials apart from lectures, where no portal figure joins them
      </Checkbox>
      <Checkbox checked={labsByHour} onChange={({ target }) => changeRules({ labsByHour: target.checked })}>
        Count a lab once for each hour, not for each session
      </Checkbox>
      <Button onClick={() => changeSettings({ attendance: false })}>Turn attendance off</Button>
      <p className="text-muted">Your marks stay on this device and in its backups. No link holds them.</p>
    </Panel>
  );
}
