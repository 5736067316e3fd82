import { useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/field";
import { useLoaded } from "@/context/use-loaded";
import { useUser } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { countEdits } from "@/lib/model/edits";
import { describeLink } from "@/lib/model/labels";
import { sharePath } from "@/lib/share/share-link";
import { LinkOffer } from "./link-offer";

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const { base, edits } = useUser();
  const unpublished = base?.origin !== "published";
  const [options, setOptions] = useState({ withEdits: false, withWeek: unpublished });
  const path = useLoaded(base && JSON.stringify([base.link, edits, options]), () =>
    sharePath(base!, edits, options),
  );
  if (!base) return null;

  return (
    <Dialog title="Share this week" onClose={onClose}>
      <LinkOffer path={path.value} error={path.error} title={describeLink(base.link)}>
        <div className="empty:hidden">
          {countEdits(edits) > 0 && (
            <Checkbox
              checked={options.withEdits}
              onChange={({ target }) => setOptions({ ...options, withEdits: target.checked })}
            >
              Include my {countOf(countEdits(edits), "edit")}, with any events and notes
            </Checkbox>
          )}
          {unpublished && (
            <Checkbox
              checked={options.withWeek}
              onChange={({ target }) => setOptions({ ...options, withWeek: target.checked })}
            >
              Include the week itself, for a friend who does not have the file
            </Checkbox>
          )}
          {(options.withEdits || options.withWeek) && (
            <p className="text-muted text-sm">It travels inside the link, and never reaches our server.</p>
          )}
        </div>
      </LinkOffer>
    </Dialog>
  );
}
