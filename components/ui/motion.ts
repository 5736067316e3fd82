const EASE_OUT = [0.22, 1, 0.36, 1] as const;

let library: typeof import("./motion-library") | undefined;

/** Fetches framer-motion, unless the student asked for less motion. Until it is here, things just appear. */
export function loadMotion(): void {
  if (library || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  import("./motion-library").then(
    (loaded) => (library = loaded),
    (error: unknown) => console.warn("The page goes on without motion.", error),
  );
}

/** Slides an element into its place from an offset in pixels. */
export function slideIn(element: Element | null, { x = 0, y = 0 }): void {
  if (!element || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  if (!library) return loadMotion();
  const transform = [`translate(${x}px, ${y}px)`, "none"];
  library.animate(element, { transform }, { duration: 0.28, ease: EASE_OUT });
}
