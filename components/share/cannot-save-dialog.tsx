import { createRoot } from "react-dom/client";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useLoaded } from "@/context/use-loaded";
import { currentPage } from "@/lib/common/host";
import { linkQuery } from "@/lib/model/link";
import { shownDraft } from "@/lib/student/session/session";
import { sharePath } from "@/lib/student/share/share-link";
import { session } from "@/lib/student/tab/dispatch";
import { LinkOffer } from "./link-offer";

/** The other browser starts empty, so the link takes my edits along, and my week if it is from a file. */
async function pathOfThisPage(): Promise<string> {
  const now = session.get();
  const { base } = now.week;
  const path = currentPage() + (location.search || linkQuery(now.address.link));
  if (location.hash || shownDraft(now) || !base) return path + location.hash;
  const options = { withEdits: true, withWeek: base.origin !== "published" };
  return path + new URL(await sharePath(base, now.mine.edits, options, []), location.href).hash;
}

function CannotSaveDialog({ onTry, onClose }: { onTry: () => void; onClose: () => void }) {
  const { value: path, error } = useLoaded("path", pathOfThisPage);
  return (
    <Dialog title="This browser can't save files" onClose={onClose}>
      <p>Copy the link, open it in Chrome or Safari, and save from there.</p>
      <LinkOffer path={path} error={error} title="My week" hasQrCode={false}>
        <p className="text-muted text-sm">
          It has your week and edits. Attendance and all else that you added stay here.
        </p>
      </LinkOffer>
      {/* An app may have taught its browser to download, which a page cannot find out. */}
      <Button variant="quiet" className="w-full" onClick={onTry}>
        Try here anyway
      </Button>
    </Dialog>
  );
}

/** In a root of its own, so that any download can open it and no page carries it. */
export function showCannotSave(onTry: () => void): void {
  const root = createRoot(document.createElement("div"));
  root.render(<CannotSaveDialog onTry={onTry} onClose={() => root.unmount()} />);
}
