import { dayOfMonth, MONTHS } from "@/lib/calendar/date";

export function AsOf({ date }: { date: string | undefined }) {
  if (!date) return null;
  return (
    <p className="text-muted text-center text-sm">
      Timetable as of {dayOfMonth(date)} {MONTHS[Number(date.slice(5, 7)) - 1]}
    </p>
  );
}
