import { AcademicCalendar } from "@/components/dates/academic-calendar";

export const metadata = { title: "Academic calendar" };

export default function CalendarPage() {
  return <AcademicCalendar />;
}
