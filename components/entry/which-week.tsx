import { Choices } from "@/components/ui/field";
import { useNow, useWeek } from "@/context/user-context";
import { weeksOn } from "@/lib/model/class-dates";
import { addDays, formatDate, startOfWeek } from "@/lib/model/date";
import { sayWeekIs } from "@/lib/schedule/edits/make-edits";
import { changeEdits } from "@/lib/student/tab/dispatch";

const NAMES = { odd: "Odd", even: "Even" };

/** One answer settles every class of odd or even weeks. */
export function WhichWeek() {
  const { owner, edits } = useWeek();
  // On a Sunday the cards show the coming week, so the question names its Monday.
  const monday = startOfWeek(addDays(useNow().date, 1));
  return (
    <Choices
      label={`Is the week of ${formatDate(monday, "short")} odd or even?`}
      options={["odd", "even"] as const}
      value={edits.oddWeek ? weeksOn(edits.oddWeek, monday) : null}
      nameOf={(weeks) => NAMES[weeks]}
      onChange={(weeks) =>
        changeEdits(owner, `Made this an ${weeks} week`, (now) => sayWeekIs(now, weeks, monday))
      }
    />
  );
}
