import { TYPE_ICONS } from "@/components/entry/entry-style";
import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { Notice } from "@/components/ui/notice";
import { dotted } from "@/lib/common/words";
import type { ListedClass, Listing, ListingKind } from "@/lib/directory/on-date";
import { doubtsClass } from "@/lib/model/catalog";
import { TYPE_COLORS, TYPE_NAMES } from "@/lib/model/entry";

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
    detail: dotted(...details[kind], item.remark),
    color: TYPE_COLORS[item.type],
    mark: (
      <b className="text-tone flex items-center gap-1">
        <Icon className="size-3.5" aria-hidden />
        <span className="@max-xs:sr-only">{TYPE_NAMES[item.type]}</span>
      </b>
    ),
  };
}

export function ListingWeek({
  listing: { kind, name, aliases, classes, unsure = [], doubts = [] },
}: {
  listing: Listing;
}) {
  const doubted = (item: ListedClass) =>
    item.undecided !== null ||
    unsure.includes(item.sheet) ||
    item.sheet.catalog.notes.some((note) => doubtsClass(note, item));
  return (
    <>
      {unsure.length > 0 && (
        <Notice title={`The classes of ${unsure.map(({ label }) => label).join(", ")} may be someone else's`}>
          The timetable says only {aliases[0]}.
        </Notice>
      )}
      <BlockWeek
        label={`The week of ${name}`}
        blocks={[
          ...classes.map((item) => ({ ...blockOf(item, kind), unsure: doubted(item) })),
          ...doubts.map(({ why, sheet, ...slot }) => ({
            ...slot,
            title: why,
            detail: sheet.label,
            unsure: true,
          })),
        ]}
      />
      {(classes.some(doubted) || doubts.length > 0) && (
        <p className="text-muted text-sm">Dashed classes aren&apos;t certain.</p>
      )}
    </>
  );
}
