import { readFileSync } from "node:fs";
import { applyEdits } from "@/lib/schedule/edits/apply-edits";
import { usualWeek } from "@/lib/schedule/week/entries";

/** What a release wrote. Never change a sample: a new version of a format gets a new file. */
export const SAMPLES = "tests/unit/released/samples";
export const sampleText = (path) => readFileSync(`${SAMPLES}/${path}`, "utf8");
export const sampleJson = (path) => JSON.parse(sampleText(path));

/** The edited week that the samples of storage, backups and links hold. */
export const RELEASED_WEEK = [
  "Monday 12:00 Probability G2",
  "Monday 17:00 Chess, शतरंज 🎉 null",
  "Wednesday 09:00 Algorithms G9 Quiz",
  "Saturday 09:00 Probability G8",
];

export const describeWeek = ({ base, edits }) =>
  usualWeek(applyEdits(base.week.classes, edits).entries).map(({ day, start, name, room, note }) =>
    `${day} ${start} ${name} ${room} ${note}`.trim(),
  );
