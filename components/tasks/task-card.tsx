import clsx from "clsx";
import { Pencil } from "lucide-react";
import dynamic from "next/dynamic";
import { useState } from "react";
import { IconButton } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { useNow } from "@/context/user-context";
import { describeDue, type DueTask } from "@/lib/schedule/calendar/tasks";

const TaskDialog = dynamic(() => import("./task-dialog"), { ssr: false });

export function TaskCard({ task, onTick }: { task: DueTask; onTick: (task: DueTask) => void }) {
  const today = useNow().date;
  const [editing, setEditing] = useState(false);
  const { title, subject, done = false } = task;
  return (
    <div
      data-color="violet"
      className="bg-tint border-tone/15 flex items-center rounded-2xl border py-1 pr-1 pl-3.5"
    >
      <Checkbox className="min-w-0 flex-1" checked={done} onChange={() => onTick(task)}>
        <span className={clsx("block text-base leading-snug font-bold", done && "line-through")}>
          {title}
        </span>{" "}
        <span className="text-muted block">{subject}</span>{" "}
        {!done && <span className="text-tone block font-semibold">{describeDue(task, today)}</span>}
      </Checkbox>
      <IconButton
        icon={Pencil}
        label={`Change ${title}`}
        className="print:hidden"
        onClick={() => setEditing(true)}
      />
      {editing && <TaskDialog task={task} onClose={() => setEditing(false)} />}
    </div>
  );
}
