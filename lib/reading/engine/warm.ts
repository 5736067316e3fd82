/** Loads the runtime ahead of need. */
export function warmEngine(): void {
  import("./client").then(
    ({ startEngine }) => startEngine(),
    (error: unknown) => console.warn("The timetable reader will load when it is needed.", error),
  );
}
