import type { Closure } from "@/lib/model/dates";
import type { Color } from "@/lib/model/entry";

export const KINDS: Record<Closure["kind"] | "event", { name: string; color: Color }> = {
  holiday: { name: "Holiday", color: "teal" },
  break: { name: "Break", color: "sky" },
  exams: { name: "Exams", color: "rose" },
  event: { name: "Event", color: "amber" },
};
