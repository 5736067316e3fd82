import { useState } from "react";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useDates, useLink, useWeek } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { countEdits } from "@/lib/model/edits";
import { describeLink } from "@/lib/model/link";
import { leftOutOfLink, sharePath } from "@/lib/student/share/share-link";
import { LinkOffer } from "./link-offer";

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const { base, edits } = useWeek();
  const { own } = useDates();
  const sheet = useLink().search.ref?.sheet;
  const retyped = sheet?.corrections.length ?? 0;
  const unpublished = base?.origin !== "published";
  const [options, setOptions] = useState({ withEdits: false, withWeek: unpublished });
  const path = useLoaded(base && JSON.stringify([base.link, base.version, edits, options]), () =>
    sharePath(base!, edits, options, unpublished ? [] : sheet?.batches),
  );
  if (!base) return null;
  const leftOut = leftOutOfLink(options, retyped, own);

  return (
    <Dialog title="Share this week" onClose={onClose}>
      <LinkOffer path={path.value} error={path.error} title={describeLink(base.link)}>
        <div className="empty:hidden">
          {countEdits(edits) > 0 && (
            <Checkbox
              checked={options.withEdits}
              // Edits lie over the week as corrected, so they take it along.
              onChange={({ target: { checked } }) =>
                setOptions({ withEdits: checked, withWeek: options.withWeek || (checked && retyped > 0) })
              }
            >
              Include my {countOf(countEdits(edits), "edit")} (events and notes too)
            </Checkbox>
          )}
          {(unpublished || retyped > 0) && (
            <Checkbox
              checked={options.withWeek}
              onChange={({ target }) => setOptions({ ...options, withWeek: target.checked })}
            >
              {unpublished
                ? "Include the week itself, for a friend without the file"
                : "Include what I corrected"}
            </Checkbox>
          )}
          {(options.withEdits || options.withWeek) && (
            <p className="text-muted text-sm">Only people with the link can see them.</p>
          )}
        </div>
        {leftOut.length > 0 && <Notice kind="warning" title={`Not in this link: ${leftOut.join("; ")}`} />}
      </LinkOffer>
    </Dialog>
  );
}
