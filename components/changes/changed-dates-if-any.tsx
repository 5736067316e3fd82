import dynamic from "next/dynamic";
import { useWeek } from "@/context/user-context";

const ChangedDates = dynamic(() => import("./changed-dates"), { ssr: false });

/** The list of changes to single dates, which loads only for a student who has one. */
export function ChangedDatesIfAny() {
  return useWeek().edits.dated.length > 0 && <ChangedDates />;
}
