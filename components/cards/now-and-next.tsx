import { AddLink } from "@/components/add/add-link";
import { AppLink } from "@/components/ui/app-link";
import { useDates, useNow, useSettings } from "@/context/user-context";
import { dotted } from "@/lib/common/words";
import { formatDuration, formatTime, lengthOf } from "@/lib/model/time";
import { contains, formatDate } from "@/lib/model/date";
import type { Answer } from "@/lib/offline/first-paint/paint";
import type { Happening } from "@/lib/schedule/calendar/now-and-next";
import { knownDates, whyNoClasses } from "@/lib/schedule/calendar/term-dates";
import { comingUp } from "@/lib/schedule/calendar/term-phase";
import { answerOf, dayOf, nameOf } from "./answer";
import type { useToday } from "./use-today";

/**
 * The room and the time, as large as the page has anything. Both shrink as the margins grow, so they never overlap.
 * On a return visit, the inline script of lib/offline/first-paint fills each `data-says` before React has loaded.
 */
function RoomAndTime({ when, what, place, time, isLong }: Answer) {
  return (
    <p
      data-answer
      data-long={isLong || undefined}
      className="group grid min-w-0 grid-cols-[minmax(0,1fr)_auto] items-center gap-x-[10px] lg:flex lg:gap-x-5"
    >
      <span data-says="when" className="col-span-2 shrink-0 truncate text-xs font-bold lg:text-sm">
        {when}
      </span>{" "}
      <span data-says="what" className="order-1 col-span-2 truncate text-sm font-semibold lg:text-base">
        {what}
      </span>{" "}
      <span
        data-says="place"
        className="text-[min(2.5rem,12.3vw_-_0.25rem)] leading-none font-extrabold group-data-long:line-clamp-2 group-data-long:text-xl/none group-data-long:wrap-anywhere lg:max-w-72 lg:shrink-0"
      >
        {place}
      </span>{" "}
      <span
        data-says="time"
        className="shrink-0 text-[min(1.75rem,8.7vw_-_0.2rem)] leading-10 font-extrabold tabular-nums"
      >
        {time}
      </span>
    </p>
  );
}

/** Its height never changes, so that the minutes passing move nothing below it. */
export function NowAndNext({ today }: { today: ReturnType<typeof useToday> }) {
  const { current, next, leadsWithNow, unlistedTest, loading } = today;
  const { dates, loading: awaitsExams, published } = useDates();
  const { clock } = useSettings();
  const now = useNow();
  const [[on], [coming]] = [current, next];
  const minutesTo = (time: string) => lengthOf({ start: now.time, end: time });
  const ends =
    on &&
    (on.end ? `ends in ${formatDuration(minutesTo(on.end))}` : `began at ${formatTime(on.start, clock)}`);

  const startOf = (coming: Happening) =>
    dayOf(coming, dates, now.date, `in ${formatDuration(minutesTo(coming.start))}`);
  const noPapers = awaitsExams
    ? "Loading the date sheet…"
    : published.error
      ? "The date sheet did not load"
      : "No date sheet yet";
  const closed = whyNoClasses(dates, now.date);
  const aside = leadsWithNow
    ? coming && !loading && !unlistedTest && dotted("Next", coming.room, startOf(coming), nameOf(coming))
    : on
      ? dotted("Now", on.room, ends, nameOf(on))
      : !unlistedTest && closed && (closed.startsWith("Classes ") ? closed : `Today: ${closed}`);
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
            <RoomAndTime {...answerOf(`Now · ${ends}`, current, clock)} />
          ) : unlistedTest ? (
            <p>
              <span className="block truncate text-2xl font-extrabold lg:inline">{unlistedTest.name}</span>{" "}
              {dotted(
                !contains(unlistedTest, now.date) && `From ${formatDate(unlistedTest.from, "weekday")}`,
                noPapers,
              )}
            </p>
          ) : coming && !loading ? (
            <RoomAndTime {...answerOf(`Next · ${startOf(coming)}`, next, clock)} />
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
