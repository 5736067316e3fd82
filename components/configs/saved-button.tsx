import { Bookmark } from "lucide-react";
import dynamic from "next/dynamic";
import { DialogButton } from "@/components/ui/dialog-button";

const ConfigsDialog = dynamic(() => import("./configs-dialog"), { ssr: false });

export function SavedButton() {
  return <DialogButton icon={Bookmark} label="Saved" dialog={ConfigsDialog} />;
}
