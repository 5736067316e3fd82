import { Button } from "@/components/ui/button";
import { countOf } from "@/lib/common/words";
import type { List } from "@/lib/model/evidence";
import { describeList, titleOfList } from "@/lib/reading/names/describe-list";
import { StepActions } from "./step-actions";

interface ListsPreviewProps {
  lists: List[];
  /** The lists already stored in this browser. */
  own: List[];
  onAnswer: (add: boolean) => void;
}

/** What was understood from each list, before it is kept. */
export function ListsPreview({ lists, own, onAnswer }: ListsPreviewProps) {
  return (
    <>
      <ul className="space-y-2">
        {lists.map((list) => (
          <li
            key={list.id}
            className="bg-ground border-line space-y-1 rounded-2xl border p-3 text-sm wrap-anywhere"
          >
            <p className="text-base font-bold">{titleOfList(list)}</p>
            <p className="text-muted">
              {list.label}
              {own.some(({ id }) => id === list.id) && ", in place of the file of that name"}
            </p>
            <p>{describeList(list).join(" ")}</p>
          </li>
        ))}
      </ul>
      <p className="text-muted text-sm">
        A list names what your timetable leaves as a code or as initials. Only codes, names and hours are
        kept, and no contact detail.
      </p>
      <StepActions>
        <Button onClick={() => onAnswer(false)}>Leave it</Button>
        <Button variant="primary" onClick={() => onAnswer(true)}>
          Add {lists.length > 1 ? countOf(lists.length, "list") : "the list"}
        </Button>
      </StepActions>
    </>
  );
}
