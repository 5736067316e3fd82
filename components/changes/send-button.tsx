import { Send } from "lucide-react";
import { idsToSend } from "@/components/entry/open-entry";
import { Button } from "@/components/ui/button";
import { useWeek } from "@/context/user-context";

/** `id` is that of an addition to send. On a friend's link there is nothing of mine to send. */
export function SendButton({ id }: { id?: string }) {
  if (useWeek().owner.kind !== "mine") return null;
  return (
    <Button icon={Send} aria-haspopup="dialog" onClick={() => idsToSend.set(id ? [id] : [])}>
      Send to my class
    </Button>
  );
}
