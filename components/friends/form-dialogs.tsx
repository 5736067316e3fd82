import { Trash2 } from "lucide-react";
import { useState, type ComponentProps, type FormEvent, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Checkbox, Choices, FieldError, TextField } from "@/components/ui/field";
import { useLink, useSession } from "@/context/user-context";
import { newId } from "@/lib/common/hash";
import { messageOf } from "@/lib/common/words";
import { labelOf } from "@/lib/friends/person";
import { NO_EDITS } from "@/lib/model/edits";
import { describeLink, EMPTY_LINK, isSameBatch, isSameLink, type Link } from "@/lib/model/link";
import type { Group, Member } from "@/lib/model/stored";
import { linkToSheet } from "@/lib/schedule/week/base-week";
import { listedConfigs } from "@/lib/student/session/schedules";
import { MAX_NAME } from "@/lib/student/share/comparison";
import { readPastedLink } from "@/lib/student/share/pasted-link";
import { BatchFields } from "./batch-fields";
import type { FriendsState } from "./use-comparison";

function NameField(props: { value: string; onText: (name: string) => void }) {
  return <TextField label="Name (optional)" maxLength={MAX_NAME} autoComplete="off" {...props} />;
}

function Submit({ error, ...props }: ComponentProps<typeof Button> & { error: ReactNode }) {
  return (
    <div className="bg-surface sticky bottom-0 space-y-2 shadow-[0_1.25rem_0_var(--surface),0_-0.5rem_0_var(--surface)]">
      <FieldError>{error}</FieldError>
      <Button type="submit" variant="primary" className="w-full" {...props} />
    </div>
  );
}

const SOURCES = ["A batch", "Saved", "A link"] as const;

interface AddDialogProps {
  /** Given where my week is not in the group, and has room there. */
  myLink: Link | null;
  startsWithMe: boolean;
  onAdd: (member: Member, withMe: boolean) => Promise<void>;
  onClose: () => void;
}

export function AddDialog({ myLink, startsWithMe, onAdd, onClose }: AddDialogProps) {
  const { refs, search } = useLink();
  const saved = listedConfigs(useSession((session) => session));
  const [source, setSource] = useState<(typeof SOURCES)[number]>("A batch");
  const [link, setLink] = useState<Link>({ ...EMPTY_LINK, ...(search.ref && linkToSheet(search.ref, refs)) });
  const [savedId, setSavedId] = useState<string | null>(null);
  const [pasted, setPasted] = useState("");
  const [name, setName] = useState("");
  const [withMine, setWithMine] = useState(startsWithMe);
  const [adding, setAdding] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function chosen(): Promise<Omit<Member, "id">> {
    if (source === "A link") return { name: "", ...(await readPastedLink(pasted)) };
    if (source === "A batch") return { name: "", link, edits: NO_EDITS, base: null };
    const config = saved.find(({ id }) => id === savedId);
    if (!config) throw new Error("Choose a saved schedule, or add a batch or a link instead.");
    return config;
  }

  async function submit(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (adding) return;
    setAdding(true);
    setError(null);
    try {
      const schedule = await chosen();
      const member = {
        id: newId(),
        name: (name.trim() || schedule.name).slice(0, MAX_NAME),
        link: schedule.link,
        edits: schedule.edits,
        base: schedule.base,
      };
      await onAdd(member, myLink !== null && withMine);
      onClose();
    } catch (cause) {
      setError(messageOf(cause));
      setAdding(false);
    }
  }

  return (
    <Dialog title="Add a friend" onClose={onClose}>
      <form className="space-y-4" onSubmit={submit} noValidate>
        <Choices
          label="From"
          options={SOURCES}
          value={source}
          onChange={(next) => {
            setSource(next);
            setError(null);
          }}
        />
        {source === "A batch" && <BatchFields link={link} onChange={setLink} />}
        {source === "Saved" &&
          (saved.length > 0 ? (
            <Choices
              label="Saved schedule"
              options={saved.map(({ id }) => id)}
              value={savedId}
              onChange={setSavedId}
              nameOf={(id) => (
                <span className="wrap-anywhere">{saved.find((one) => one.id === id)?.name}</span>
              )}
            />
          ) : (
            <p className="text-muted text-sm">None yet. Save one under More, then Saved.</p>
          ))}
        {source === "A link" && (
          <TextField
            label="Your friend's link"
            inputMode="url"
            autoComplete="off"
            placeholder="Paste it here"
            value={pasted}
            error={error}
            onText={setPasted}
          />
        )}
        <NameField value={name} onText={setName} />
        {myLink && (
          <Checkbox checked={withMine} onChange={({ target }) => setWithMine(target.checked)}>
            Add my week too <span className="text-muted">{describeLink(myLink)}</span>
          </Checkbox>
        )}
        <Submit error={source !== "A link" && error} aria-busy={adding}>
          {adding ? "Adding…" : "Compare"}
        </Submit>
      </form>
    </Dialog>
  );
}

interface EditDialogProps {
  member: Member;
  /** Rejects with a message for the student. */
  onSave: (member: Member) => Promise<void>;
  onClose: () => void;
}

export function EditDialog({ member, onSave, onClose }: EditDialogProps) {
  const [name, setName] = useState(member.name);
  const [link, setLink] = useState(member.link);
  const [error, setError] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    // Changes to classes are of one batch's week, while events outlast it.
    const edits = isSameBatch(link, member.link)
      ? member.edits
      : { ...NO_EDITS, events: member.edits.events };
    const base = isSameLink(link, member.link) ? member.base : null;
    onSave({ id: member.id, name: name.trim(), link, edits, base }).then(onClose, (cause: unknown) =>
      setError(messageOf(cause)),
    );
  }

  return (
    <Dialog title={`Edit ${labelOf(member)}`} onClose={onClose}>
      <form className="space-y-4" onSubmit={submit} noValidate>
        <NameField value={name} onText={setName} />
        <BatchFields link={link} onChange={setLink} />
        <Submit error={error}>Save</Submit>
      </form>
    </Dialog>
  );
}

interface GroupDialogProps extends Pick<FriendsState, "groups" | "change"> {
  group: Group;
  onClose: () => void;
}

export function GroupDialog({ group, groups, change, onClose }: GroupDialogProps) {
  const [typed, setTyped] = useState(group.name);
  const [error, setError] = useState<string | null>(null);

  function rename(event: FormEvent): void {
    event.preventDefault();
    const name = typed.trim();
    if (name === "") return setError("Give the group a name.");
    if (groups.some((other) => other.id !== group.id && other.name.toLowerCase() === name.toLowerCase()))
      return setError("Another group has that name. Choose a different one.");
    if (name !== group.name) change(`Renamed the group to “${name}”`, (now) => ({ ...now, name }));
    onClose();
  }

  function remove(): void {
    change(`Deleted “${group.name}”`, () => null);
    onClose();
  }

  return (
    <Dialog title="This group" onClose={onClose}>
      <form className="space-y-4" onSubmit={rename} noValidate>
        <TextField
          label="Group name"
          autoFocus
          autoComplete="off"
          maxLength={MAX_NAME}
          value={typed}
          error={error}
          onText={setTyped}
        />
        <div className="flex justify-between gap-2">
          <Button variant="danger" icon={Trash2} onClick={remove}>
            Delete group
          </Button>
          <Button type="submit" variant="primary">
            Save
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
