export { Review as default } from "@/components/review/review";

export const metadata = { title: "Check the timetable" };
