import type { Settings } from "@/lib/model/settings";
import { settingsStore } from "@/lib/storage/stores";
import { useReadable } from "./use-readable";

export function useSettings(): Settings {
  return useReadable(settingsStore);
}
