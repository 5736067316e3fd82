// Two ways of leaving a dialog that would otherwise reach the page beneath it.
import { useEffect, useEffectEvent, type MouseEvent } from "react";

/** Not in every browser, nor yet in TypeScript's list of what they have. */
declare const CloseWatcher: (new () => EventTarget & { destroy: () => void }) | undefined;

/**
 * Back closes the dialog. Android's Back goes to a `CloseWatcher`, and so does not leave the page as well.
 * A dialog that is `inAddress` follows the URL by itself.
 */
export function useBackCloses(onClose: () => void, inAddress: boolean): void {
  const close = useEffectEvent(onClose);
  useEffect(() => {
    if (inAddress) return;
    const onBack = () => close();
    const watcher = typeof CloseWatcher === "undefined" ? null : new CloseWatcher();
    watcher?.addEventListener("close", onBack);
    addEventListener("popstate", onBack);
    return () => {
      watcher?.destroy();
      removeEventListener("popstate", onBack);
    };
  }, [inAddress]);
}

// The longest that systems allow between the two taps of a double tap.
const DOUBLE_TAP_MS = 500;
// A finger comes down near its first tap; a mouse has hardly moved.
const SLOP_PX = { finger: 32, mouse: 4 };

/** Where a tap closes the dialog, a second one in its place is dropped: under Save lies the tab bar. */
export function dropSecondTap({ nativeEvent: first, currentTarget: dialog }: MouseEvent): void {
  // A key press clicks too, and has no place.
  if (first.detail === 0) return;
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };

  function drop(event: Event): void {
    event.preventDefault();
    event.stopPropagation();
  }

  function judge(press: PointerEvent): void {
    const distance = Math.hypot(press.clientX - first.clientX, press.clientY - first.clientY);
    const isSecond =
      press.timeStamp - first.timeStamp < DOUBLE_TAP_MS &&
      distance <= SLOP_PX[press.pointerType === "mouse" ? "mouse" : "finger"];
    // A dialog that follows this one asks a new question, and takes its answer.
    const isOnDialog = press.target instanceof Element && press.target.closest("[role=dialog]");
    if (dialog.isConnected || isOnDialog || !isSecond) return listeners.abort();
    drop(press);
    addEventListener("click", drop, { ...options, once: true });
  }

  addEventListener("pointerdown", judge, options);
  addEventListener("keydown", () => listeners.abort(), options);
}
