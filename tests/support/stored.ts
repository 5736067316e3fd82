/** My schedule as it is stored. Under a sub-path, its key has that path in it. */
export const storedSchedule = (page) =>
  page.evaluate(() => Object.entries(localStorage).find(([key]) => key.endsWith(":mine:v3"))?.[1] ?? null);
