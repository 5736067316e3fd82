import * as z from "zod/mini";
import { APP_MARK, type EventBody } from "./event-body";

export const remoteEventSchema = z.object({
  id: z.string(),
  status: z.optional(z.string()),
  summary: z.optional(z.string()),
  start: z.optional(z.object({ dateTime: z.optional(z.string()), date: z.optional(z.string()) })),
  sequence: z.optional(z.number()),
  recurringEventId: z.optional(z.string()),
  extendedProperties: z.optional(z.object({ private: z.optional(z.record(z.string(), z.string())) })),
});
export type RemoteEvent = z.infer<typeof remoteEventSchema>;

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
export function planSync(wanted: readonly EventBody[], remote: readonly RemoteEvent[]): Step[] {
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
