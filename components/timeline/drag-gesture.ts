export interface Point {
  x: number;
  y: number;
}

interface DragHandlers {
  /** Called on every frame of the drag, as the page may scroll under a pointer that is still. */
  onFrame: (point: Point) => void;
  /** Called once, unless the press never became a drag. */
  onEnd: (dropped: boolean) => void;
}

// Further than a click wanders, or a finger that is held still.
const SLOP_PX = 8;
// Shorter than the browser's own long press, and longer than the start of a scroll.
const HOLD_MS = 350;

/**
 * Follows one press. A mouse drags once it has moved; a finger drags once it has been held still, so that
 * one that moves at once scrolls as usual. Esc cancels. Returns a function that abandons the gesture.
 */
export function followPress(press: PointerEvent, { onFrame, onEnd }: DragHandlers): () => void {
  const byMouse = press.pointerType === "mouse";
  const listeners = new AbortController();
  const options = { signal: listeners.signal, capture: true, passive: false };
  const hold = byMouse ? undefined : setTimeout(tick, HOLD_MS);
  let point = { x: press.clientX, y: press.clientY };
  let frame: number | null = null;

  function tick(): void {
    frame = requestAnimationFrame(tick);
    onFrame(point);
  }

  function end(dropped: boolean): void {
    if (listeners.signal.aborted) return;
    listeners.abort();
    clearTimeout(hold);
    if (frame === null) return;
    cancelAnimationFrame(frame);
    if (dropped) onFrame(point);
    onEnd(dropped);
  }

  function move({ pointerId, clientX: x, clientY: y }: PointerEvent): void {
    if (pointerId !== press.pointerId) return;
    point = { x, y };
    if (frame !== null || Math.hypot(x - press.clientX, y - press.clientY) < SLOP_PX) return;
    if (byMouse) tick();
    else end(false);
  }

  addEventListener("pointermove", move, options);
  addEventListener("pointerup", ({ pointerId }) => end(pointerId === press.pointerId), options);
  addEventListener("pointercancel", () => end(false), options);
  addEventListener("keydown", ({ key }) => key === "Escape" && end(false), options);
  addEventListener("contextmenu", (event) => (byMouse ? end(false) : event.preventDefault()), options);
  return () => end(false);
}

// Clear of the header and the tab bar, which cover the window's own edges.
const EDGE_PX = 96;
const SIDE_EDGE_PX = 32;
const SCROLL_PX_A_FRAME = 8;

/** Scrolls towards the part of the grid that is out of sight, while the pointer is near that edge. */
export function scrollAtEdges(grid: Element, { x, y }: Point): void {
  const { top, bottom, left, right } = grid.getBoundingClientRect();
  const down = y > innerHeight - EDGE_PX && bottom > innerHeight - EDGE_PX;
  const up = y < EDGE_PX && top < EDGE_PX / 2;
  scrollBy(0, (Number(down) - Number(up)) * SCROLL_PX_A_FRAME);
  grid.scrollLeft += (Number(x > right - SIDE_EDGE_PX) - Number(x < left + SIDE_EDGE_PX)) * SCROLL_PX_A_FRAME;
}
