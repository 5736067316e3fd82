import clsx from "clsx";
import { CircleHelp, GraduationCap, Info, Pencil, TriangleAlert } from "lucide-react";
import type { ComponentProps } from "react";
import { TYPE_ICONS } from "@/components/entry/entry-style";
import { AppLink } from "@/components/ui/app-link";
import { formatSpan, formatTime, type Clock } from "@/lib/model/time";
import { wordOnChange } from "@/lib/schedule/calendar/describe";
import { KIND_NAMES, type Occurrence } from "@/lib/schedule/timeline/agenda";

export const KIND_ICONS = { ...TYPE_ICONS, X: GraduationCap };

interface BlockProps extends ComponentProps<"button"> {
  item: Occurrence;
  clock: Clock;
  guessed: boolean;
}

// What is shown follows the size of the box; a screen reader always gets all of it.
const WHEN_WIDE = "@max-[15rem]:sr-only";
const WHEN_TALL = "[@container(height<6rem)]:sr-only";
const UNLESS_LOW = "[@container(height<2.75rem)]:sr-only";

function Content({ item, clock, guessed }: BlockProps) {
  const Icon = KIND_ICONS[item.type];
  const when = item.type === "X" && !item.exam.end ? formatTime(item.start, clock) : formatSpan(item, clock);
  const changed = item.type !== "X" && wordOnChange(item);
  const flags = [
    item.undecided && "One of several groups",
    guessed && "A guess",
    item.type !== "X" && item.edited && "Edited",
    !item.cancelled && changed,
  ].filter(Boolean);
  // The colour tells the subject, so a narrow class spells its type: "Lec", "Tut", "Lab".
  const short = item.type === "X" || item.type === "C" ? undefined : KIND_NAMES[item.type].slice(0, 3);
  const FlagIcon = guessed || item.undecided ? CircleHelp : Pencil;
  return (
    <>
      <span
        className={clsx(
          "line-clamp-2 shrink-0 text-[0.8125rem] leading-4 font-bold break-words @max-[7rem]:text-xs @max-[7rem]:leading-4 @min-[15rem]:text-sm @min-[15rem]:leading-4 [@container(height<3.5rem)]:line-clamp-1 [@container(height>6rem)]:line-clamp-4",
          item.cancelled && "text-muted",
          item.cancelled && changed && "line-through",
        )}
      >
        {item.name}
      </span>{" "}
      {/* The time wraps out of sight where it does not fit: the grid tells it too. */}
      <span
        className={clsx(
          "flex shrink-0 flex-wrap gap-x-1.5 overflow-hidden text-xs whitespace-nowrap [@container(height<6rem)]:max-h-4",
          UNLESS_LOW,
        )}
      >
        <span className="flex max-w-full items-center gap-1">
          {item.clashes && (
            <span className="text-danger flex items-center gap-1 font-bold">
              <TriangleAlert className="size-3.5 shrink-0" aria-hidden />
              <span className="@max-[8.5rem]:sr-only">Clash</span>{" "}
            </span>
          )}
          <Icon className={clsx("text-tone size-3.5 shrink-0", short && "@max-[15rem]:hidden")} aria-hidden />
          <b
            data-short={short}
            className="text-tone before:content-[attr(data-short)] not-data-short:hidden @min-[15rem]:hidden"
            aria-hidden
          />
          <span className={clsx("text-tone font-bold", item.type !== "X" && WHEN_WIDE)}>
            {KIND_NAMES[item.type]}
          </span>{" "}
          <span className="truncate font-semibold empty:hidden">{item.room}</span>{" "}
          {item.remark && <Info className="text-tone size-3.5 shrink-0" aria-hidden />}
          {flags.length > 0 && (
            <span className="text-tone">
              <FlagIcon className="size-3.5" aria-hidden />
              <span className="sr-only">{flags.join(", ")}</span>
            </span>
          )}
        </span>{" "}
        <span className={clsx("text-muted tabular-nums", item.cancelled && "line-through")}>{when}</span>
      </span>{" "}
      <span className={clsx("text-muted line-clamp-2 text-xs break-words", WHEN_TALL)}>
        {[changed, item.remark, item.teachers.join(", "), item.note].filter(Boolean).join(" · ")}
      </span>
      {item.cancelled && <span className="sr-only"> Not held: {item.cancelled}</span>}
    </>
  );
}

/** A class or an event, which opens its detail; or an exam, which leads to the exams page. */
export function Block({ item, clock, guessed, ...props }: BlockProps) {
  const look = {
    "data-color": item.color,
    title: [item.name, item.remark, item.type !== "X" && wordOnChange(item)].filter(Boolean).join(" · "),
    className: clsx(
      "hover:border-tone before:bg-tone relative flex size-full flex-col gap-0.5 overflow-hidden rounded-lg border pt-1 pr-1 pl-2.5 text-left transition-colors select-none [-webkit-touch-callout:none] before:absolute before:inset-y-1 before:left-0.75 before:w-0.75 before:rounded-full focus-visible:z-10 data-lifted:border-dashed data-lifted:bg-transparent [@container(height<2rem)]:pt-0.5",
      item.cancelled ? "bg-surface" : "bg-tint",
      (item.cancelled || item.undecided) && "border-dashed",
      item.clashes ? "border-danger" : item.cancelled || item.undecided ? "border-edge" : "border-tone/20",
    ),
    children: <Content item={item} clock={clock} guessed={guessed} />,
  };
  if (item.type === "X") return <AppLink to="/exams" data-exam {...look} />;
  return <button type="button" data-entry={item.key} data-dated={item.id} {...look} {...props} />;
}
