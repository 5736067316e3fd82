import { Bookmark } from "lucide-react";
import dynamic from "next/dynamic";
import { DialogButton } from "@/components/ui/dialog-button";

const ConfigsDialog = dynamic(() => import("./configs-dialog"), { ssr: false });

export function SavedButton({ className }: { className?: string }) {
  return <DialogButton icon={Bookmark} label="Saved" className={className} dialog={ConfigsDialog} />;
}
