// What a subject's row says: where it stands now, and what to do about the next classes.
import { countOf } from "@/lib/common/words";
import { meets, percentOf } from "./outlook";
import { weightOf, type Count, type Subject, type WeighedLesson } from "./subjects";

/** How many of `coming` must be attended in a row to reach the threshold. Null where all of them are too few. */
export function classesToReach(
  { attended, held }: Count,
  coming: readonly WeighedLesson[],
  threshold: number,
): number | null {
  for (let count = 0; count <= coming.length; count++) {
    const gained = weightOf(coming.slice(0, count));
    if (meets({ attended: attended + gained, held: held + gained }, threshold)) return count;
  }
  return null;
}

/** How many of `coming` can be missed without once going under the threshold, even if they are the longest. */
function classesToSpare(
  { attended, held }: Count,
  coming: readonly WeighedLesson[],
  threshold: number,
): number {
  const longestFirst = coming.map(({ weight }) => weight).sort((a, b) => b - a);
  return longestFirst.filter((weight) => meets({ attended, held: (held += weight) }, threshold)).length;
}

export interface Advice {
  /** "Can miss 4". */
  short: string;
  /** The same as a sentence, with its reason. */
  long: string;
}

/** What the student must say before the classes to come are known. */
export function openQuestion({ undecided, weeksInDoubt }: Subject): string | null {
  if (undecided) return "Choose your group";
  return weeksInDoubt ? "Odd or even week?" : null;
}

export function adviceOf(subject: Subject, threshold: number): Advice {
  const { attended, held, unmarked, remaining } = subject;
  const goal = `${threshold}%`;
  const question = openQuestion(subject);
  if (question) return { short: question, long: "Answer this to see how many you can miss." };

  const atWorst = { attended, held: held + weightOf(unmarked) };
  const spare = classesToSpare(atWorst, remaining, threshold);
  if (spare > 0) {
    const long = `You can miss ${countOf(spare, "class", "classes")} in a row and still have ${goal}.`;
    return { short: `Can miss ${spare}`, long };
  }
  // "Attend the next 9" beside 100% would be nonsense, and would rest only on what is not marked.
  if (unmarked.length > 0) {
    const short = `Mark ${countOf(unmarked.length, "class", "classes")}`;
    return { short, long: `${short}, or copy the portal's figures, to see how many you can miss.` };
  }
  if (remaining.length === 0) return { short: "No classes left", long: "No classes are left." };
  if (held === 0) return { short: "No classes yet", long: "No class has been held yet." };

  const needed = classesToReach(subject, remaining, threshold);
  if (needed === null)
    return { short: `Can't reach ${goal}`, long: `Even if you attend all the rest, you stay under ${goal}.` };
  if (needed === 0)
    return { short: "Don't miss the next", long: `One missed class can take you under ${goal}.` };
  const long = `Attend the next ${countOf(needed, "class", "classes")} to get back to ${goal}.`;
  return { short: `Attend the next ${needed}`, long };
}

/** The word beside a percentage that is more than a count of facts. */
export function caveatOf({ assumed, figures }: Subject): string | null {
  if (assumed.length > 0) return "assumed";
  return figures.some(({ estimated }) => estimated) ? "estimated" : null;
}

/** By percentage. Of two at 100%, the one with fewer classes has less to spare. One with no percentage comes last. */
export function worstFirst(subjects: readonly Subject[]): Subject[] {
  const rank = (subject: Subject) => percentOf(subject) ?? 101;
  return [...subjects].sort((a, b) => rank(a) - rank(b) || a.held - b.held);
}
