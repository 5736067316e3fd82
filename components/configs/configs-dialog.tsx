import { Copy, Pencil, Trash2 } from "lucide-react";
import { useState, type FormEvent } from "react";
import { BackupControls } from "@/components/settings/backup-controls";
import { Badge } from "@/components/ui/badge";
import { Button, IconButton } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { TextField } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useSession, useWeek } from "@/context/user-context";
import { describeSchedule } from "@/lib/model/link";
import type { Config } from "@/lib/model/stored";
import { listedConfigs, nameProblem } from "@/lib/student/session/schedules";
import { announce, dispatch } from "@/lib/student/tab/dispatch";
import BringAlong from "./bring-along";

interface NameFormProps {
  label: string;
  action: string;
  /** The config that is being renamed. */
  config?: Config;
  onName: (name: string) => void;
}

function NameForm({ label, action, config, onName }: NameFormProps) {
  const configs = useSession((session) => session.configs);
  const [name, setName] = useState(config?.name ?? "");
  const [problem, setProblem] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = nameProblem(name, configs, config?.id);
    setProblem(found);
    if (found) return;
    onName(name.trim());
    setName("");
  }

  return (
    <form onSubmit={submit} className="flex w-full items-start gap-2">
      <TextField
        label={label}
        value={name}
        error={problem}
        autoFocus={Boolean(config)}
        className="flex-1"
        onText={setName}
      />
      <Button type="submit" variant="primary" className="mt-6.5">
        {action}
      </Button>
    </form>
  );
}

interface ConfigRowProps {
  config: Config;
  loaded: boolean;
  onLoad: () => void;
}

function ConfigRow({ config, loaded, onLoad }: ConfigRowProps) {
  const [renaming, setRenaming] = useState(false);
  const { id, name, link, edits } = config;
  function rename(newName: string): void {
    dispatch({ type: "renamedConfig", id, name: newName });
    setRenaming(false);
    announce(`Renamed to ${newName}`);
  }

  function duplicate(): void {
    dispatch({ type: "duplicatedConfig", id });
    announce(`Duplicated ${name}`);
  }

  return (
    <li className="bg-ground border-line flex flex-wrap items-center justify-end rounded-2xl border p-1.5">
      <button
        type="button"
        onClick={onLoad}
        className="hover:bg-raised min-w-0 flex-1 basis-40 rounded-xl p-2 text-left wrap-anywhere"
      >
        <span className="sr-only">Load </span>
        <span className="font-bold">{name}</span> {loaded && <Badge color="lime">In use</Badge>}
        <span className="text-muted block text-sm">{describeSchedule(link, edits)}</span>
      </button>
      <IconButton
        icon={Pencil}
        label={`Rename ${name}`}
        aria-expanded={renaming}
        onClick={() => setRenaming(!renaming)}
      />
      <IconButton icon={Copy} label={`Duplicate ${name}`} onClick={duplicate} />
      <IconButton
        icon={Trash2}
        label={`Delete ${name}`}
        onClick={() => dispatch({ type: "deletedConfig", id })}
      />
      {renaming && (
        <div className="w-full p-2">
          <NameForm label="New name" action="Rename" config={config} onName={rename} />
        </div>
      )}
    </li>
  );
}

export default function ConfigsDialog({ onClose }: { onClose: () => void }) {
  const { base, owner } = useWeek();
  const session = useSession((whole) => whole);
  const [configs, { past }] = [listedConfigs(session), session];
  const [earlierSteps] = useState(past);
  const latest = past.at(-1);
  const deletion = latest?.changes[0]?.kind === "config" && !earlierSteps.includes(latest) ? latest : null;
  const loaded = configs.find(({ id }) => id === owner.id);

  function save(name: string): void {
    if (!base) return;
    dispatch({ type: "savedAs", owner, name, base });
    announce(`Saved as ${name}`);
  }

  function load(id: string): void {
    onClose();
    dispatch({ type: "loadedConfig", id });
  }

  return (
    <Dialog title="Saved schedules" onClose={onClose}>
      <BringAlong />
      {base && <NameForm label="Save this week as" action="Save" onName={save} />}
      {loaded && (
        <p className="text-muted text-sm wrap-anywhere">Your changes are saved to “{loaded.name}”.</p>
      )}
      {configs.length === 0 && (
        <p className="text-muted text-sm">Nothing saved yet. Save a week to switch back to it in one tap.</p>
      )}
      <ul className="space-y-2 empty:hidden">
        {configs.map((config) => (
          <ConfigRow
            key={config.id}
            config={config}
            loaded={config === loaded}
            onLoad={() => load(config.id)}
          />
        ))}
      </ul>
      {/* The toast's own Undo is out of reach behind the dialog. */}
      {deletion && (
        <Notice
          key={past.length}
          title={deletion.label}
          actions={
            <Button autoFocus onClick={() => dispatch({ type: "undo" })}>
              Undo
            </Button>
          }
        />
      )}
      <div className="border-line border-t pt-4">
        <BackupControls />
      </div>
    </Dialog>
  );
}
