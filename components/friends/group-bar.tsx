import { Pencil, Plus, Save } from "lucide-react";
import { Button, IconButton } from "@/components/ui/button";
import { Chip } from "@/components/ui/field";
import type { FriendsState } from "./use-comparison";

/** My saved groups, and what can be done with the one on show. */
export function GroupBar({
  groups,
  group,
  isLink,
  members,
  show,
  change,
  onEdit,
}: FriendsState & { onEdit: () => void }) {
  if (groups.length === 0 && !isLink) return null;
  return (
    <div role="group" aria-label="Groups" className="flex flex-wrap items-center gap-1.5">
      {groups.map(({ id, name }) => (
        <Chip key={id} pressed={id === group?.id} className="wrap-anywhere" onClick={() => show(id)}>
          {name}
        </Chip>
      ))}
      {group && (
        <IconButton
          icon={Pencil}
          label="Rename or delete this group"
          aria-haspopup="dialog"
          onClick={onEdit}
        />
      )}
      {isLink ? (
        <Button
          variant="primary"
          icon={Save}
          disabled={!members}
          onClick={() => change("Saved the group", (same) => same)}
        >
          Save this group
        </Button>
      ) : (
        <Chip pressed={!group} onClick={() => show(null)}>
          <Plus className="size-4" aria-hidden /> New group
        </Chip>
      )}
    </div>
  );
}
