import * as z from "zod/mini";
import { INDIA_ZONE } from "@/lib/model/date";
import type { Client } from "./client";
import { expecting, GoogleError } from "./error";
import { APP_MARK, type EventBody } from "./event-body";

const remoteEventSchema = z.object({
  id: z.string(),
  status: z.optional(z.string()),
  summary: z.optional(z.string()),
  start: z.optional(z.object({ dateTime: z.optional(z.string()), date: z.optional(z.string()) })),
  sequence: z.optional(z.number()),
  recurringEventId: z.optional(z.string()),
  extendedProperties: z.optional(z.object({ private: z.optional(z.record(z.string(), z.string())) })),
});
type RemoteEvent = z.infer<typeof remoteEventSchema>;

export type Step =
  | { action: "add"; event: EventBody }
  | { action: "change"; event: EventBody; id: string; sequence?: number }
  | { action: "remove"; event: RemoteEvent; id: string };

/** A student's copy of our event has our properties but another id. It and an edited occurrence are left alone. */
function isOurs({ id, status, recurringEventId, extendedProperties }: RemoteEvent): boolean {
  const { app, uid } = extendedProperties?.private ?? {};
  return app === APP_MARK && !!uid && id.startsWith(uid) && status !== "cancelled" && !recurringEventId;
}

/** The steps that turn `remote` into `wanted`. No state is stored, so an interrupted sync can be run again. */
function planSync(wanted: readonly EventBody[], remote: readonly RemoteEvent[]): Step[] {
  const unclaimed = new Set(remote.filter(isOurs));
  const steps = wanted.flatMap((event): Step[] => {
    const { uid, contentHash } = event.extendedProperties.private;
    const found = [...unclaimed].find((other) => other.extendedProperties?.private?.uid === uid);
    if (!found) return [{ action: "add", event }];
    unclaimed.delete(found);
    return found.extendedProperties?.private?.contentHash === contentHash
      ? []
      : [{ action: "change", event, id: found.id, sequence: found.sequence }];
  });
  return [...steps, ...[...unclaimed].map((event): Step => ({ action: "remove", event, id: event.id }))];
}

/** Each time that Google refuses to revive a deleted event, one id is used up. */
const IDS_PER_EVENT = 20;

const calendarSchema = z.object({ id: z.string() });
const pageSchema = z.object({
  items: z.optional(z.array(remoteEventSchema)),
  nextPageToken: z.optional(z.string()),
});

export interface Preview {
  /** Null where a calendar has to be made: there was none, or it was deleted. */
  calendarId: string | null;
  steps: Step[];
}

export interface SyncOptions {
  calendarName: string;
  /** Called before any event is written. The scope cannot list calendars, so the id has to be kept. */
  onCalendar: (id: string) => void;
  onProgress: (done: number) => void;
}

const calendarPath = (id: string): string => `calendars/${encodeURIComponent(id)}`;

function read<T>(schema: z.ZodMiniType<T>, answer: unknown): T {
  const result = z.safeParse(schema, answer);
  if (result.success) return result.data;
  throw new GoogleError("rejected", undefined, { cause: result.error });
}

async function listEvents(client: Client, calendarId: string): Promise<RemoteEvent[]> {
  const query = new URLSearchParams({ privateExtendedProperty: `app=${APP_MARK}` });
  const events: RemoteEvent[] = [];
  for (;;) {
    const page = read(pageSchema, await client("GET", `${calendarPath(calendarId)}/events?${query}`));
    events.push(...(page.items ?? []));
    if (!page.nextPageToken) return events;
    query.set("pageToken", page.nextPageToken);
  }
}

/**
 * Finds the calendar to sync to, and the steps needed; it writes nothing. `own` are the ids stored with this
 * schedule, perhaps from several Google accounts, so those that this account cannot see are skipped. An
 * `unclaimed` calendar is used unless it holds another batch's week.
 */
export async function previewSync(
  client: Client,
  { own, unclaimed }: { own: string[]; unclaimed: string[] },
  wanted: readonly EventBody[],
): Promise<Preview> {
  for (const calendarId of [...own, ...unclaimed]) {
    if ((await expecting(client("GET", calendarPath(calendarId)), "missing")) instanceof GoogleError)
      continue;
    const steps = planSync(wanted, await listEvents(client, calendarId));
    const count = (action: Step["action"]) => steps.filter((step) => step.action === action).length;
    const isAnothers = count("add") === wanted.length && count("remove") > 0;
    if (own.includes(calendarId) || !isAnothers) return { calendarId, steps };
  }
  return { calendarId: null, steps: planSync(wanted, []) };
}

/** A deleted event keeps its id, so adding can turn out to be reviving, or need the next id. */
async function addEvent(client: Client, events: string, event: EventBody): Promise<void> {
  for (let used = 0; used < IDS_PER_EVENT; used++) {
    const id = event.extendedProperties.private.uid + (used === 0 ? "" : `v${used}`);
    const inserted = await expecting(client("POST", events, { ...event, id }), "duplicate");
    if (!(inserted instanceof GoogleError)) return;
    const revived = await expecting(client("PUT", `${events}/${id}`, event), "forbidden", "missing");
    if (!(revived instanceof GoogleError)) return;
  }
  throw new GoogleError("forbidden");
}

async function takeStep(client: Client, events: string, step: Step): Promise<void> {
  if (step.action === "add") return addEvent(client, events, step.event);
  const path = `${events}/${encodeURIComponent(step.id)}`;
  if (step.action === "remove") {
    await expecting(client("DELETE", path), "missing");
    return;
  }
  // Google refuses an update whose sequence is behind its own.
  const update = client("PUT", path, { ...step.event, sequence: step.sequence });
  if ((await expecting(update, "forbidden", "missing")) instanceof GoogleError)
    await addEvent(client, events, step.event);
}

/** Writes one event at a time: Google throttles rapid writes to a calendar. */
export async function applySync(client: Client, preview: Preview, options: SyncOptions): Promise<void> {
  const calendar = { summary: options.calendarName, timeZone: INDIA_ZONE };
  const calendarId =
    preview.calendarId ?? read(calendarSchema, await client("POST", "calendars", calendar)).id;
  options.onCalendar(calendarId);
  for (const [index, step] of preview.steps.entries()) {
    await takeStep(client, `${calendarPath(calendarId)}/events`, step);
    options.onProgress(index + 1);
  }
}
