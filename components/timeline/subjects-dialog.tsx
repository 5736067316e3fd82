import type { Topic } from "@/components/form/question";
import SubjectPicker from "@/components/form/subject-picker";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { useWeek } from "@/context/user-context";

export default function SubjectsDialog({ asks, onClose }: { asks: Topic; onClose: () => void }) {
  const sheet = useWeek().sheet.value;
  return (
    <Dialog title="Subjects and groups" onClose={onClose}>
      {sheet ? (
        <SubjectPicker sheet={sheet} asks={asks} />
      ) : (
        <p role="status" className="text-muted">
          Loading your subjects…
        </p>
      )}
      <Button variant="primary" className="w-full" onClick={onClose}>
        Done
      </Button>
    </Dialog>
  );
}
