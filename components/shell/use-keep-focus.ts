import { useEffect } from "react";

// No text field: on a phone its keyboard would open.
const CONTROLS = "a[href], summary, :is(button, select, [type=checkbox], [type=radio]):enabled";

/** An ancestor of the focused control, and what stood before the control's branch in it. */
interface Place {
  parent: HTMLElement;
  before: Element[];
}

function placesOf(element: Element): Place[] {
  const parent = element.parentElement;
  if (!parent || parent === document.body) return [];
  const siblings = [...parent.children];
  return [{ parent, before: siblings.slice(0, siblings.indexOf(element)) }, ...placesOf(parent)];
}

/** The control that now stands in its place, else the one before, in the smallest part of the page that has one. */
function successorIn(places: Place[]): HTMLElement | null {
  for (const { parent, before } of places) {
    if (!parent.isConnected) continue;
    // The whole page has changed, and is read from its top.
    if (parent.matches("#page, main")) break;
    const controls = [...parent.querySelectorAll<HTMLElement>(CONTROLS)].filter(
      (control) =>
        control.tabIndex >= 0 &&
        control.offsetParent &&
        !control.closest("details:not([open]) > :not(summary)"),
    );
    const next = controls.find((control) => !before.some((branch) => branch.contains(control)));
    if (controls.length > 0) return next ?? controls.at(-1)!;
  }
  return document.querySelector("main");
}

/** When the focused control is removed or disabled, the keyboard goes on from there, not from the top. */
export function useKeepFocus(): void {
  useEffect(() => {
    let last: { control: Element; places: Place[] } | null = null;
    const isGone = (control: Element) => !control.isConnected || control.matches(":disabled");

    function follow({ type, target }: Event): void {
      if (type === "focusin") last = { control: target as Element, places: placesOf(target as Element) };
      else if (!last?.control.contains(target as Node)) last = null;
    }

    function rescue(): void {
      if (!last || !isGone(last.control)) return;
      const { control, places } = last;
      last = null;
      const isLost = document.activeElement === document.body || document.activeElement === control;
      // A dialog looks after its own focus, and gives it back on closing.
      const isDialogs =
        document.querySelector("[role=dialog]") || places.some(({ parent }) => parent.role === "dialog");
      if (isLost && !isDialogs) successorIn(places)?.focus({ preventScroll: true });
    }

    // A frame later, so that a component that knows a better place comes first.
    const observer = new MutationObserver(
      () => last && isGone(last.control) && requestAnimationFrame(rescue),
    );
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ["disabled"] });
    const events = ["focusin", "pointerdown"];
    for (const type of events) document.addEventListener(type, follow);
    return () => {
      observer.disconnect();
      for (const type of events) document.removeEventListener(type, follow);
    };
  }, []);
}
