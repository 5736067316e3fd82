import { PencilLine } from "lucide-react";
import { useId, useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { SelectField, TextField } from "@/components/ui/field";
import { useLoaded } from "@/context/use-loaded";
import { useWeek } from "@/context/user-context";
import { naturalOrder } from "@/lib/common/lists";
import { dotted } from "@/lib/common/words";
import { teacherOf, wantsName, type Catalog, type Correction, type Plan } from "@/lib/model/catalog";
import { codesIn } from "@/lib/model/codes";
import { placeKey } from "@/lib/model/link";
import { basketsOf } from "@/lib/planner/baskets";
import { lecturesOf, partsOf } from "@/lib/reading/names/parts";
import { placeOf, type KnownRef } from "@/lib/student/sheets/known-sheets";
import { keyOfRef, loadPlan } from "@/lib/student/sheets/load-sheet";
import { dispatch } from "@/lib/student/tab/dispatch";

const TASKS = {
  name: { title: "Name a course", which: "Course", answer: "Its name" },
  code: { title: "Join two codes", which: "The mistyped code", answer: "The right code" },
  teacher: { title: "Join two teachers", which: "Teacher", answer: "Is the same person as" },
  room: { title: "Join two rooms", which: "Room", answer: "Is the same room as" },
  group: { title: "Move an elective", which: "Elective", answer: "Its group" },
};
type Task = keyof typeof TASKS;

/** Longer than any real name. */
const MAX_LENGTH = 120;

interface Option extends Pick<Correction, "kind" | "text"> {
  label: string;
}

/** What the sheet has to choose from. Courses without a sure name come first. */
function optionsFor(task: Task, catalog: Catalog): Option[] {
  const { classes, subjects } = catalog;
  const distinct = (options: { text: string; about?: string | false }[]) =>
    [...new Map(options.map((each) => [each.text, each])).values()]
      .sort((a, b) => naturalOrder(a.text, b.text))
      .map(({ text, about }) => ({ kind: task, text, label: about ? `${text} · ${about}` : text }));
  switch (task) {
    case "name": {
      const parts = partsOf(catalog);
      return [...parts]
        .sort((a, b) => Number(a.name !== null) - Number(b.name !== null))
        .map((part) => {
          const [kind, item] = [lecturesOf(part, parts) ? "labName" : "name", part.classes[0]!] as const;
          const about = [item.code, item.subject !== item.code && item.subject, kind === "labName" && "lab"];
          return { kind, text: part.subject.id, label: dotted(...about) };
        });
    }
    case "code":
      return distinct(classes.map((item) => ({ text: item.code, about: !wantsName(item) && item.subject })));
    case "teacher":
      return distinct(
        classes.flatMap((item) =>
          item.teachers.map((text) => ({ text, about: teacherOf(catalog, item, text)?.name })),
        ),
      );
    case "room":
      return distinct(classes.flatMap(({ room }) => (room ? { text: room } : [])));
    case "group":
      return distinct(
        subjects.flatMap(({ id, name, elective }) => (elective ? { text: id, about: name ?? "" } : [])),
      );
  }
}

/** Each elective group of the sheet by its id, under the name that some batch sees. */
function groupsOf(plans: Plan[]): Map<string, string> {
  return new Map(plans.flatMap(basketsOf).map(({ id, name }) => [id, name]));
}

function Form({ sheetRef, catalog }: { sheetRef: KnownRef; catalog: Catalog }) {
  const [listId, { owner }] = [useId(), useWeek()];
  const [task, setTask] = useState<Task>("name");
  const [label, setLabel] = useState("");
  const [answer, setAnswer] = useState("");
  const options = optionsFor(task, catalog);
  const chosen = options.find((option) => option.label === label);
  // A letter's batches share their groups, so one plan of each letter has them all.
  const batches = [...new Map(catalog.batches.map((batch) => [batch[0], batch])).values()];
  const groups = useLoaded(task === "group" ? keyOfRef(sheetRef) : null, async () =>
    groupsOf(
      await Promise.all((batches.length > 0 ? batches : [null]).map((batch) => loadPlan(sheetRef, batch))),
    ),
  );
  const replacement = answer.trim();
  const isNoCode = task === "code" && replacement !== "" && codesIn(replacement).length !== 1;

  function save(event: FormEvent): void {
    event.preventDefault();
    if (!chosen) return;
    const add = [{ kind: chosen.kind, text: chosen.text, replacement }];
    dispatch({
      type: "corrected",
      owner,
      label: `Corrected ${chosen.text}`,
      place: placeKey(placeOf(sheetRef)),
      add,
    });
    setLabel("");
    setAnswer("");
  }

  return (
    <form onSubmit={save} className="grid gap-3 sm:grid-cols-3">
      <SelectField
        label="What to do"
        value={task}
        onChange={({ target }) => {
          setTask(target.value as Task);
          setLabel("");
          setAnswer("");
        }}
      >
        {Object.entries(TASKS).map(([value, { title }]) => (
          <option key={value} value={value}>
            {title}
          </option>
        ))}
      </SelectField>
      <SelectField label={TASKS[task].which} value={label} onChange={({ target }) => setLabel(target.value)}>
        <option value="">Choose</option>
        {options.map((option) => (
          <option key={option.label}>{option.label}</option>
        ))}
      </SelectField>
      {task === "group" ? (
        <SelectField
          label={TASKS.group.answer}
          value={answer}
          onChange={({ target }) => setAnswer(target.value)}
        >
          <option value="">{groups.error ?? "Choose"}</option>
          {[...(groups.value ?? [])].map(([id, name]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </SelectField>
      ) : (
        <TextField
          label={TASKS[task].answer}
          list={listId}
          maxLength={MAX_LENGTH}
          value={answer}
          onText={setAnswer}
          error={isNoCode ? "A code looks like CS211 or 25B11CS211." : null}
        />
      )}
      <datalist id={listId}>
        {task !== "name" &&
          options.map(
            (option) =>
              option !== chosen && <option key={option.label} value={option.text} label={option.label} />,
          )}
      </datalist>
      <Button
        type="submit"
        variant="primary"
        disabled={!chosen || !replacement || replacement === chosen.text || isNoCode}
      >
        Save the correction
      </Button>
    </form>
  );
}

/** Whoever knows better than the documents says so once, for all of a sheet's cells and its later versions. */
export function CorrectionForm(props: { sheetRef: KnownRef; catalog: Catalog }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <Disclosure icon={PencilLine} title="Fix a name, code, teacher, room or group" onToggle={setOpen}>
      {isOpen && <Form {...props} />}
    </Disclosure>
  );
}
