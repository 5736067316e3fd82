import { Revisions } from "@/components/revisions/revisions";
import { NeedsWeek } from "@/components/schedule/needs-week";

export const metadata = { title: "Revisions" };

export default function RevisionsPage() {
  return (
    <NeedsWeek title="Revisions">
      <Revisions />
    </NeedsWeek>
  );
}
