import clsx from "clsx";
import { CircleHelp, GraduationCap, Info, Pencil, TriangleAlert } from "lucide-react";
import { Fragment, type ComponentProps } from "react";
import { TYPE_ICONS } from "@/components/entry/entry-style";
import { AppLink } from "@/components/ui/app-link";
import { dotted } from "@/lib/common/words";
import type { DateChange } from "@/lib/model/edits";
import { formatSpan, formatTime, type Clock } from "@/lib/model/time";
import { weeksInDoubt } from "@/lib/model/class-dates";
import { wordOnChange } from "@/lib/schedule/calendar/describe";
import { KIND_NAMES, type Occurrence } from "@/lib/schedule/timeline/agenda";

export const KIND_ICONS = { ...TYPE_ICONS, X: GraduationCap };

interface BlockProps extends ComponentProps<"button"> {
  item: Occurrence;
  clock: Clock;
  guessed: boolean;
  /** Its place in a phone's week does not tell its time. */
  offItsRow: boolean;
}

// What is shown follows the size of the box. `labelOf` gives a screen reader all of it.
const WHEN_WIDE = "@max-[15rem]:sr-only";
const WHEN_TALL = "[@container(height<6rem)]:sr-only";
const UNLESS_LOW = "[@container(height<2.75rem)]:sr-only";

type Facts = Pick<BlockProps, "item" | "clock" | "guessed">;

function wordsOf({ item, clock, guessed }: Facts) {
  const when = item.type === "X" && !item.exam.end ? formatTime(item.start, clock) : formatSpan(item, clock);
  const changed = item.type !== "X" && wordOnChange(item);
  const flags = [
    item.undecided && "One of several groups",
    guessed && "A guess",
    item.type !== "X" && item.edited && "Edited",
    !item.cancelled && changed,
  ].filter(Boolean);
  return { when, changed, flags };
}

/** "DAA, Design and Analysis of Algorithms, Lecture, G6, 10:00–10:50 am". */
function labelOf(facts: Facts): string {
  const { shortName, name, type, room, cancelled, clashes, remark, teachers, note } = facts.item;
  const { when, flags } = wordsOf(facts);
  const names = shortName === name ? [name] : [shortName, name];
  return [
    ...names,
    cancelled,
    KIND_NAMES[type],
    room,
    when,
    clashes && "Clash",
    ...flags,
    remark,
    ...teachers,
    note,
  ]
    .filter(Boolean)
    .join(", ");
}

/** A long room breaks between its parts, as "CL17," and "18", before it breaks within one. */
function Room({ name }: { name: string }) {
  return name
    .replace(/[,/]|(?=\(|LAB)/g, "$&\n")
    .split("\n")
    .map((part, at) => (
      <Fragment key={at}>
        {at > 0 && <wbr />}
        {part}
      </Fragment>
    ));
}

/** "Workshop" fits its column only when it is set tight. */
const LONG_WORD = /\S{8}/;

const NARROW_KINDS = { L: "", T: "Tut", P: "Lab", C: "", X: "Exam" };

function narrowChange({ kind, changes }: DateChange): string {
  if (kind === "extra") return "Extra";
  return changes.date || changes.start || changes.room !== undefined ? "Moved" : "";
}

/** A sixth of a phone's width: the short name, the room, and a word only where it changes what to do. */
function Narrow({ item, clock, guessed, offItsRow }: BlockProps) {
  const { shortName, room, cancelled } = item;
  const saysLab = item.type === "P" && /lab/i.test(`${shortName} ${room}`);
  const change = item.type === "X" ? undefined : item.change;
  const words = cancelled
    ? [change?.kind === "cancelled" ? "Off" : "Moved"]
    : [
        !saysLab && NARROW_KINDS[item.type],
        change && narrowChange(change),
        weeksInDoubt(item) && `${item.weeks} weeks`,
        offItsRow && formatTime(item.start, clock).replace(/ .m$/, ""),
      ];
  return (
    <span data-narrow className="hidden text-xs/[1.1] wrap-anywhere">
      <b
        data-short-name
        className={clsx(
          cancelled ? "text-muted line-through" : "text-tone",
          LONG_WORD.test(shortName) && "font-semibold tracking-[-0.06em]",
        )}
      >
        {shortName}
        {(guessed || item.undecided) && "?"}
      </b>{" "}
      <span>
        {room && !cancelled && (
          <span data-room className="font-medium">
            <Room name={room} />
          </span>
        )}{" "}
        <span className="text-muted">{words.filter(Boolean).join(" ")}</span>
      </span>
    </span>
  );
}

function Wide({ item, clock, guessed }: Facts) {
  const Icon = KIND_ICONS[item.type];
  const { when, changed, flags } = wordsOf({ item, clock, guessed });
  // The colour tells the subject, so a narrow class spells its type: "Lec", "Tut", "Lab".
  const short = item.type === "X" || item.type === "C" ? undefined : KIND_NAMES[item.type].slice(0, 3);
  const FlagIcon = guessed || item.undecided ? CircleHelp : Pencil;
  return (
    <span data-wide className="contents">
      <span
        className={clsx(
          "line-clamp-2 shrink-0 text-[0.8125rem] leading-4 font-bold break-words @max-[7rem]:text-xs @max-[7rem]:leading-4 @min-[15rem]:text-sm @min-[15rem]:leading-4 [@container(height<3.5rem)]:line-clamp-1 [@container(height>6rem)]:line-clamp-4",
          item.cancelled && "text-muted line-through",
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
        {dotted(changed, item.remark, item.teachers.join(", "), item.note)}
      </span>
    </span>
  );
}

/** A class or an event, which opens its detail; or an exam, which leads to the exams page. */
export function Block({ item, clock, guessed, offItsRow, ...props }: BlockProps) {
  const facts = { item, clock, guessed };
  const look = {
    "data-block": true,
    "aria-label": labelOf(facts),
    "data-color": item.color,
    title: dotted(item.name, item.remark, item.type !== "X" && wordOnChange(item)),
    className: clsx(
      "hover:border-tone before:bg-tone relative flex size-full flex-col gap-0.5 overflow-hidden rounded-lg border pt-1 pr-1 pl-2.5 text-left transition-colors select-none [-webkit-touch-callout:none] before:absolute before:inset-y-1 before:left-0.75 before:w-0.75 before:rounded-full focus-visible:z-10 data-lifted:border-dashed data-lifted:bg-transparent [@container(height<2rem)]:pt-0.5",
      item.cancelled ? "bg-surface" : "bg-tint",
      (item.cancelled || item.undecided) && "border-dashed",
      item.clashes ? "border-danger" : item.cancelled || item.undecided ? "border-edge" : "border-tone/20",
    ),
    children: (
      <>
        <Wide {...facts} /> <Narrow {...facts} offItsRow={offItsRow} />
      </>
    ),
  };
  if (item.type === "X") return <AppLink to="/exams" data-exam {...look} />;
  return <button type="button" data-entry={item.key} data-dated={item.id} {...look} {...props} />;
}
