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
export function cellInDirection(key: string, current: Element, cells: Element[]): Element | undefined {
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
