import { LinkOffer } from "@/components/share/link-offer";
import { Dialog } from "@/components/ui/dialog";

export default function LinkDialog({ path, onClose }: { path: string; onClose: () => void }) {
  return (
    <Dialog title="Share this comparison" onClose={onClose}>
      <LinkOffer path={path} title="Our weeks">
        <p className="text-muted text-sm">
          Whoever opens it keeps their own schedule.{" "}
          {path.includes("#") &&
            "Edits and weekly events, without their notes, travel inside the link and never reach our server."}
        </p>
      </LinkOffer>
    </Dialog>
  );
}
