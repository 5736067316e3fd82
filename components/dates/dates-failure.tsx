import { Notice } from "@/components/ui/notice";
import { useDates } from "@/context/user-context";

export function DatesFailure() {
  const { error, retry, value } = useDates().published;
  if (!error) return null;
  return (
    <Notice kind="error" title="The published dates and exams could not be loaded" onRetry={retry}>
      {value ? "These are the last known ones, which may have changed." : "Your exams may be missing here."}{" "}
      {error}
    </Notice>
  );
}
