import type { loadPyodide } from "pyodide";
import * as z from "zod/mini";
import { OtherDocument, Refusal } from "@/lib/reading/grid/limits";

/** python/timetable/api.py */
export type PythonApi = Record<"read" | "plan", (request: string) => string>;

/** Boots the runtime that scripts/build-engine.mjs made, which has our package among its standard library. */
export async function bootPython(load: typeof loadPyodide, indexURL: string): Promise<PythonApi> {
  // A fixed seed keeps the order of sets, and so the output, the same in every boot.
  const pyodide = await load({ indexURL, env: { PYTHONHASHSEED: "0" } });
  return pyodide.pyimport("timetable.api");
}

export function ask<T>(entryPoint: (request: string) => string, request: object, value: z.ZodMiniType<T>): T {
  const answer = z.parse(
    z.union([z.object({ value }), z.object({ refusal: z.string(), isOtherDocument: z.boolean() })]),
    JSON.parse(entryPoint(JSON.stringify(request))),
  );
  if ("refusal" in answer) throw new (answer.isOtherDocument ? OtherDocument : Refusal)(answer.refusal);
  return answer.value as T;
}
