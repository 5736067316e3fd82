import { Minus, Pencil, Plus } from "lucide-react";
import { Disclosure } from "@/components/ui/disclosure";
import { useSettings } from "@/context/use-settings";
import { formatDate } from "@/lib/calendar/date";
import { indiaNow } from "@/lib/calendar/india-time";
import type { Step } from "@/lib/google/plan";
import { formatTime, type Clock } from "@/lib/model/time";

const ACTIONS = [
  ["add", Plus],
  ["change", Pencil],
  ["remove", Minus],
] as const;

function firstTime({ event }: Step, clock: Clock): string {
  if (!event.start?.dateTime) return event.start?.date ? formatDate(event.start.date, "weekday") : "";
  const { date, time } = indiaNow(Date.parse(event.start.dateTime));
  return `${formatDate(date, "weekday")}, ${formatTime(time, clock)}`;
}

export function SyncPreview({ steps }: { steps: readonly Step[] }) {
  const { clock } = useSettings();
  return ACTIONS.map(([action, icon]) => {
    const some = steps.filter((step) => step.action === action);
    if (some.length === 0) return null;
    return (
      <Disclosure key={action} icon={icon} open={action !== "add"} title={`${some.length} to ${action}`}>
        <ul className="space-y-1.5">
          {some.map((step, index) => (
            <li key={index} className="wrap-anywhere">
              {step.event.summary} <span className="text-muted block">{firstTime(step, clock)}</span>
            </li>
          ))}
        </ul>
      </Disclosure>
    );
  });
}
