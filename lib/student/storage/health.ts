import { hashText } from "@/lib/common/hash";
import { createSignal } from "@/lib/common/signal";
import { prefixIn } from "./versions";

export interface SetAside {
  /** Where the value now is. */
  key: string;
  name: string;
  fault: "corrupt" | "newer";
  raw: string;
}

export interface StorageHealth {
  /** Names of the stores that live in memory alone, and why. */
  unsaved: { name: string; cause: "full" | "blocked" }[];
  setAside: SetAside[];
}

export const storageHealth = createSignal<StorageHealth>({ unsaved: [], setAside: [] });

// A store may first be read while React renders, when listeners must not be told.
function report(change: (health: StorageHealth) => Partial<StorageHealth> | null): void {
  queueMicrotask(() => {
    const changed = change(storageHealth.get());
    if (changed) storageHealth.set({ ...storageHealth.get(), ...changed });
  });
}

export function reportUnsaved(name: string, error: unknown): void {
  const cause = error instanceof Error && error.name === "QuotaExceededError" ? "full" : "blocked";
  report(({ unsaved }) =>
    unsaved.some((item) => item.name === name) ? null : { unsaved: [...unsaved, { name, cause }] },
  );
}

export function reportSaved(name: string): void {
  report(({ unsaved }) =>
    unsaved.some((item) => item.name === name)
      ? { unsaved: unsaved.filter((item) => item.name !== name) }
      : null,
  );
}

export function reportSetAside(item: SetAside): void {
  report(({ setAside }) =>
    setAside.some(({ key }) => key === item.key) ? null : { setAside: [...setAside, item] },
  );
}

export function setAsideKey(storage: Storage, name: string, fault: SetAside["fault"], raw: string): string {
  return `${prefixIn(storage)}set-aside:${name}:${fault}:${hashText(raw)}`;
}

/** Reports what earlier visits set aside for this store, and what a newer version of the app keeps beside it. */
export function reportLeftovers(storage: Storage, name: string, version: number): void {
  const prefix = prefixIn(storage);
  for (let at = 0; at < storage.length; at++) {
    const key = storage.key(at) ?? "";
    if (!key.startsWith(prefix)) continue;
    const [first, second = "", third] = key.slice(prefix.length).split(":");
    const setAside = first === "set-aside" && second === name;
    if (!setAside && !(first === name && Number(second.slice(1)) > version)) continue;
    reportSetAside({
      key,
      name,
      fault: third === "corrupt" ? "corrupt" : "newer",
      raw: storage.getItem(key) ?? "",
    });
  }
}
