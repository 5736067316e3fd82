import { AttendancePage } from "@/components/attendance/attendance-page";
import { NeedsWeek } from "@/components/schedule/needs-week";

export const metadata = { title: "Attendance" };

export default function Page() {
  return (
    <NeedsWeek title="Attendance">
      <AttendancePage />
    </NeedsWeek>
  );
}
