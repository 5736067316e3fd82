import { Copy, Share2 } from "lucide-react";
import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, FieldError, TextField } from "@/components/ui/field";
import { toast } from "@/components/ui/toast";
import { useLoaded } from "@/context/use-loaded";
import { useUser } from "@/context/user-context";
import { countEdits } from "@/lib/schedule/edits";
import { countOf, describeLink, messageOf } from "@/lib/schedule/labels";
import { sharePath } from "@/lib/share/share-link";
import { QrCode } from "./qr-code";

export default function ShareDialog({ onClose }: { onClose: () => void }) {
  const { base, edits } = useUser();
  const unpublished = base?.origin !== "published";
  const [options, setOptions] = useState({ withEdits: false, withWeek: unpublished });
  const [failure, setFailure] = useState<string | null>(null);
  const path = useLoaded(base && JSON.stringify([base.link, edits, options]), () =>
    sharePath(base!, edits, options),
  );
  if (!base) return null;
  const url = path.value ? location.origin + path.value : "";

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      toast("Link copied");
    } catch {
      setFailure("This browser would not copy the link. Select it above, and copy it by hand.");
    }
  }

  function share(title: string): void {
    navigator.share({ title, url }).catch((error: unknown) => {
      const cancelled = error instanceof Error && error.name === "AbortError";
      if (!cancelled) setFailure(`Sharing failed: ${messageOf(error)}. Copy the link instead.`);
    });
  }

  return (
    <Dialog title="Share this week" onClose={onClose}>
      {url ? <QrCode url={url} /> : <div className="h-50" />}
      <TextField
        label="Link"
        readOnly
        value={url}
        error={path.error}
        onFocus={({ target }) => target.select()}
      />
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
      <div className="flex flex-wrap gap-2">
        <Button variant="primary" icon={Copy} className="flex-1" disabled={!url} onClick={copy}>
          Copy link
        </Button>
        {"share" in navigator && (
          <Button
            icon={Share2}
            className="flex-1"
            disabled={!url}
            onClick={() => share(describeLink(base.link))}
          >
            Share…
          </Button>
        )}
      </div>
      <FieldError>{failure}</FieldError>
    </Dialog>
  );
}
