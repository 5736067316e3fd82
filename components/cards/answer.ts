// The words of the box that says where to go next.
import { dotted } from "@/lib/common/words";
import { weeksInDoubt } from "@/lib/model/class-dates";
import { addDays, daysBetween, formatDate, weekdayOf, type Moment } from "@/lib/model/date";
import type { TermDates } from "@/lib/model/dates";
import { typeAfter } from "@/lib/model/entry";
import { formatTime, type Clock } from "@/lib/model/time";
import type { Answer, AnswerAhead } from "@/lib/offline/first-paint/paint";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import type { Happening } from "@/lib/schedule/calendar/now-and-next";
import { timetableDayOn } from "@/lib/schedule/calendar/term-dates";
import { nextTurn, todayAt, type MyDays } from "@/lib/schedule/calendar/today";

/** A longer room is set smaller. At 360 px, "MODLAB" in full size would run into its time. */
const SHORT_ROOM = 5;
/** Enough for Friday's visit to answer on Monday. */
const DAYS_KEPT = 4;

export const nameOf = ({ name, isExam }: Happening) => (isExam ? `Exam: ${courseCase(name)}` : name);

/** "tomorrow · Monday's timetable". A class of today has `countdown` in place of a day. */
export function dayOf({ date }: Happening, dates: TermDates | null, today: string, countdown = ""): string {
  const days = daysBetween(today, date);
  const follows = timetableDayOn(dates, date);
  const day = days === 1 ? "tomorrow" : days < 7 ? weekdayOf(date) : formatDate(date, "weekday");
  return dotted(days === 0 ? countdown : day, follows !== weekdayOf(date) && `${follows}'s timetable`);
}

export function answerOf(when: string, [first, ...others]: Happening[], clock: Clock): Answer {
  const { name, room, start, type, shortName } = first!;
  const place = room || shortName || "Exam";
  const what = dotted(
    nameOf(first!),
    type && type !== "C" && typeAfter(name, type),
    weeksInDoubt(first!),
    others.length > 0 && `+${others.length} more`,
  );
  return { when, what, place, time: formatTime(start, clock), isLong: place.length > SHORT_ROOM };
}

/** What the box will say in the coming days, but for its countdowns. It stops at a class after `lastDay`. */
export function answersAhead(my: MyDays, from: Moment, lastDay: string, clock: Clock): AnswerAhead[] {
  const answers: AnswerAhead[] = [];
  for (let now = from; now.date < addDays(from.date, DAYS_KEPT);) {
    const today = todayAt(my, now);
    const { leadsWithNow, current, next, unlistedTest } = today;
    if (!leadsWithNow && (unlistedTest || !next[0] || next[0].date > lastDay)) break;
    const answer = leadsWithNow
      ? answerOf("Now", current, clock)
      : answerOf(dotted("Next", dayOf(next[0]!, my.dates, now.date)), next, clock);
    const turn = nextTurn(today, now);
    answers.push({ ...answer, from: `${now.date}T${now.time}`, until: `${turn.date}T${turn.time}` });
    now = turn;
  }
  return answers;
}
