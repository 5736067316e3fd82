import { useNow } from "@/context/use-now";
import { useSettings } from "@/context/use-settings";
import type { Listing } from "@/lib/directory/listing";
import { whereaboutsOf, type CampusDay } from "@/lib/directory/on-date";
import { formatTime } from "@/lib/model/time";

const COLORS = { busy: "rose", perhaps: "amber", slip: "violet", closed: "sky", free: "lime" };

/** What a room or teacher has at this moment. */
export function RightNow({ listing, day }: { listing: Listing; day: CampusDay }) {
  const [{ time }, { clock }] = [useNow(), useSettings()];
  const { state, on, doubt, until, next } = whereaboutsOf(listing, day, time);
  const howLong = until ? `until ${formatTime(until, clock)}` : "for the rest of the day";
  const classes = on.map(
    ({ subject, room }) => `${subject}${room && listing.kind !== "room" ? `, ${room}` : ""}`,
  );
  const words = {
    busy: [
      `in class ${howLong}`,
      ...classes,
      next && `then ${next.room ?? next.subject} at ${formatTime(next.start, clock)}`,
    ],
    perhaps: [`perhaps in class ${howLong}`, doubt?.why],
    slip: ["there may be no such room"],
    closed: [],
    free: [`no class listed ${howLong}`],
  };
  return (
    <p data-color={COLORS[state]} className="bg-tint rounded-2xl px-4 py-3 text-sm">
      <b className="text-tone">Now:</b>{" "}
      {[...words[state], ...day.remarks, day.hasExams && "exams are not listed here"]
        .filter(Boolean)
        .join(" · ")}
    </p>
  );
}
