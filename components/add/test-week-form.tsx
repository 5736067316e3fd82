import { useRouter } from "next/navigation";
import { useState, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { Chip, FieldGroup, TextField } from "@/components/ui/field";
import { useMyTerm } from "@/context/use-my-term";
import { useLink, useNow } from "@/context/user-context";
import { additionOf } from "@/lib/chat/proposal";
import { countOf } from "@/lib/common/words";
import { addDays, dayOfMonth, eachDate, formatDate, weekdayOf } from "@/lib/model/date";
import { checkDate } from "@/lib/schedule/calendar/check-dates";
import { isWeeklyClass } from "@/lib/schedule/calendar/expand";
import { kindsOfClass } from "@/lib/schedule/edits/editor-values";
import { addEvent } from "@/lib/student/session/additions";
import { dispatch } from "@/lib/student/tab/dispatch";

/** Where the calendar has no test to come, the days of this many from the first are offered. */
const USUAL_DAYS = 8;

/** My subjects, each with the next test's days to tap. For a date sheet that came as a photo. */
export default function TestWeekForm() {
  const [target, router, { href }, today] = [useMyTerm(), useRouter(), useLink(), useNow().date];
  const { term } = target;
  const test = term.dates?.closures.find(({ kind, to }) => kind === "exams" && to >= today);
  const [first, setFirst] = useState("");
  const [sittings, setSittings] = useState<Record<string, { date: string; start: string } | undefined>>({});
  const [tried, setTried] = useState(false);
  const days = test
    ? eachDate(test.from, test.to)
    : checkDate(first)
      ? []
      : eachDate(first, addDays(first, USUAL_DAYS - 1));
  const subjects = kindsOfClass(
    term.entries.filter((entry) => isWeeklyClass(entry) && entry.type === "L" && !entry.until),
  );
  const chosen = subjects.filter(({ key }) => days.includes(sittings[key]?.date ?? ""));

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    flushSync(() => setTried(true));
    const wrong = event.currentTarget.querySelector<HTMLElement>("[aria-invalid]");
    if (wrong) return wrong.focus();
    const exams = chosen.map((like) => additionOf({ kind: "exam", like, ...sittings[like.key] }, term, ""));
    dispatch(addEvent(target, `Added ${countOf(exams.length, "exam")}`, exams));
    router.push(href("/exams"));
  }

  return (
    <form noValidate onSubmit={submit} className="space-y-4">
      {test ? (
        <h2 className="text-base font-bold">{test.name}</h2>
      ) : (
        <TextField label="First day of the test" type="date" value={first} onText={setFirst} />
      )}
      {days.length > 0 &&
        subjects.map(({ key, name, shortName }) => {
          const sitting = sittings[key];
          // Most papers of a year begin at the same hour.
          const start =
            sitting?.start ?? Object.values(sittings).findLast((each) => each?.start)?.start ?? "";
          const set = (next: typeof sitting) => setSittings({ ...sittings, [key]: next });
          return (
            <FieldGroup key={key} label={name} className="gap-1">
              {days.map((date) => (
                <Chip
                  key={date}
                  aria-label={formatDate(date, "weekday")}
                  pressed={sitting?.date === date}
                  className="flex-col gap-0! px-1! text-xs"
                  onClick={() => set(sitting?.date === date ? undefined : { date, start })}
                >
                  {weekdayOf(date).slice(0, 3)} <b className="text-sm">{dayOfMonth(date)}</b>
                </Chip>
              ))}
              {sitting && (
                <TextField
                  label={`${shortName} starts at`}
                  type="time"
                  className="mt-1 w-full"
                  value={start}
                  error={tried && !start ? "What time?" : null}
                  onText={(text) => set({ ...sitting, start: text })}
                />
              )}
            </FieldGroup>
          );
        })}
      {chosen.length > 0 && (
        <Button type="submit" variant="primary" className="w-full">
          Add {countOf(chosen.length, "exam")}
        </Button>
      )}
    </form>
  );
}
