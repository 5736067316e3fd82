/** A value to subscribe to, in the shape that useSyncExternalStore takes. */
export interface Readable<Value> {
  get: () => Value;
  /** What the server renders with, and so the first render in the browser. */
  initial: Value;
  subscribe: (listener: () => void) => () => void;
}

export interface Signal<Value> extends Readable<Value> {
  set: (value: Value) => void;
}

export function createSignal<Value>(initial: Value): Signal<Value> {
  let current = initial;
  const listeners = new Set<() => void>();
  return {
    initial,
    get: () => current,
    set(value) {
      current = value;
      listeners.forEach((listener) => listener());
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
