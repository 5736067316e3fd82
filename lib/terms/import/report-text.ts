import { groupBy } from "@/lib/common/lists";
import { countOf, oneLine } from "@/lib/common/words";
import type { Closure } from "@/lib/model/dates";
import { listOf, PROBLEM_KINDS, type Problem } from "@/lib/reading/check/problem";
import { formatDate, formatDateRange } from "@/lib/model/date";
import { describeNotice } from "@/lib/schedule/calendar/term-dates";
import type { Withdrawn } from "@/lib/terms/publish/withdraw";
import type { ImportReport } from "./report";

/** A report as a tree of lines, for a terminal or for a workflow's summary. */
export interface Outline {
  text: string;
  below?: Outline[];
  /** Its lines are detail, which a summary shows on a tap. */
  folded?: boolean;
}

/** Leaves out what is falsy, so that a line can stand behind a condition. */
export function lines(...items: (Outline | string | false | null | undefined)[]): Outline[] {
  return items.flatMap((item) => (!item ? [] : typeof item === "string" ? { text: item } : item));
}

export function asText(outline: Outline[], indent = ""): string {
  return outline
    .flatMap(({ text, below = [] }) => [
      indent + oneLine(text),
      ...(below.length > 0 ? [asText(below, `${indent}  `)] : []),
    ])
    .join("\n");
}

// GitHub drops a summary of over 1 MiB.
const MOST_FOLDED = 100;

/** HTML, which GitHub shows as it is. Its Markdown would make links and mentions of a file's text. */
export function asHtml(outline: Outline[]): string {
  const escape = (text: string) =>
    oneLine(text).replace(/[&<>"'@`[\]*_\\]/g, (char) => `&#${char.charCodeAt(0)};`);
  function list(items: Outline[] = []): string {
    const shown =
      items.length > MOST_FOLDED
        ? lines(...items.slice(0, MOST_FOLDED), `And ${items.length - MOST_FOLDED} more.`)
        : items;
    const item = ({ text, below, folded }: Outline) =>
      folded
        ? `<details><summary>${escape(text)}</summary>${list(below)}</details>`
        : escape(text) + list(below);
    return shown.length > 0 ? `<ul>${shown.map((each) => `<li>${item(each)}</li>`).join("")}</ul>` : "";
  }
  return outline.map(({ text, below }) => `<h3>${escape(text)}</h3>${list(below)}\n`).join("");
}

type Term = ImportReport["terms"][number];

export function outlineOfProblems(problems: Omit<Problem, "sources">[]): Outline[] {
  return [...groupBy(problems, ({ kind }) => kind)].map(([kind, same]) => ({
    text: `${PROBLEM_KINDS[kind]}: ${same.length}`,
    below: same.map(({ cells, why }) => ({ text: cells.length > 0 ? `${why} (${cells.join(", ")})` : why })),
    folded: true,
  }));
}

function outlineOfSheet(sheet: Term["sheets"][number]): Outline {
  const { changes, changeList, holdsFrom, nextRevision, corrections, removedBatches, unnamedTeachers } =
    sheet;
  const counts = `classes ${sheet.classes}, batches ${sheet.batches.length}, guessed ${sheet.guessed}, unread ${sheet.unread.length}`;
  const whose = (batches: string[]) => listOf(batches) || "everyone";
  const changed = changeList.flatMap(({ batches }) => (batches.length > 0 ? batches : "everyone"));
  return {
    text: `${sheet.campus}, year ${sheet.year}, "${sheet.sheet.trim()}": ${counts}`,
    below: lines(
      `Sheet ${sheet.id}, from ${holdsFrom ? formatDate(holdsFrom) : "the term's start"}`,
      nextRevision &&
        `Another revision holds from ${formatDate(nextRevision)}. If this one is the newer, import it with a later date.`,
      changes && `Revised: ${changes.added} added, ${changes.changed} changed, ${changes.removed} removed`,
      changeList.length > 0 && {
        text: `Changed for ${whose(changed)}`,
        below: changeList.map(({ batches, what }) => ({ text: `${whose(batches)}: ${what}` })),
        folded: true,
      },
      removedBatches.length > 0 && `Batches that are gone: ${listOf(removedBatches)}`,
      corrections > 0 && `Corrections: ${corrections}; cells that they retype: ${sheet.correctedCells}`,
      ...outlineOfProblems(sheet.problems),
      unnamedTeachers.length > 0 && `Teachers known only by their initials: ${unnamedTeachers.length}`,
    ),
  };
}

function outlineOfTerm({ id, dates, datesChanges, ...term }: Term): Outline {
  const { exams, removedClosures, movedClosures, removedEvents, replacedNotices, overruled } = datesChanges;
  const span = ({ firstDay, lastDay, closures }: NonNullable<Term["dates"]>) =>
    `${firstDay} to ${lastDay}; holidays, breaks and exam weeks: ${closures}`;
  const closures = (what: string, items: Closure[]) =>
    items.length > 0 && {
      text: `${what}: ${items.length}`,
      below: items.map((item) => ({ text: `${item.name}, ${formatDateRange(item)}` })),
    };
  const hasNewExams = exams.added + exams.replaced + exams.unchanged > 0;
  return {
    text: `Published ${id}`,
    below: lines(
      ...term.sheets.map(outlineOfSheet),
      dates ? `Dates: ${span(dates)}` : "Dates: none. Import the academic calendar to give this term a feed.",
      ...term.separateCalendars.map(
        (each) =>
          `Dates for ${each.for}: ${span(each)}. They apply to ${each.sheets.join(", ") || "no sheet yet"}`,
      ),
      closures("Closures removed", removedClosures),
      closures("Closures moved from these days", movedClosures),
      removedEvents > 0 && `Other events of the calendar removed or moved: ${removedEvents}`,
      `Exams: ${term.exams}${hasNewExams ? ` (${exams.added} added, ${exams.replaced} replaced, ${exams.unchanged} as before)` : ""}`,
      term.notices > 0 && `Notices: ${term.notices}`,
      replacedNotices.length > 0 && {
        text: `${countOf(replacedNotices.length, "notice")} replaced`,
        below: lines(...replacedNotices.map(describeNotice)),
      },
      overruled.length > 0 && {
        text: "Where a notice and a closed day disagree",
        below: lines(...overruled),
      },
      term.replacedLists.length > 0 && `Lists replaced: ${term.replacedLists.join(", ")}`,
    ),
  };
}

export function outlineOfImport({ files, terms, renamed }: ImportReport): Outline[] {
  return lines(
    ...files.map(({ file, understood, notes }) => ({ text: file, below: lines(...understood, ...notes) })),
    ...terms.map(outlineOfTerm),
    ...renamed.map((id) => `${id} took names from these files too`),
  );
}

export function outlineOfWithdrawal({
  term,
  wholeTerm,
  sheets,
  notices,
  file,
  namesKeptWith,
}: Withdrawn): Outline[] {
  const below = lines(
    ...sheets.map(({ id, revisions, remaining }) =>
      remaining > 0
        ? `${id}: its last upload, ${file}. The one before holds again`
        : `${id}, with ${countOf(revisions.length, "revision")}`,
    ),
    notices > 0 && countOf(notices, "notice"),
    wholeTerm && "Its dates, exams, notices and lists",
    namesKeptWith && `The names of its courses, teachers and rooms stay, with ${namesKeptWith}`,
  );
  return [{ text: wholeTerm ? `Withdrew ${term}` : `Withdrew from ${term}`, below }];
}
