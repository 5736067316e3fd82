/**
 * For a process that boots Pyodide and gives it little to do. V8 would optimise the WebAssembly on another core,
 * which doubles the cost of a command and is not ready before the command ends.
 */
export const QUICK_WASM = "--liftoff-only";
