import { countOf } from "@/lib/common/words";
import { NO_EDITS, type Edits } from "@/lib/model/edits";
import type { WeekClass } from "@/lib/model/week";
import { subjectNames } from "@/lib/schedule/week/short-names";
import { classOfEdit } from "./apply-edits";

/** Each kind of another schedule's edits that would mean something in this week. */
export function editsToBring(edits: Edits, week: readonly WeekClass[]): { label: string; edits: Edits }[] {
  const { events, oddWeek } = edits;
  const classes = edits.classes.filter((edit) => classOfEdit(edit, week));
  const nameOf = subjectNames(week);
  const names = edits.names.filter(({ id }) => week.some((item) => nameOf(item).id === id));
  const dated = edits.dated.filter((change) => classOfEdit(change, week));
  const kinds = [
    events.length > 0 && { label: `My events: ${events.map(({ name }) => name).join(", ")}`, events },
    classes.length > 0 && {
      label: `${countOf(classes.length, "change")} to classes that this week has too`,
      classes,
    },
    dated.length > 0 && {
      label: `${countOf(dated.length, "change")} to single dates of this week's classes`,
      dated,
    },
    names.length > 0 && {
      label: `Names that I gave: ${names.map(({ name, shortName }) => name ?? shortName).join(", ")}`,
      names,
    },
    oddWeek !== undefined && week.some(({ weeks }) => weeks) && { label: "Which weeks are odd", oddWeek },
  ];
  return kinds
    .filter((kind) => kind !== false)
    .map(({ label, ...part }) => ({ label, edits: { ...NO_EDITS, ...part } }));
}
