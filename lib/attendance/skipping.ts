// "Can I skip Friday and Saturday?" Yes only if no subject that loses a class is then under the threshold.
import { countOf } from "@/lib/common/words";
import { contains, type DateRange } from "@/lib/model/date";
import { formatWholePercent, meets, outlookOf, withUnmarkedAttended } from "./outlook";
import { classesToReach, openQuestion } from "./standing";
import type { Count, Subject } from "./subjects";

/** What skipping does to one subject. */
export interface Loss {
  subject: Subject;
  missed: number;
  /** Its lowest, on the evening of a skipped day. Unmarked classes count as attended in a danger, else as missed. */
  lowest: Count;
  /** The classes to attend in a row after the last skipped one. Null where the term has too few. */
  toRecover: number | null;
}

export interface Verdict {
  answer: "yes" | "no" | "unknown";
  /** Why, in a few words: "EVS would fall to 63%". */
  reason: string;
  /** The worst first. */
  inDanger: Loss[];
  /** The subjects whose answer waits for the student, and what for. */
  unknown: { subject: Subject; needs: string }[];
  safe: Loss[];
}

const share = ({ attended, held }: Count) => attended / held;

function lossOf(subject: Subject, threshold: number, skip: readonly DateRange[]): Loss | null {
  const missed = subject.remaining.filter(({ date }) => skip.some((range) => contains(range, date)));
  const last = missed.at(-1);
  if (!last) return null;
  const evenings = missed.map(({ date }) => outlookOf(subject, threshold, { skip, until: date }).best);
  const later = subject.remaining.filter(({ date }) => date > last.date);
  return {
    subject,
    missed: missed.length,
    lowest: evenings.reduce((low, each) => (share(each) < share(low) ? each : low)),
    toRecover: classesToReach(evenings.at(-1)!, later, threshold),
  };
}

function reasonAgainst([worst, ...others]: Loss[], threshold: number): string {
  const { subject, lowest } = worst!;
  const rest = others.length > 1 ? `${others.length} more` : others[0]?.subject.shortName;
  if (rest) return `${subject.shortName} and ${rest} would be under ${threshold}%`;
  const fall = `${subject.shortName} would ${share(lowest) < share(subject) ? "fall to" : "be at"}`;
  return `${fall} ${formatWholePercent(lowest)}${subject.unmarked.length > 0 ? " or less" : ""}`;
}

/** Every class outside `skip` is taken to be attended. */
export function verdictOf(
  subjects: readonly Subject[],
  threshold: number,
  skip: readonly DateRange[],
): Verdict {
  const found: Pick<Verdict, "inDanger" | "unknown" | "safe"> = { inDanger: [], unknown: [], safe: [] };
  for (const subject of subjects) {
    const atWorst = lossOf(subject, threshold, skip);
    const atBest = lossOf(withUnmarkedAttended(subject), threshold, skip);
    const mayMeet = subject.perhaps.some(({ date }) => skip.some((range) => contains(range, date)));
    const question = (atBest || mayMeet) && openQuestion(subject);
    if (question) found.unknown.push({ subject, needs: question });
    else if (!atWorst || !atBest) continue;
    else if (meets(atWorst.lowest, threshold)) found.safe.push(atWorst);
    else if (!meets(atBest.lowest, threshold)) found.inDanger.push({ ...atBest, subject });
    else
      found.unknown.push({ subject, needs: `Mark ${countOf(subject.unmarked.length, "class", "classes")}` });
  }
  const { inDanger, unknown, safe } = found;
  for (const losses of [inDanger, safe]) losses.sort((a, b) => share(a.lowest) - share(b.lowest));

  if (inDanger.length > 0) return { ...found, answer: "no", reason: reasonAgainst(inDanger, threshold) };
  if (unknown[0]) {
    const { subject } = unknown[0];
    const lack = openQuestion(subject) ? "needs an answer from you" : "has unmarked classes";
    return { ...found, answer: "unknown", reason: `${subject.shortName} ${lack}` };
  }
  if (safe.length === 0) return { ...found, answer: "yes", reason: "You have no classes then" };
  const isAssumed = safe.some(({ subject }) => subject.assumed.length > 0);
  const reason = `Nothing falls under ${threshold}%${isAssumed ? " (assumed)" : ""}`;
  return { ...found, answer: "yes", reason };
}

/** The dates that still have a class to come, the nearest first. */
export function daysToCome(subjects: readonly Subject[]): string[] {
  const lessons = subjects.flatMap(({ remaining, perhaps }) => [...remaining, ...perhaps]);
  return [...new Set(lessons.map(({ date }) => date))].sort();
}
