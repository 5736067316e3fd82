export { AcademicCalendar as default } from "@/components/dates/academic-calendar";

export const metadata = { title: "Academic calendar" };
