import { useState } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";

/** It floats, so that it never moves the week under a finger. */
export default function UpdatePrompt({ onTake }: { onTake: () => void }) {
  const [dismissed, setDismissed] = useState(false);
  if (dismissed) return null;
  return (
    <div className="bg-ground fixed inset-x-4 top-16 z-40 mx-auto max-w-sm rounded-2xl shadow-xl">
      <Notice
        title="A new version is ready"
        onDismiss={() => setDismissed(true)}
        actions={<Button onClick={onTake}>Reload to update</Button>}
      />
    </div>
  );
}
