import clsx from "clsx";
import dynamic from "next/dynamic";
import { useEffect } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/user-context";
import { upsert } from "@/lib/common/lists";
import { countOf } from "@/lib/common/words";
import type { List } from "@/lib/model/evidence";
import { describePlace, placeKey } from "@/lib/model/link";
import type { CorrectionsFile } from "@/lib/reading/documents/corrections-file";
import { describeList, titleOfList } from "@/lib/reading/names/describe-list";
import type { Incoming } from "@/lib/student/drop/plan-drop";
import { readFile, type Failure, type FileContent } from "@/lib/student/drop/read-file";
import { restoreEvent } from "@/lib/student/session/restore";
import { readSheetRecord, type SheetRecord } from "@/lib/student/storage/records";
import { dispatch, dispatchAndWait, session, toast } from "@/lib/student/tab/dispatch";
import { jobs, type Conversation, type Job } from "./conversation";
import { FileInput } from "./file-input";
import { placeSheet, SheetChooser } from "./sheet-chooser";
import { StepActions } from "./step-actions";
import { showWeek, takeSheets, waitWithRetry } from "./take-sheets";

interface FailuresProps {
  failures: Failure[];
  /** Whether other files were read. */
  hasRest: boolean;
  onAnswer: (answer: "retry" | "go on") => void;
}

function Failures({ failures, hasRest, onAnswer }: FailuresProps) {
  const mayRetry = failures.some(({ wayOut }) => wayOut === "retry");
  const goOn = () => onAnswer("go on");
  // Choosing or dropping another file closes this dialog, so that its job can start.
  const hasNext = useReadable(jobs).length > 1;
  useEffect(() => {
    if (hasNext) onAnswer("go on");
  }, [hasNext, onAnswer]);

  return (
    <>
      {failures.map(({ file, message }, at) => (
        <Notice key={at} kind="error" title={file.name}>
          <p>{message}</p>
        </Notice>
      ))}
      <div className="flex flex-wrap gap-2 *:grow">
        {mayRetry && (
          <Button variant="primary" onClick={() => onAnswer("retry")}>
            Try again
          </Button>
        )}
        {hasRest ? (
          <Button onClick={goOn}>Go on with the rest</Button>
        ) : (
          <label
            className={clsx(
              buttonClass(),
              "outline-highlight relative cursor-pointer outline-offset-2 has-focus-visible:outline-2",
            )}
          >
            Choose another file
            <FileInput />
          </label>
        )}
      </div>
    </>
  );
}

interface ListsPreviewProps {
  lists: List[];
  /** The lists already stored in this browser. */
  own: List[];
  onAnswer: (add: boolean) => void;
}

/** What was understood from each list, before it is kept. */
function ListsPreview({ lists, own, onAnswer }: ListsPreviewProps) {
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
              {own.some(({ id }) => id === list.id) && ", replacing the old one"}
            </p>
            <p>{describeList(list).join(" ")}</p>
          </li>
        ))}
      </ul>
      <p className="text-muted text-sm">
        This turns codes and initials into names. No contact details are kept.
      </p>
      <StepActions>
        <Button onClick={() => onAnswer(false)}>Not now</Button>
        <Button variant="primary" onClick={() => onAnswer(true)}>
          Add {lists.length > 1 ? countOf(lists.length, "list") : "the list"}
        </Button>
      </StepActions>
    </>
  );
}

const DroppedDialog = dynamic(() => import("@/components/dates/dropped-dialog"), { ssr: false });

/** Reads every file, and shows those that fail, until the student goes on. */
async function readFiles(
  talk: Conversation,
  files: File[],
  earlier: FileContent[] = [],
): Promise<FileContent[]> {
  const contents = [...earlier];
  for (const [at, file] of files.entries()) {
    const count = files.length > 1 ? ` (${at + 1} of ${files.length})` : "";
    contents.push(await talk.wait(`Reading ${file.name}${count}…`, () => readFile(file, talk.signal)));
  }
  const failures = contents.filter((content) => content.kind === "failure");
  if (failures.length === 0) return contents;
  const title = `${contents.length > 1 ? countOf(failures.length, "file") : "This file"} could not be read`;
  const answer = await talk.ask<"retry" | "go on">(title, (onAnswer) => (
    <Failures failures={failures} hasRest={failures.length < contents.length} onAnswer={onAnswer} />
  ));
  if (answer === "go on") return contents;
  const read = contents.filter((content) => content.kind !== "failure");
  return readFiles(
    talk,
    failures.map(({ file }) => file),
    read,
  );
}

