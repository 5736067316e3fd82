import clsx from "clsx";
import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { formatTime, toMinutes, type Clock, type Span } from "@/lib/model/time";
import { drawnSpan, eachHour, hoursOf, shareOf, type Hours } from "@/lib/schedule/timeline/hours";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";
import { isOffItsRow, rowsOf, stacksOf } from "@/lib/schedule/timeline/stacks";

export interface GridDay<Item> {
  /** Unique, and the column's name for screen readers. */
  name: string;
  /** The name, unless given. */
  header?: ReactNode;
  items: readonly Item[];
  today?: boolean;
  /** Drawn under the items, each part placed by `placeIn`. */
  backdrop?: ReactNode;
  /** For the column's element. */
  data?: Record<`data-${string}`, string | number>;
}

interface WeekGridProps<Item> extends ComponentProps<"div"> {
  label: string;
  days: GridDay<Item>[];
  clock: Clock;
  /** Those of the items, unless given. */
  hours?: Hours;
  /** The time of the line across today's column. */
  now?: string;
  /** On a phone all days are on one screen: see one-screen.css. */
  fit?: boolean;
  /** Fills the item's box, which is a size container. `offItsRow` is for one screen, where it must say its time. */
  renderItem: (item: Item, offItsRow: boolean) => ReactNode;
}

const percent = (share: number) => `${(share * 100).toFixed(3)}%`;

export function placeIn(hours: Hours, { start, end }: Span): CSSProperties {
  const top = shareOf(hours, start);
  return { top: percent(top), height: percent(shareOf(hours, end) - top) };
}

/** The place of an element with `data-row` when the week is on one screen. */
export function placeInRows(hours: Hours, { from, to }: Hours): CSSProperties {
  const row = Math.max(hours.from, Math.min(from, hours.to - 1));
  return {
    "--row": row - hours.from + 1,
    "--span": Math.max(1, Math.min(to, hours.to) - row),
  } as CSSProperties;
}

/** An hour in which no day has anything is a low row. */
function rowSizes(hours: Hours, items: readonly Span[]): CSSProperties {
  const taken = items.map(rowsOf);
  const sizes = eachHour(hours).map((_, at) => {
    const isTaken = taken.some(({ from, to }) => from <= hours.from + at && hours.from + at < to);
    return isTaken || items.length === 0 ? "minmax(1.75rem, auto)" : "minmax(0.75rem, 1.5rem)";
  });
  return { "--rows": sizes.join(" ") } as CSSProperties;
}

/** The time now, within its hour's row. Outside the hours it rests on an edge. */
function placeNow(hours: Hours, now: string): CSSProperties {
  const past = shareOf(hours, now) * (hours.to - hours.from);
  const row = Math.min(Math.floor(past), hours.to - hours.from - 1);
  return {
    top: percent(shareOf(hours, now)),
    "--row": row + 1,
    "--past": percent(past - row),
  } as CSSProperties;
}

/** A day with clashes is wider, so that each can be read, and an empty one narrower. */
function widthOf(lanes: number): CSSProperties {
  return { flex: `${(lanes + 1) / 2} 1 0`, minWidth: `${Math.max(2.75 + lanes * 4.75, 5.5)}rem` };
}

const HEADER = "border-line flex h-14 items-center border-b";
// The line runs under the items, whose text it would seem to strike out; its dot stays on top.
const NOW_LINE = "pointer-events-none absolute inset-x-0 -mt-px h-0.5";
// An hour's label gives way to the time now when they are this close.
const LABEL_MINUTES = 13;

