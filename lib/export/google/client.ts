import * as z from "zod/mini";
import { parseIfValid } from "@/lib/common/format";
import { GoogleError, type Fault } from "./error";

const API = "https://www.googleapis.com/calendar/v3/";
/** The waits double from one second, so a request gives up after about half a minute. */
const RETRIES = 5;
/** A calendar that was only just made can be missing for a moment. */
const RETRIES_WHEN_MISSING = 1;
const FIRST_WAIT_MS = 1000;
const TIMEOUT_MS = 30_000;

const errorSchema = z.object({
  error: z.object({
    message: z.optional(z.string()),
    errors: z.optional(z.array(z.object({ reason: z.string() }))),
  }),
});

export type Client = (
  method: "GET" | "POST" | "PUT" | "DELETE",
  path: string,
  body?: object,
) => Promise<unknown>;

export interface ClientOptions {
  token: string;
  signal?: AbortSignal;
  api?: string;
  wait?: (ms: number) => Promise<void>;
}

function faultOf(status: number, reason = ""): Fault {
  if (status === 429 || status >= 500 || /^(user)?RateLimitExceeded$/i.test(reason)) return "busy";
  if (status === 403) return reason === "quotaExceeded" ? "quota" : "forbidden";
  const faults: Record<number, Fault> = { 401: "expired", 404: "missing", 409: "duplicate", 410: "missing" };
  return faults[status] ?? "rejected";
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** Calls Google Calendar, backing off while it is busy. Fails with a GoogleError, or with the signal's reason. */
export function createClient({ token, signal, api = API, wait = sleep }: ClientOptions): Client {
  const send = async (
    ...[method, path, body]: Parameters<Client>
  ): Promise<{ status: number; answer: unknown }> => {
    signal?.throwIfAborted();
    try {
      const response = await fetch(api + path, {
        method,
        headers: { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) },
        body: body && JSON.stringify(body),
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      const text = await response.text();
      const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
      return { status: response.status, answer: isJson ? JSON.parse(text) : null };
    } catch (cause) {
      throw new GoogleError(path === "calendars" ? "calendar-unsure" : "offline", undefined, { cause });
    }
  };

  return async (method, path, body) => {
    for (let attempt = 0; ; attempt++) {
      const { status, answer } = await send(method, path, body);
      if (status < 300) return answer;
      const error = parseIfValid(errorSchema, answer)?.error;
      const fault = faultOf(status, error?.errors?.[0]?.reason);
      // Google may have made the calendar all the same, and a second request would make another.
      if (status >= 500 && path === "calendars") throw new GoogleError("calendar-unsure");
      const retries = fault === "busy" ? RETRIES : status === 404 ? RETRIES_WHEN_MISSING : 0;
      const isUnforeseen = fault === "rejected" || fault === "forbidden";
      if (attempt >= retries) throw new GoogleError(fault, isUnforeseen ? error?.message : undefined);
      await wait(FIRST_WAIT_MS * (2 ** attempt + Math.random() / 2));
    }
  };
}
