// What is said of a student's edits loads only for one who has some.
import dynamic from "next/dynamic";
import { useWeek } from "@/context/user-context";
import { countEdits } from "@/lib/model/edits";

const LostEdits = dynamic(() => import("./lost-edits"), { ssr: false });
const DeletedClasses = dynamic(() => import("./deleted-classes"), { ssr: false });
const ClearEdits = dynamic(() => import("./clear-edits"), { ssr: false });

export function LostEditsIfAny() {
  const { orphans, pending } = useWeek();
  return orphans.length > 0 && !pending && <LostEdits />;
}

export function DeletedClassesIfAny() {
  return useWeek().deleted.length > 0 && <DeletedClasses />;
}

export function ClearEditsIfAny() {
  return countEdits(useWeek().edits) > 0 && <ClearEdits />;
}
