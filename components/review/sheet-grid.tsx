import clsx from "clsx";
import { Pencil } from "lucide-react";
import { memo, useState, type KeyboardEvent } from "react";
import { useSettings } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import type { Catalog } from "@/lib/model/catalog";
import { DAYS, formatSpan } from "@/lib/model/time";
import type { ReviewCell } from "@/lib/reading/check/cells";
import { STATE_LOOKS } from "./reading";

/** How far `to` lies from `from` in each key's direction. */
const GAPS: Record<string, (from: DOMRect, to: DOMRect) => number> = {
  ArrowRight: (from, to) => to.left - from.right,
  ArrowLeft: (from, to) => from.left - to.right,
  ArrowDown: (from, to) => to.top - from.bottom,
  ArrowUp: (from, to) => from.top - to.bottom,
};

/**
 * The cell that a key leads to; undefined for any other key. The grid has holes, merged cells and several cells to
 * an hour, so this goes by where they are drawn: the nearest of those that are most in line.
 */
function cellInDirection(key: string, current: Element, cells: Element[]): Element | undefined {
  if (key === "Home" || key === "End") return cells.at(key === "Home" ? 0 : -1);
  const gapOf = GAPS[key];
  if (!gapOf) return undefined;
  const from = current.getBoundingClientRect();
  const isSideways = key === "ArrowLeft" || key === "ArrowRight";
  const [nearest] = cells
    .filter((cell) => !isSideways || cell.parentElement === current.parentElement)
    .map((cell) => {
      const to = cell.getBoundingClientRect();
      const apart = isSideways
        ? Math.max(to.top - from.bottom, from.top - to.bottom)
        : Math.max(to.left - from.right, from.left - to.right);
      return { cell, gap: Math.round(gapOf(from, to)), offLine: Math.round(Math.max(0, apart)) };
    })
    .filter(({ gap }) => gap >= 0)
    // Sideways the next hour comes first, so that no cell is out of reach.
    .sort((a, b) => (isSideways ? a.gap - b.gap : 0) || a.offLine - b.offLine || a.gap - b.gap);
  return nearest?.cell ?? current;
}

// A remark can run to paragraphs; the cell's dialog has all of it.
const SHOWN_CHARACTERS = 120;

interface CellProps {
  cell: ReviewCell;
  column: number;
  span: number;
  isTabStop: boolean;
}

function Cell({ cell, column, span, isTabStop }: CellProps) {
  const { name, color, icon: Icon } = STATE_LOOKS[cell.state];
  const text = (cell.retyped ?? cell.text).trim();
  return (
    <button
      type="button"
      tabIndex={isTabStop ? 0 : -1}
      data-cell={cell.id}
      data-color={color}
      style={{ gridColumn: `${column + 1} / span ${span}` }}
      className={clsx(
        "bg-tint hover:border-tone flex min-h-11 scroll-mt-12 scroll-ml-12 flex-col rounded-lg border px-2 py-1 text-left text-xs",
        cell.state === "guess" || cell.state === "unread" ? "border-tone" : "border-tone/15",
      )}
    >
      <span className="text-tone flex w-full items-center gap-1 font-semibold">
        <Icon className="size-3 shrink-0" aria-hidden />
        {name}{" "}
        {cell.retyped !== null && <Pencil className="size-3 shrink-0" role="img" aria-label="retyped" />}
        <span className="text-muted ml-auto font-normal">{cell.cell}</span>
      </span>{" "}
      <span className={clsx("wrap-anywhere", cell.state === "struck" && "line-through")}>
        {text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text}
      </span>
    </button>
  );
}

const GridCell = memo(Cell);

const idOf = (target: EventTarget) => (target as Element).closest<HTMLElement>("[data-cell]")?.dataset.cell;

function moveByKey(event: KeyboardEvent<HTMLElement>): void {
  if (event.altKey || event.metaKey || !idOf(event.target)) return;
  const cells = [...event.currentTarget.querySelectorAll("[data-cell]")];
  const next = cellInDirection(event.key, event.target as Element, cells);
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: "nearest", inline: "nearest" });
}

interface SheetGridProps {
  slots: Catalog["slots"];
  cells: ReviewCell[];
  onOpen: (id: string) => void;
}

function Grid({ slots, cells, onOpen }: SheetGridProps) {
  const { clock } = useSettings();
  const columnOf = ({ slot }: ReviewCell) => slot ?? slots.length;
  const spanOf = ({ slot, span }: ReviewCell) => (slot === null ? 1 : Math.min(span, slots.length - slot));
  // Only the times that a shown cell stands under, so that a filter brings its cells into view.
  const used = new Set(
    cells.flatMap((cell) => Array.from({ length: spanOf(cell) }, (_, at) => columnOf(cell) + at)),
  );
  const columns = [...used].sort((a, b) => a - b);
  const style = { gridTemplateColumns: `repeat(${columns.length}, minmax(0, 1fr))` };
  const byDay = groupBy(
    [...cells].sort((a, b) => columnOf(a) - columnOf(b)),
    ({ day }) => day,
  );
  const days = [...DAYS, null].filter((day) => byDay.has(day));
  // The grid is one stop for Tab, and the arrow keys move within it.
  const [focused, setFocused] = useState<string>();
  const tabStop = cells.find(({ id }) => id === focused) ?? byDay.get(days[0] ?? null)?.[0];

  return (
    <div
      role="region"
      aria-label="The timetable, by day and time"
      aria-keyshortcuts="ArrowUp ArrowDown ArrowLeft ArrowRight Home End"
      className="border-line bg-surface relative isolate max-h-[calc(100dvh-10rem)] overflow-auto rounded-2xl border print:max-h-none"
      onClick={({ target }) => {
        const id = idOf(target);
        if (id) onOpen(id);
      }}
      onFocus={({ target }) => setFocused(idOf(target))}
      onKeyDown={moveByKey}
    >
      <div style={{ minWidth: `${2.5 + columns.length * 8}rem` }}>
        <div className="bg-raised sticky top-0 z-20 flex">
          <span className="bg-raised sticky left-0 w-10 shrink-0" />
          <div style={style} className="grid flex-1 gap-1 px-1 py-2 text-center text-xs font-semibold">
            {columns.map((column) => (
              <span key={column}>{slots[column] ? formatSpan(slots[column], clock) : "No time"}</span>
            ))}
          </div>
        </div>
        {days.map((day) => (
          <section key={day} aria-label={day ?? "No day"} className="border-line flex border-t">
            <h2 className="bg-raised sticky left-0 z-10 w-10 shrink-0 text-center text-xs font-bold">
              <span className="sticky top-8 block py-3">{day?.slice(0, 3) ?? "No day"}</span>
            </h2>
            <div style={style} className="grid flex-1 grid-flow-dense gap-1 p-1">
              {byDay.get(day)?.map((cell) => (
                <GridCell
                  key={cell.id}
                  cell={cell}
                  column={columns.indexOf(columnOf(cell))}
                  span={spanOf(cell)}
                  isTabStop={cell === tabStop}
                />
              ))}
            </div>
          </section>
        ))}
      </div>
    </div>
  );
}

/** A sheet has some 700 cells, which opening one of them must not render again. */
export const SheetGrid = memo(Grid);
