import type * as z from "zod/mini";
import { defineFormat, parseJson, type Format } from "@/lib/common/format";
import type { Readable } from "@/lib/common/signal";
import { reportLeftovers, reportSaved, reportSetAside, reportUnsaved, setAsideKey } from "./health";
import { keyOf, newestStored, type Versions } from "./versions";

interface StoreOptions<Data> extends Versions {
  schema: z.ZodMiniType<Data>;
  initial: Data;
  /** Holds nothing of the student's, so a failure to write it is not worth their attention. */
  expendable?: boolean;
  /** In place of the browser's. */
  storage?: Storage;
}

export interface Store<Data> extends Readable<Data>, StoreOptions<Data> {
  format: Format<Data>;
  /** What is stored at this moment, which another tab may just have changed. */
  read: () => Data;
  /** Takes the data in memory. */
  hold: (data: Data) => void;
  /** Writes what is held, and tells whether storage now has it. */
  flush: () => boolean;
  /** All three: applies the change to what is stored at this moment, so that another tab's changes survive. */
  update: (change: (data: Data) => Data) => void;
  /** Tells the listeners if another tab has changed what is stored. */
  refresh: () => void;
  subscribe: (listener: (from: "here" | "another tab") => void) => () => void;
}

/** The one door to Web Storage. It never throws: what cannot be stored lives in memory, and is reported. */
export function defineStore<Data>(options: StoreOptions<Data>): Store<Data> {
  const { name, initial, perTab, expendable } = options;
  const format = defineFormat(options.schema, options.migrations);
  const open = () => options.storage ?? (perTab ? sessionStorage : localStorage);
  const key = () => keyOf(open(), name, format.version);
  const listeners = new Set<(from: "here" | "another tab") => void>();
  let data = initial;
  /** What `data` was read from or written as; undefined before the first read. */
  let known: string | null | undefined;
  let aheadOfStorage = false;
  /** False while what is stored is neither understood nor copied aside. */
  let writable = false;
  /** Another tab saved while this one could not, so catching up would erase its work. */
  let overtaken = false;

  function load(): void {
    const storage = open();
    if (known === undefined) reportLeftovers(storage, name, format.version);
    const [from = key(), raw = null] = newestStored(storage, options) ?? [];
    if (raw === known) return;
    const unpacked = raw === null ? { fault: null, data: initial } : format.unpack(parseJson(raw));
    if (unpacked.fault === null) {
      if (!aheadOfStorage) data = unpacked.data;
      else overtaken = raw !== null && !expendable && !perTab;
      known = raw;
      return;
    }
    const aside = {
      key: setAsideKey(storage, name, unpacked.fault, raw ?? ""),
      name,
      fault: unpacked.fault,
      raw: raw ?? "",
    };
    reportSetAside(aside);
    storage.setItem(aside.key, aside.raw);
    storage.removeItem(from);
    known = null;
  }

  function read(): Data {
    try {
      load();
      writable = true;
    } catch (error) {
      known = null;
      writable = false;
      reportUnsaved(name, error);
    }
    return data;
  }

  function hold(changed: Data): void {
    if (changed === data) return;
    data = format.check(changed);
    aheadOfStorage = true;
  }

  function flush(): boolean {
    if (!aheadOfStorage || !writable || overtaken) return !aheadOfStorage;
    try {
      const raw = JSON.stringify(format.pack(data));
      open().setItem(key(), raw);
      known = raw;
      aheadOfStorage = false;
      reportSaved(name);
    } catch (error) {
      if (!expendable) reportUnsaved(name, error);
    }
    return !aheadOfStorage;
  }

  function refresh(): void {
    const before = data;
    if (known !== undefined && read() !== before) listeners.forEach((listener) => listener("another tab"));
  }

  if (typeof window !== "undefined") {
    window.addEventListener("storage", (event) => (event.key ?? key()) === key() && refresh());
    // A page in the back-forward cache hears no storage events.
    window.addEventListener("pageshow", refresh);
  }

  return {
    ...options,
    format,
    read,
    hold,
    flush,
    refresh,
    get: () => (known === undefined ? read() : data),
    update(change) {
      const before = data;
      hold(change(read()));
      flush();
      if (data !== before) listeners.forEach((listener) => listener("here"));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
