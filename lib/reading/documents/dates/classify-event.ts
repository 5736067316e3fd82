import type { Closure, TermEvent } from "@/lib/model/dates";

/** A line of an academic calendar. */
export interface CalendarLine extends TermEvent {
  /** Set where the file says so apart from the name, as .ics categories do. */
  holiday?: boolean;
  /** The heading that it stands under, where its name says too little alone. It decides nothing. */
  heading?: string;
  /** Under a heading such as the summer semester, whose classes and exams are not the term's. */
  aside?: boolean;
}

type Named = Pick<CalendarLine, "name" | "aside">;

const EXAM_ROUND =
  /^(?:mid[- ]?(?:term|sem\w*) ?\/? ?)?(t[- ]?[123]|test[- ]?[123]|end[- ]?(?:sem\w*|term)) (?:exam|test)/i;
/** Programmes with one test in the middle give it no number. */
const MID_TERM = /^mid[- ]?(?:term|sem\w*) (?:exam|test)(?!.*(?:\blab|viva|project|seminar))/i;
/** Named after an exam or a break, but not the thing itself. */
const PAPERWORK =
  /showing|upload|declar|publish|attendance|regist|review|notice|meeting|list of|\b(?:after|before)\b/i;
const FIRST_YEARS = /\b(?:1st|first)[- ](?:year|yr|sem)/i;

function examRound(name: string): string | null {
  if (/ results?$/i.test(name)) return null;
  const round = EXAM_ROUND.exec(name)?.[1];
  if (!round) return MID_TERM.test(name) ? "Mid-term exams" : null;
  const number = /[12]/.exec(round)?.[0];
  return number ? `T${number} exams` : "End-semester exams";
}

function shortName(name: string): string {
  const short = name
    .replace(/^holiday ?[-–:] ?/i, "")
    .replace(/^students?'? vacations? \((.+)\)$/i, "$1")
    .replace(/ \((?:odd|even)\)$|\*$/i, "");
  return short || name;
}

/** Only holidays, students' vacations and the weeks of the term's tests cancel classes. */
export function asClosure({ name, from, to, holiday, aside }: CalendarLine): Closure | null {
  if (aside || PAPERWORK.test(name) || (/faculty|staff/i.test(name) && !/student/i.test(name))) return null;
  const round = examRound(name);
  if (round) return { name: round, kind: "exams", from, to };
  if (/vacation|\bbreak\b|recess/i.test(name)) return { name: shortName(name), kind: "break", from, to };
  return holiday || /\bholiday/i.test(name) ? { name: shortName(name), kind: "holiday", from, to } : null;
}

export function endsClasses({ name, aside }: Named): boolean {
  return (
    !aside &&
    /classes (?:to be |are )?over|classes end|end of classes|last (?:teaching day|day of (?:class|teaching))/i.test(
      name,
    )
  );
}

/** Whose classes the line starts, if anyone's. */
export function startsClasses({ name, aside }: Named): "everyone" | "first-years" | null {
  const starts =
    /(?:commencement|start) of (?:classes|academic activities)|classes (?:begin|start|commence)|first (?:teaching day|day of (?:class|teaching))/i;
  if (aside || !starts.test(name)) return null;
  return FIRST_YEARS.test(name) && !/except|other than/i.test(name) ? "first-years" : "everyone";
}
