import { Preferences } from "@/components/settings/preferences";
import { Dialog } from "@/components/ui/dialog";

export default function DisplayDialog({ onClose }: { onClose: () => void }) {
  return (
    <Dialog title="Display" onClose={onClose}>
      <Preferences />
    </Dialog>
  );
}
