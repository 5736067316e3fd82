import { settingsStore, type Settings } from "@/lib/storage/stores";
import { useReadable } from "./use-readable";

export function useSettings(): Settings {
  return useReadable(settingsStore);
}
