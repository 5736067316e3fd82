import { buttonClass } from "@/components/ui/button";
import { useDates } from "@/context/user-context";
import { formatDate } from "@/lib/calendar/date";
import { wayIntoTerm } from "@/lib/timeline/views";
import type { Place } from "./use-place";

/** Says why nothing is held, where the view is outside the term, and leads into it. */
export function TermNotice({ place }: { place: Place }) {
  const { dates } = useDates();
  const date = wayIntoTerm(dates, place.range);
  if (!dates || !date) return null;
  const isAhead = date > place.date;
  return (
    <div
      data-color="sky"
      className="bg-tint border-tone/25 flex items-center justify-between gap-3 rounded-2xl border p-1.5 pl-4 text-sm"
    >
      <p className="font-semibold">
        {isAhead
          ? `Classes begin on ${formatDate(dates.firstDay)}`
          : `Classes ended on ${formatDate(dates.lastDay)}`}
      </p>
      <a className={`${buttonClass("primary")} shrink-0`} {...place.linkTo({ date })}>
        Go to the term
      </a>
    </div>
  );
}
