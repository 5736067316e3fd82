import { WhichWeek } from "@/components/entry/which-week";
import { Notice } from "@/components/ui/notice";

export default function WhichWeekNotice() {
  return (
    <Notice kind="warning" title="Some classes are held every other week">
      <WhichWeek />
    </Notice>
  );
}
