import { LinkOffer } from "@/components/share/link-offer";
import { Dialog } from "@/components/ui/dialog";
import { FieldError } from "@/components/ui/field";
import { Loading } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useLink } from "@/context/user-context";
import { pathOfComparison } from "@/lib/friends/person";
import type { Member } from "@/lib/model/stored";

export default function LinkDialog({ members, onClose }: { members: Member[]; onClose: () => void }) {
  const { refs } = useLink();
  const { value: path, error } = useLoaded("path", () => pathOfComparison(members, refs));
  return (
    <Dialog title="Share this group" onClose={onClose}>
      {path ? (
        <LinkOffer path={path} title="Our weeks">
          <p className="text-muted text-sm">
            Opening it changes no one&apos;s week.{" "}
            {path.includes("#") && "It shows edits and weekly events, but not notes."}
          </p>
        </LinkOffer>
      ) : error ? (
        <FieldError>{error}</FieldError>
      ) : (
        <Loading label="Making the link…" />
      )}
    </Dialog>
  );
}
