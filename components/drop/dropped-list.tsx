import { History, Pencil, Trash2 } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { Button, IconButton } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/page";
import { useLink, useSettings } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import type { List } from "@/lib/model/evidence";
import { describePlace, placeKey } from "@/lib/model/link";
import type { DroppedSheet, Revision } from "@/lib/model/summary";
import { formatTime } from "@/lib/model/time";
import { sizeOfList, titleOfList } from "@/lib/reading/names/describe-list";
import { formatDate, indiaNow } from "@/lib/model/date";
import { removalEvent } from "@/lib/student/drop/remove-sheet";
import { droppedStore } from "@/lib/student/storage/stores";
import { dispatch } from "@/lib/student/tab/dispatch";
import { addJob } from "./conversation";

function ListRow({ list }: { list: List }) {
  const { label } = list;
  function remove(): void {
    document.querySelector("main")?.focus({ preventScroll: true });
    dispatch({ type: "changedLists", label: `Removed ${label}`, remove: [list] });
  }
  return (
    <li className="flex items-start">
      <p className="min-w-0 flex-1 wrap-anywhere">
        <span className="font-semibold">{titleOfList(list)}</span>{" "}
        <span className="text-muted block text-sm">
          {label}, {sizeOfList(list)}
        </span>
      </p>
      <IconButton icon={Trash2} label={`Remove ${label}`} className="-mr-2" onClick={remove} />
    </li>
  );
}

function FileLine({ revision: { fileName, droppedAt } }: { revision: Revision }) {
  const { clock } = useSettings();
  const { date, time } = indiaNow(droppedAt);
  return (
    <span className="text-muted block text-sm wrap-anywhere">
      {fileName}, added {formatDate(date)}, {formatTime(time, clock)}
    </span>
  );
}

function DroppedRow({ sheet, name }: { sheet: DroppedSheet; name: string }) {
  const { publishedTerms } = useLink();
  function remove(): void {
    document.querySelector("main")?.focus({ preventScroll: true });
    dispatch(removalEvent(`Removed ${name}`, sheet, { dropped: droppedStore.get(), publishedTerms }));
  }
  return (
    <li className="space-y-2">
      <div className="flex items-start">
        <p className="min-w-0 flex-1">
          <AppLink
            to="/review"
            params={{ of: `${sheet.term}/${sheet.id}` }}
            title="Check this timetable"
            className="decoration-edge hover:text-accent inline-block min-h-6 font-semibold wrap-anywhere underline underline-offset-4"
          >
            {name}
          </AppLink>
          <FileLine revision={sheet} />
        </p>
        <IconButton
          icon={Pencil}
          label={`Set the term, campus or year of ${name}`}
          onClick={() => addJob({ kind: "place", sheet })}
        />
        <IconButton icon={Trash2} label={`Remove ${name}`} className="-mr-2" onClick={remove} />
      </div>
      {sheet.earlier.length > 0 && (
        <Disclosure icon={History} title={countOf(sheet.earlier.length, "other version")}>
          {sheet.earlier.map((revision) => (
            <div key={revision.version} className="flex items-center justify-between gap-2">
              <FileLine revision={revision} />
              <Button
                aria-label={`Restore ${revision.fileName}`}
                onClick={() => addJob({ kind: "restore", sheet, revision })}
              >
                Restore
              </Button>
            </div>
          ))}
        </Disclosure>
      )}
    </li>
  );
}

export default function DroppedList({ sheets, lists }: { sheets: DroppedSheet[]; lists: List[] }) {
  const nameOf = (sheet: DroppedSheet) =>
    sheets.some((other) => other !== sheet && placeKey(other) === placeKey(sheet))
      ? `${describePlace(sheet)} · ${sheet.sheet}`
      : describePlace(sheet);
  return (
    <Panel title="Your files" aria-label="Your files">
      <ul className="space-y-4">
        {[...sheets]
          .sort((a, b) => placeKey(a).localeCompare(placeKey(b)))
          .map((sheet) => (
            <DroppedRow key={sheet.id} sheet={sheet} name={nameOf(sheet)} />
          ))}
        {lists.map((list) => (
          <ListRow key={list.id} list={list} />
        ))}
      </ul>
    </Panel>
  );
}
