import { linkMetadata } from "@/app/link-metadata";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { Timeline } from "@/components/timeline/timeline";

export const generateMetadata = () => linkMetadata("/timeline");

export default function TimelinePage() {
  // Offline, the HTML of a bare /timeline answers every query. It has no week, so nothing that reads the
  // timeline's parameters is hydrated against it, as long as all of that stays within NeedsWeek.
  return (
    <NeedsWeek title="Timeline">
      <Timeline />
    </NeedsWeek>
  );
}
