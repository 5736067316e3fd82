import type { Stored } from "@/lib/model/stored";
import type { Store } from "./store";
import type { SessionStores } from "./stores";

/** One value from each store. */
export function collect(stores: SessionStores, valueOf: (store: Store<unknown>) => unknown): Stored {
  const parts = Object.entries(stores).map(([part, store]) => [part, valueOf(store as Store<unknown>)]);
  return Object.fromEntries(parts) as Stored;
}

/** Stores the parts that have changed, and gives them all as they now are. */
export function saveStored(stores: SessionStores, stored: Stored): Stored {
  const save = <Part extends keyof Stored>(part: Part, toStorage = true) => {
    stores[part].hold(stored[part]);
    return toStorage && stores[part].flush();
  };
  // A schedule that was put away is in the configs alone. Until they are stored, its place must not be given up.
  const configsAreSafe = save("configs");
  for (const part of ["mine", "week"] as const) save(part, configsAreSafe);
  for (const part of ["dates", "corrections", "calendars", "visit", "lists", "groups"] as const) save(part);
  return collect(stores, (store) => store.get());
}
