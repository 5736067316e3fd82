// Reads a message from the class's chat as proposals. It asks where a careful classmate would have to.
//
//   text → sentences → marks for subjects, rooms, times and dates → statements, each with an intent → proposals
import type { Moment } from "@/lib/model/date";
import { isWeeklyClass } from "@/lib/schedule/calendar/expand";
import type { ClassEntry } from "@/lib/schedule/edits/editor-values";
import type { MyTerm } from "../additions";
import type { Proposal } from "../proposal";
import type { Reader } from "./audience";
import { cancellations } from "./cancellations";
import { has, Marks, SUBJECT } from "./marks";
import { moves } from "./moves";
import { holidays, sittings, swappedDays, tasks } from "./new-things";
import { sentencesOf } from "./sentences";
import { statementsOf } from "./statements";
import type { Case } from "./which-class";

export const LONGEST_MESSAGE = 3_000;

export interface Reading {
  proposals: Proposal[];
  /** What was understood and needs no change, or is not for me. */
  remarks: string[];
}

function proposalsOf(one: Case): Proposal[] {
  switch (one.intent) {
    case "stays":
      return [];
    case "cancel":
      return cancellations(one);
    case "holiday":
      return holidays(one);
    case "follows":
      return swappedDays(one);
    case "move":
    case "held":
      return moves(one);
    case "task":
      return tasks(one);
    default:
      return sittings(one, one.intent);
  }
}

/** Throws, with a message for the student, on one that is too long. */
export function readMessage(message: string, term: MyTerm, reader: Reader, now: Moment): Reading {
  if (message.length > LONGEST_MESSAGE)
    throw new Error(
      `This is over ${LONGEST_MESSAGE.toLocaleString("en-IN")} characters. Paste only the lines that change something.`,
    );
  const marks = new Marks();
  const classes = term.entries.filter(
    (entry): entry is ClassEntry => isWeeklyClass(entry) && (entry.until ?? now.date) >= now.date,
  );
  const { statements, notForMe } = statementsOf(sentencesOf(message, now), marks, { ...reader, classes });
  const remarks = notForMe.map((said) => `Not for your batch: “${said}”`);
  // A whole year's date sheet has more papers of others than of mine: too many to ask about.
  const papers = statements.filter(({ intent, text }) => intent === "exam" && has(SUBJECT, text));
  const unknown = papers.filter(({ text }) => marks.values("subject", text).flat().length === 0);
  const others = unknown.length < papers.length ? unknown : [];
  if (others.length > 0)
    remarks.push(`Not found among your subjects: ${others.map(({ said }) => `“${said[0]}”`).join(", ")}`);
  const proposals = statements.flatMap((statement) => {
    if (others.includes(statement)) return [];
    const said = [...new Set(statement.said)].join(" ");
    return proposalsOf({ ...statement, marks, term, remarks }).map((proposal) => ({ ...proposal, said }));
  });
  // A student who sees three changes would not notice that the fourth is missing.
  const subjectsOf = ({ held, like, choices = [] }: Proposal) =>
    (held ?? like) ? [held ?? like!] : choices.slice(0, 1);
  const changed = proposals.flatMap(subjectsOf).map(({ origin }) => origin.subjectId);
  const untouched = marks
    .all("subject")
    .filter((some) => some.length > 0 && !some.some(({ origin }) => changed.includes(origin.subjectId)));
  if (changed.length > 0 && untouched.length > 0)
    remarks.push(`No change for ${[...new Set(untouched.map(([first]) => first!.shortName))].join(", ")}.`);
  // Of two messages about one class, the later holds.
  const isOverruled = ({ held }: Proposal, at: number) =>
    held && proposals.slice(at + 1).some((later) => later.held?.id === held.id);
  return {
    proposals: proposals.filter((each, at) => !isOverruled(each, at)),
    remarks: [...new Set(remarks)],
  };
}
