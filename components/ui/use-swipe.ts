import { useRef, type HTMLAttributes } from "react";

// Further than a tap wanders, and clearly more sideways than a scroll.
const MIN_DISTANCE_PX = 48;
const MIN_SIDEWAYS_RATIO = 1.5;

/**
 * Calls back with 1 for a swipe to the left, which means "next", and -1 for one to the right.
 * Give the element `touch-pan-y`, or the browser takes a swipe to the right for Back.
 */
export function useSwipe(onSwipe: (step: 1 | -1) => void): HTMLAttributes<HTMLElement> {
  const start = useRef({ x: 0, y: 0 });
  return {
    onTouchStart({ touches: { 0: touch } }) {
      if (touch) start.current = { x: touch.clientX, y: touch.clientY };
    },
    onTouchEnd({ changedTouches: { 0: touch } }) {
      if (!touch) return;
      const [across, down] = [touch.clientX - start.current.x, touch.clientY - start.current.y];
      if (Math.abs(across) > Math.max(MIN_DISTANCE_PX, Math.abs(down) * MIN_SIDEWAYS_RATIO))
        onSwipe(across < 0 ? 1 : -1);
    },
  };
}
