import clsx from "clsx";
import { AddLink } from "@/components/add/add-link";
import { AppLink } from "@/components/ui/app-link";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { typeAfter } from "@/lib/model/entry";
import { formatDuration, formatTime, lengthOf } from "@/lib/model/time";
import { courseCase } from "@/lib/reading/names/ordinary-case";
import { weeksInDoubt } from "@/lib/model/class-dates";
import { contains, daysBetween, formatDate, weekdayOf } from "@/lib/model/date";
import type { Happening } from "@/lib/schedule/calendar/now-and-next";
import { knownDates, timetableDayOn, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { comingUp } from "@/lib/schedule/calendar/term-phase";
import type { Today } from "./use-today";

/** For so long after a class begins, a late student still needs its room more than the next one's. */
const LATE_MINUTES = 15;
/** A longer room, such as "AI SKILL LAB", is set smaller. */
const SHORT_ROOM = 6;

const nameOf = ({ name, isExam }: Happening) => (isExam ? `Exam: ${courseCase(name)}` : name);

/** The room and the time, as large as the page has anything. Both shrink as the margins grow, so they never overlap. */
function Answer({ when, all: [first, ...others] }: { when: string; all: Happening[] }) {
  const { clock } = useSettings();
  const { room, start, type, shortName } = first!;
  const place = room || shortName || "Exam";
  return (
    <p className="grid min-w-0 grid-cols-[minmax(0,1fr)_auto] items-center gap-x-[10px] lg:flex lg:gap-x-5">
      <span className="col-span-2 shrink-0 truncate text-xs font-bold lg:text-sm">{when}</span>{" "}
      <span className="order-1 col-span-2 truncate text-sm font-semibold lg:text-base">
        {dotted(
          nameOf(first!),
          type && type !== "C" && typeAfter(first!.name, type),
          weeksInDoubt(first!),
          others.length > 0 && `+${others.length} more`,
        )}
      </span>{" "}
      <span
        className={clsx(
          "leading-none font-extrabold lg:max-w-72 lg:shrink-0",
          place.length > SHORT_ROOM
            ? "line-clamp-2 text-xl wrap-anywhere"
            : "text-[min(2.5rem,12.3vw_-_0.25rem)]",
        )}
      >
        {place}
      </span>{" "}
      <span className="shrink-0 text-[min(1.75rem,8.7vw_-_0.2rem)] leading-10 font-extrabold tabular-nums">
        {formatTime(start, clock)}
      </span>
    </p>
  );
}

/** Its height never changes, so that the minutes passing move nothing below it. */
export function NowAndNext({ today: { current, next, unlistedTest, loading } }: { today: Today }) {
  const { dates, loading: awaitsExams, published } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const [[on], [coming]] = [current, next];
  const minutesTo = (time: string) => lengthOf({ start: now.time, end: time });
  const ends =
    on &&
    (on.end ? `ends in ${formatDuration(minutesTo(on.end))}` : `began at ${formatTime(on.start, clock)}`);

  function startOf({ date, start }: Happening): string {
    const days = daysBetween(now.date, date);
    const follows = timetableDayOn(dates, date);
    const day = days === 1 ? "tomorrow" : days < 7 ? weekdayOf(date) : formatDate(date, "weekday");
    return dotted(
      days === 0 ? `in ${formatDuration(minutesTo(start))}` : day,
      follows !== weekdayOf(date) && `${follows}'s timetable`,
    );
  }

  const isLater = coming?.date !== now.date;
  const leadsWithNow = on && (isLater || on.isExam || -minutesTo(on.start) <= LATE_MINUTES);
  const isTestNext = unlistedTest && isLater && (!coming || unlistedTest.from < coming.date);
  const noPapers = awaitsExams
    ? "Loading the date sheet…"
    : published.error
      ? "The date sheet did not load"
      : "No date sheet yet";
  const closed = whyNoClasses(dates, now.date);
  const aside = leadsWithNow
    ? coming && !loading && !isTestNext && dotted("Next", coming.room, startOf(coming), nameOf(coming))
    : on
      ? dotted("Now", on.room, ends, nameOf(on))
      : !isTestNext && closed && (closed.startsWith("Classes ") ? closed : `Today: ${closed}`);
  const headsUp =
    comingUp(dates, now.date) || (!knownDates(dates) && !awaitsExams && "Holidays aren't known yet");

  return (
    <div className="print:hidden">
      <section aria-label="Now and next" className="painted-apart bg-raised h-[6.75rem] rounded-2xl lg:h-14">
        <div
          data-live
          className="bg-accent text-on-accent flex h-full flex-col justify-center gap-x-8 rounded-2xl px-[16px] lg:flex-row lg:items-center lg:justify-between"
        >
          {leadsWithNow ? (
            <Answer when={`Now · ${ends}`} all={current} />
          ) : isTestNext ? (
            <p>
              <span className="block truncate text-2xl font-extrabold lg:inline">{unlistedTest.name}</span>{" "}
              {dotted(
                !contains(unlistedTest, now.date) && `From ${formatDate(unlistedTest.from, "weekday")}`,
                noPapers,
              )}
            </p>
          ) : coming && !loading ? (
            <Answer when={`Next · ${startOf(coming)}`} all={next} />
          ) : (
            <p className="text-xl font-bold">
              {loading ? "Looking for your next class…" : "Nothing more is coming"}
            </p>
          )}{" "}
          {aside && <p className="truncate text-xs lg:text-sm">{aside}</p>}
        </div>
      </section>
      <div className="flex h-7 items-center justify-between sm:h-10 sm:pr-80">
        <p data-live className="text-highlight truncate px-1 text-xs leading-7 font-semibold sm:text-sm">
          {headsUp && <AppLink to="/calendar">{headsUp}</AppLink>}
        </p>
        {/* A phone's header has no room for it. */}
        <AddLink className="text-accent! h-7 min-h-0! shrink-0 gap-0.5! bg-transparent! px-1! sm:hidden" />
      </div>
    </div>
  );
}
