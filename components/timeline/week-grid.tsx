import clsx from "clsx";
import type { ComponentProps, CSSProperties, ReactNode } from "react";
import { formatTime, toMinutes, type Clock, type Span } from "@/lib/model/time";
import { drawnSpan, eachHour, hoursOf, shareOf, type Hours } from "@/lib/schedule/timeline/hours";
import { arrangeLanes } from "@/lib/schedule/timeline/lanes";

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
  /** Fills the item's box, which is a size container. */
  renderItem: (item: Item) => ReactNode;
}

const percent = (share: number) => `${(share * 100).toFixed(3)}%`;

export function placeIn(hours: Hours, { start, end }: Span): CSSProperties {
  const top = shareOf(hours, start);
  return { top: percent(top), height: percent(shareOf(hours, end) - top) };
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
  renderItem,
  className,
  ...props
}: WeekGridProps<Item>) {
  const height = `${(hours.to - hours.from) * 4.75}rem`;
  const atNow = now && days.some(({ today }) => today) ? { top: percent(shareOf(hours, now)) } : null;
  const isNearNow = (hour: string) =>
    now && atNow && Math.abs(toMinutes(hour) - toMinutes(now)) < LABEL_MINUTES;
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx(
        "bg-surface border-line relative isolate scroll-pl-12 overflow-x-auto overflow-y-hidden overscroll-x-contain rounded-3xl border",
        className,
      )}
      {...props}
    >
      <div className="flex w-min min-w-full">
        <div aria-hidden className="bg-surface border-line sticky left-0 z-20 w-12 shrink-0 border-r">
          <div className={HEADER} />
          <div className="relative my-3 flex flex-col text-[0.6875rem] tabular-nums" style={{ height }}>
            {eachHour(hours).map((hour) => (
              <span key={hour} className="text-muted flex-1 -translate-y-2 pr-1.5 text-right font-medium">
                {!isNearNow(hour) && formatTime(hour, clock).replace(":00 ", " ")}
              </span>
            ))}
            {now && atNow && (
              <span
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
              <div className={clsx(HEADER, "px-2 text-sm font-bold contain-inline-size")}>
                {header ?? name}
              </div>
              <div data-hours className="relative my-3 flex flex-col" style={{ height }}>
                {eachHour(hours).map((hour) => (
                  <div key={hour} className="border-line/70 flex-1 border-t" />
                ))}
                {backdrop}
                {today && atNow && <div className={clsx(NOW_LINE, "bg-highlight")} style={atNow} />}
                <ol>
                  {laned.map(({ item, lane, lanes }) => (
                    <li
                      key={item.shown.key}
                      className="absolute px-0.5 [container-type:size]"
                      style={{
                        ...placeIn(hours, item),
                        left: percent(lane / lanes),
                        width: percent(1 / lanes),
                      }}
                    >
                      {renderItem(item.shown)}
                    </li>
                  ))}
                </ol>
                {today && atNow && (
                  <div
                    data-now={now}
                    className={clsx(
                      NOW_LINE,
                      "before:bg-highlight scroll-mb-28 before:absolute before:-top-1 before:size-2.5 before:rounded-full",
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
