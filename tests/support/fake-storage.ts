import { vi } from "vitest";

/** Web Storage with a quota, in characters. */
export class FakeStorage {
  items = new Map();
  quota = Infinity;

  get length() {
    return this.items.size;
  }
  key = (at) => [...this.items.keys()][at] ?? null;
  getItem = (key) => this.items.get(key) ?? null;
  removeItem = (key) => this.items.delete(key);
  setItem(key, value) {
    const used = [...new Map([...this.items, [key, value]]).values()].join("").length;
    if (used > this.quota) throw new DOMException("Full", "QuotaExceededError");
    this.items.set(key, value);
  }
}

/** As in a new tab: modules imported after this start afresh, over the given storage. */
export function openTab(storage = new FakeStorage()) {
  vi.resetModules();
  vi.stubGlobal("localStorage", storage);
  vi.stubGlobal("sessionStorage", new FakeStorage());
  return storage;
}

export function storageWith(values) {
  const storage = new FakeStorage();
  for (const [key, value] of Object.entries(values))
    storage.setItem(key, typeof value === "string" ? value : JSON.stringify(value));
  return storage;
}
