import { Notice } from "@/components/ui/notice";
import { useDates } from "@/context/user-context";

export function DatesFailure() {
  const { error, retry, value } = useDates().published;
  if (!error) return null;
  return (
    <Notice kind="error" title="Exams and holidays could not be loaded" onRetry={retry}>
      {value ? "These are the last known ones." : "Some may be missing."} {error}
    </Notice>
  );
}
