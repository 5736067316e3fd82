import { Trash2 } from "lucide-react";
import { IconButton } from "@/components/ui/button";
import { countOf } from "@/lib/common/words";
import type { List } from "@/lib/model/evidence";
import { titleOfList } from "@/lib/names/describe-list";
import { dispatch } from "@/lib/tab/dispatch";

export function ListRow({ list }: { list: List }) {
  const { label, teachers, courses } = list;
  function remove(): void {
    document.querySelector("main")?.focus({ preventScroll: true });
    dispatch({ type: "changedLists", label: `Removed ${label}`, remove: [list] });
  }
  return (
    <li className="flex items-start">
      <p className="min-w-0 flex-1 wrap-anywhere">
        <span className="font-semibold">{titleOfList(list)}</span>{" "}
        <span className="text-muted block text-sm">
          {label},{" "}
          {teachers.length > 0 ? countOf(teachers.length, "teacher") : countOf(courses.length, "course")}
        </span>
      </p>
      <IconButton icon={Trash2} label={`Remove ${label}`} className="-mr-2" onClick={remove} />
    </li>
  );
}
