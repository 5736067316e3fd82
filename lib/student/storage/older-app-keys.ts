import { reportUnsaved } from "./health";
import { sessionStores } from "./stores";

export const OLDER_APP_KEYS = [
  "cachedScheduleParams",
  "cachedSchedule",
  "editedSchedule",
  "classConfigs",
] as const;
export const OLDER_APP_IMPORTED = "older-app-imported";

/** Whether the older JIIT app left data on this origin that is still to be imported. */
export function hasOlderAppData(): boolean {
  if (sessionStores.settings.get().dismissed.includes(OLDER_APP_IMPORTED)) return false;
  try {
    return OLDER_APP_KEYS.some((key) => localStorage.getItem(key) !== null);
  } catch (error) {
    reportUnsaved("settings", error);
    return false;
  }
}
