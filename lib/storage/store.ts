import { parseJson, type Format } from "@/lib/common/format";
import type { Readable } from "@/lib/common/signal";
import { reportLeftovers, reportSaved, reportSetAside, reportUnsaved, setAsideKey } from "./health";
import { keyOf } from "./keys";

export interface Store<Data> extends Readable<Data> {
  name: string;
  format: Format<Data>;
  /** Applies the change to what is stored at this moment, so that another tab's changes survive. */
  update: (change: (data: Data) => Data) => void;
  subscribe: (listener: (from: "here" | "another tab") => void) => () => void;
}

interface StoreOptions<Data> {
  name: string;
  format: Format<Data>;
  initial: Data;
  /** Kept for this tab alone, in sessionStorage. */
  perTab?: boolean;
  /** Holds nothing of the student's, so a failure to write it is not worth their attention. */
  expendable?: boolean;
}

/** The one door to Web Storage. It never throws: what cannot be stored lives in memory, and is reported. */
export function defineStore<Data>({
  name,
  format,
  initial,
  perTab,
  expendable,
}: StoreOptions<Data>): Store<Data> {
  const key = keyOf(name, format.version);
  const open = () => (perTab ? sessionStorage : localStorage);
  const listeners = new Set<(from: "here" | "another tab") => void>();
  let data = initial;
  /** What `data` was read from or written as; undefined before the first read. */
  let known: string | null | undefined;
  let aheadOfStorage = false;
  /** Another tab saved while this one could not, so catching up would erase its work. */
  let overtaken = false;

  function newestStored(storage: Storage): [key: string, raw: string | null] {
    for (let version = format.version; version >= 1; version--) {
      const raw = storage.getItem(keyOf(name, version));
      if (raw !== null) return [keyOf(name, version), raw];
    }
    return [key, null];
  }

  /** Throws unless whatever is stored has been either understood or safely copied aside. */
  function read(): void {
    const storage = open();
    if (known === undefined) reportLeftovers(storage, name, format.version);
    const [from, raw] = newestStored(storage);
    if (raw === known) return;
    const unpacked = raw === null ? { fault: null, data: initial } : format.unpack(parseJson(raw));
    if (unpacked.fault === null) {
      if (!aheadOfStorage) data = unpacked.data;
      else overtaken = raw !== null && !expendable && !perTab;
      known = raw;
      return;
    }
    const aside = {
      key: setAsideKey(name, unpacked.fault, raw ?? ""),
      name,
      fault: unpacked.fault,
      raw: raw ?? "",
    };
    reportSetAside(aside);
    storage.setItem(aside.key, aside.raw);
    storage.removeItem(from);
    known = null;
  }

  function tryRead(): boolean {
    try {
      read();
      return true;
    } catch (error) {
      known = null;
      reportUnsaved(name, error);
      return false;
    }
  }

  function write(): void {
    try {
      const raw = JSON.stringify(format.pack(data));
      open().setItem(key, raw);
      known = raw;
      aheadOfStorage = false;
      reportSaved(name);
    } catch (error) {
      if (!expendable) reportUnsaved(name, error);
    }
  }

  function refresh(): void {
    const before = data;
    if (known !== undefined) tryRead();
    if (data !== before) listeners.forEach((listener) => listener("another tab"));
  }

  if (typeof window !== "undefined") {
    window.addEventListener("storage", (event) => (event.key ?? key) === key && refresh());
    // A page in the back-forward cache hears no storage events.
    window.addEventListener("pageshow", refresh);
  }

  return {
    name,
    format,
    initial,
    get() {
      if (known === undefined) tryRead();
      return data;
    },
    update(change) {
      const before = data;
      const writable = tryRead();
      const changed = change(data);
      if (changed !== data) {
        data = format.check(changed);
        aheadOfStorage = true;
        if (writable && !overtaken) write();
      }
      if (data !== before) listeners.forEach((listener) => listener("here"));
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