/** Days by hours. It scrolls sideways in its own box where the days do not fit. */
export function WeekGrid<Item extends Span & { key: string }>({
  label,
  days,
  clock,
  hours = hoursOf(days.flatMap(({ items }) => items)),
  now,
  fit,
  renderItem,
  className,
  ...props
}: WeekGridProps<Item>) {
  const height = `${(hours.to - hours.from) * 4.75}rem`;
  const atNow = now && days.some(({ today }) => today) ? placeNow(hours, now) : null;
  const isNearNow = (hour: string) =>
    now && atNow && Math.abs(toMinutes(hour) - toMinutes(now)) < LABEL_MINUTES;
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      data-fit={fit || undefined}
      className={clsx(
        "bg-surface border-line relative isolate scroll-pl-12 overflow-x-auto overflow-y-hidden overscroll-x-contain rounded-3xl border",
        className,
      )}
      {...props}
    >
      <div
        className="flex w-min min-w-full"
        style={rowSizes(
          hours,
          days.flatMap(({ items }) => items),
        )}
      >
        <div aria-hidden className="bg-surface border-line sticky left-0 z-20 w-12 shrink-0 border-r">
          <div data-heading className={HEADER} />
          <div
            data-labels
            className="relative my-3 flex flex-col text-[0.6875rem] tabular-nums"
            style={{ height }}
          >
            {eachHour(hours).map((hour) => (
              <span key={hour} className="text-muted flex-1 -translate-y-2 pr-1.5 text-right font-medium">
                <span data-wide>{!isNearNow(hour) && formatTime(hour, clock).replace(":00 ", " ")}</span>
                <span data-narrow className="hidden">
                  {parseInt(formatTime(hour, clock))}
                </span>
              </span>
            ))}
            {now && atNow && (
              <span
                data-wide
                className="bg-highlight text-ground absolute inset-x-1 -translate-y-1/2 rounded-full py-0.5 text-center font-bold"
                style={atNow}
              >
                {formatTime(now, clock).replace(/ .m$/, "")}
              </span>
            )}
          </div>
        </div>
        {days.map(({ name, header, items, today, backdrop, data }) => {
          const laned = arrangeLanes(items.map((item) => ({ ...drawnSpan(item), shown: item })));
          return (
            <section
              key={name}
              aria-label={name}
              aria-current={today ? "date" : undefined}
              className={clsx("border-line not-last:border-r", today && "bg-deep/25")}
              style={widthOf(Math.max(0, ...laned.map(({ lanes }) => lanes)))}
              {...data}
            >
              <div data-heading className={clsx(HEADER, "px-2 text-sm font-bold contain-inline-size")}>
                {header ?? name}
              </div>
              <div data-hours className="relative my-3 flex flex-col" style={{ height }}>
                {eachHour(hours).map((hour) => (
                  <div key={hour} data-wide className="border-line/70 flex-1 border-t" />
                ))}
                {backdrop}
                {today && atNow && <div data-row className={clsx(NOW_LINE, "bg-highlight")} style={atNow} />}
                <div role="list">
                  {stacksOf(
                    laned.map((place) => ({
                      ...place,
                      start: place.item.shown.start,
                      end: place.item.shown.end,
                    })),
                  ).map((stack) => (
                    <div
                      key={stack.items[0]!.item.shown.key}
                      data-stack
                      data-row
                      style={placeInRows(hours, stack)}
                    >
                      {stack.items.map(({ item, lane, lanes }) => (
                        <div
                          key={item.shown.key}
                          role="listitem"
                          className="absolute px-0.5 [container-type:size]"
                          style={{
                            ...placeIn(hours, item),
                            left: percent(lane / lanes),
                            width: percent(1 / lanes),
                          }}
                        >
                          {renderItem(item.shown, isOffItsRow(item.shown, stack))}
                        </div>
                      ))}
                    </div>
                  ))}
                </div>
                {today && atNow && (
                  <div
                    data-now={now}
                    data-row
                    className={clsx(
                      NOW_LINE,
                      "before:bg-highlight scroll-mb-28 before:absolute before:-top-1 before:size-2.5 before:rounded-full",
                      fit && "max-sm:before:-top-0.5 max-sm:before:-left-1 max-sm:before:size-1.5",
                    )}
                    style={atNow}
                  />
                )}
              </div>
            </section>
          );
        })}
      </div>
    </div>
  );
}
