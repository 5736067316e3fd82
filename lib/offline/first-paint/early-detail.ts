// On a slow phone React takes seconds to load. Until then a tap on a class opens this plain dialog, made from what
// its card says. `EntryDialogs` then puts the full one in its place.

function open(card: HTMLElement): void {
  const dialog = document.createElement("dialog");
  const add = (tag: string, text?: string | null) =>
    dialog.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  const day = card.closest<HTMLElement>("[data-day]")!;
  const name = card.querySelector("[data-name]")?.textContent;
  add("h2", name);
  add("p", day.getAttribute("aria-label"));
  for (const fact of card.querySelectorAll("[data-fact]:not(:empty)")) add("p", fact.textContent);
  add("button", "Close").onclick = () => dialog.close();
  dialog.id = "early-detail";
  dialog.setAttribute("aria-label", name ?? "");
  dialog.dataset.card = `[data-day="${day.dataset.day}"] [data-entry="${CSS.escape(card.dataset.entry!)}"]`;
  dialog.onclose = () => dialog.remove();
  document.body.appendChild(dialog).showModal();
}

/** All that one tap fires. At any of them React would hydrate the whole page at once, and keep the dialog waiting. */
const TAP_EVENTS = "pointerdown touchstart pointerup touchend mousedown focusin mouseup click".split(" ");

export function answerEarlyTaps(): void {
  function answer(event: Event): void {
    // React takes the last paint's box away once it answers taps itself.
    if (!document.getElementById("last-paint")) return removeEventListener(event.type, answer, true);
    const card = (event.target as Element).closest<HTMLElement>("[data-day] [data-entry], #early-detail");
    if (!card || (card.id && event.type === "click")) return;
    event.stopPropagation();
    if (event.type === "click") open(card);
  }
  for (const type of TAP_EVENTS) addEventListener(type, answer, { capture: true, passive: true });
}
