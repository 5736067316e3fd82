import dynamic from "next/dynamic";
import { useSettings } from "@/context/use-readable";
import { useWeek } from "@/context/user-context";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

const QuickMarks = dynamic(() => import("./quick-marks"), { ssr: false });

/** The marks of one class, or of the latest day. They load only for a student who has turned attendance on. */
export function AttendanceIfKept({ entry }: { entry?: DatedEntry }) {
  const { attendance } = useSettings();
  const { owner, pending } = useWeek();
  return attendance && owner.kind === "mine" && !pending && <QuickMarks entry={entry} />;
}
