import { CalendarCheck, type LucideIcon } from "lucide-react";
import { countOf } from "@/lib/common/words";
import type { Color } from "@/lib/model/entry";
import { formatDuration } from "@/lib/model/time";
import type { Occurrence } from "@/lib/schedule/timeline/agenda";
import { KIND_NAMES, KINDS } from "@/lib/schedule/timeline/agenda-filter";
import { totalOf } from "@/lib/schedule/timeline/totals";
import type { View } from "@/lib/schedule/timeline/views";
import { KIND_ICONS } from "./kind-icons";

interface TileProps {
  icon: LucideIcon;
  color: Color;
  title: string;
  text: string;
}

function Tile({ icon: Icon, color, title, text }: TileProps) {
  return (
    <li
      data-color={color}
      className="bg-surface border-line flex items-center gap-2.5 rounded-2xl border p-2.5"
    >
      <span className="bg-tint text-tone grid size-9 shrink-0 place-items-center rounded-xl">
        <Icon className="size-4.5" aria-hidden />
      </span>
      <span className="min-w-0 text-sm leading-tight">
        <b className="block">{title}</b> <span className="text-muted text-xs">{text}</span>
      </span>
    </li>
  );
}

const timeOf = (minutes: number) => (minutes > 0 ? formatDuration(minutes) : "");

export function Totals({ view, items, todays }: { view: View; items: Occurrence[]; todays: Occurrence[] }) {
  const today = totalOf(todays);
  const onlyClasses = todays.every(({ type }) => type !== "C" && type !== "X");
  const counted = onlyClasses ? countOf(today.count, "class", "classes") : countOf(today.count, "thing");
  return (
    <section aria-label="Totals">
      <ul className="grid grid-cols-[repeat(auto-fit,minmax(8.5rem,1fr))] gap-2">
        <Tile
          icon={CalendarCheck}
          color="lime"
          title="Today"
          text={today.count > 0 ? [counted, timeOf(today.minutes)].filter(Boolean).join(" · ") : "Nothing on"}
        />
        {KINDS.map((kind) => {
          const { count, minutes } = totalOf(items.filter(({ type }) => type === kind));
          return (
            count > 0 && (
              <Tile
                key={kind}
                icon={KIND_ICONS[kind]}
                color={kind === "X" ? "sky" : "slate"}
                title={countOf(count, KIND_NAMES[kind].toLowerCase())}
                text={`${timeOf(minutes)} this ${view}`}
              />
            )
          );
        })}
      </ul>
      {[...items, ...todays].some(({ undecided, cancelled }) => undecided && !cancelled) && (
        <p className="text-muted mt-2 text-xs">Groups that you have not chosen between are not counted.</p>
      )}
    </section>
  );
}
