import { TYPE_ICONS } from "@/components/entry/entry-style";
import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { Notice } from "@/components/ui/notice";
import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import type { ListedClass, Listing, ListingKind } from "@/lib/directory/directory";
import { doubtsClass } from "@/lib/model/catalog";
import { TYPE_COLORS, TYPE_NAMES } from "@/lib/model/entry";
import { formatTime } from "@/lib/model/time";
import { statusAt } from "@/lib/week/free-time";

/** The class, without what the page's title already says. */
function blockOf(item: ListedClass, kind: ListingKind): Block {
  const batches = item.batches.join(", ") || "Any batch";
  const teachers = item.teacherNames.join(", ");
  const Icon = TYPE_ICONS[item.type];
  const details = {
    batch: [item.room, teachers],
    subject: [item.room, teachers],
    room: [batches, item.sheet.label, teachers],
    teacher: [item.room, batches, item.sheet.label],
  };
  return {
    ...item,
    title: kind === "subject" ? batches : item.subject,
    detail: [...details[kind], item.remark].filter(Boolean).join(" · "),
    color: TYPE_COLORS[item.type],
    mark: (
      <b className="text-tone flex items-center gap-1">
        <Icon className="size-3.5" aria-hidden />
        <span className="@max-xs:sr-only">{TYPE_NAMES[item.type]}</span>
      </b>
    ),
  };
}

function RightNow({ classes, kind }: Pick<Listing, "classes" | "kind">) {
  const [{ day, time }, { clock }] = [useNow(), useSettings()];
  const { on, until } = statusAt(classes, day, time);
  const howLong = until ? `until ${formatTime(until, clock)}` : "for the rest of the day";
  return (
    <p data-color={on.length > 0 ? "rose" : "lime"} className="bg-tint rounded-2xl px-4 py-3 text-sm">
      <b className="text-tone">Now, in a usual week:</b> {on.length > 0 ? "in class" : "no class listed"}{" "}
      {howLong}
      {on.map(({ subject, room }) => ` · ${subject}${room && kind !== "room" ? `, ${room}` : ""}`)}
    </p>
  );
}

export function ListingWeek({
  listing: { kind, name, aliases, classes, unsure = [] },
}: {
  listing: Listing;
}) {
  const doubted = (item: ListedClass) =>
    item.undecided !== null ||
    unsure.includes(item.sheet) ||
    item.sheet.catalog.notes.some((note) => doubtsClass(note, item));
  return (
    <>
      {(kind === "room" || kind === "teacher") && <RightNow classes={classes} kind={kind} />}
      {unsure.length > 0 && (
        <Notice
          title={`Only the initials ${aliases[0]} are given in ${unsure.map(({ label }) => label).join(", ")}`}
        >
          Those classes may be someone else&apos;s.
        </Notice>
      )}
      <BlockWeek
        label={`The week of ${name}`}
        blocks={classes.map((item) => ({ ...blockOf(item, kind), unsure: doubted(item) }))}
      />
      {classes.some(doubted) && (
        <p className="text-muted text-sm">A dashed class is not certain: the sheet leaves room for doubt.</p>
      )}
    </>
  );
}
