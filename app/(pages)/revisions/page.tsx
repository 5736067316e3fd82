import { Revisions } from "@/components/revisions/revisions";
import { NeedsWeek } from "@/components/schedule/needs-week";

export const metadata = { title: "Timetable updates" };

export default function RevisionsPage() {
  return (
    <NeedsWeek title="Timetable updates">
      <Revisions />
    </NeedsWeek>
  );
}
