import { TypeLabel } from "@/components/entry/entry-style";
import { BlockWeek, type Block } from "@/components/schedule/block-week";
import { Dialog } from "@/components/ui/dialog";
import type { PlacedEntry } from "@/lib/model/entry";
import { clashesWith } from "@/lib/planner/baskets";
import type { PreviewProps } from "./preview";

function blockOf({ day, start, end, name, room, undecided }: PlacedEntry): Block {
  return { day, start, end, title: name, detail: room ?? "", unsure: undecided !== null };
}

export default function PreviewDialog({
  title,
  fixed,
  added,
  onClose,
}: PreviewProps & { onClose: () => void }) {
  const blocks = added.map((entry) => ({
    ...blockOf(entry),
    color: entry.color,
    mark:
      clashesWith([entry], fixed).length > 0 ? (
        <b className="text-tone">Clash</b>
      ) : (
        <TypeLabel type={entry.type} />
      ),
  }));
  return (
    <Dialog wide title={`My week with ${title}`} onClose={onClose}>
      <BlockWeek label="The week" blocks={[...fixed.map(blockOf), ...blocks]} opensOn="All" />
    </Dialog>
  );
}