function chooseSheets(talk: Conversation, sheets: SheetRecord[]): Promise<Incoming[]> | Incoming[] {
  const [first] = sheets;
  const clear = first && sheets.length === 1 && placeSheet(first, first.catalog);
  if (clear) return [clear];
  const title = sheets.length > 1 ? `${sheets.length} timetables found` : "Which timetable is this?";
  return talk.ask(title, (onChoose) => <SheetChooser sheets={sheets} onChoose={onChoose} />);
}

function takeCorrections(talk: Conversation, { corrections, term, campus, year }: CorrectionsFile): void {
  const { owner, search } = talk.shown();
  const shown = search.ref;
  const place = {
    term: term ?? shown?.term.id ?? null,
    campus: campus ?? shown?.sheet.campus ?? null,
    year: year ?? shown?.sheet.year ?? null,
  };
  if (Object.values(place).includes(null))
    return toast("Choose your batch first, then open these corrections again.");
  const label = `Added ${countOf(corrections.length, "correction")} for ${describePlace(place)}`;
  dispatch({ type: "corrected", owner, label, place: placeKey(place), add: corrections });
}

async function takeLists(talk: Conversation, found: List[]): Promise<void> {
  const lists = found.reduce<List[]>(upsert, []);
  const what = lists.length > 1 ? countOf(lists.length, "list") : lists[0]!.label;
  const agreed = await talk.ask<boolean>(
    lists.length > 1 ? `${what} found` : "A list of names",
    (onAnswer) => <ListsPreview lists={lists} own={session.get().lists} onAnswer={onAnswer} />,
  );
  if (agreed) dispatch({ type: "changedLists", label: `Added ${what}`, add: lists });
}

async function takeFiles(talk: Conversation, files: File[]): Promise<void> {
  // Oldest first, so that the newer of two revisions of a sheet replaces the older.
  const contents = await readFiles(
    talk,
    [...files].sort((a, b) => a.lastModified - b.lastModified),
  );
  // Backups come first, so that a timetable that came with one updates the restored week.
  for (const content of contents) {
    if (content.kind !== "backup") continue;
    await dispatchAndWait(restoreEvent(content.backup));
    showWeek();
  }
  const sheets = contents.flatMap((content) => (content.kind === "sheets" ? content.sheets : []));
  if (sheets.length > 0) await takeSheets(talk, await chooseSheets(talk, sheets));
  const lists = contents.flatMap((content) => (content.kind === "lists" ? content.lists : []));
  if (lists.length > 0) await takeLists(talk, lists);
  for (const content of contents) {
    if (content.kind === "corrections") takeCorrections(talk, content.corrections);
    const file = content.kind === "dates" ? content.dates : content.kind === "notices" && content;
    if (file) await talk.ask<void>(null, (done) => <DroppedDialog file={file} onClose={done} />);
  }
}

export async function runJob(job: Job, talk: Conversation): Promise<void> {
  if (job.kind === "files") return takeFiles(talk, job.files);
  const { sheet } = job;
  const { version } = job.kind === "restore" ? job.revision : sheet;
  const record = await waitWithRetry(talk, "Opening the timetable…", () => readSheetRecord(version));
  if (job.kind === "restore") {
    const { term, campus, year } = sheet;
    return takeSheets(talk, [{ ...record, place: { term, campus, year }, succeeds: sheet }]);
  }
  const chosen = await talk.ask<Incoming[]>("Term, campus and year", (onChoose) => (
    <SheetChooser sheets={[record]} askAll onChoose={onChoose} />
  ));
  return takeSheets(
    talk,
    chosen.map((incoming) => ({ ...incoming, succeeds: sheet })),
    sheet,
  );
}
