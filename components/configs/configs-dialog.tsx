import { useState } from "react";
import { BackupControls } from "@/components/settings/backup-controls";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/context/use-session";
import { useWeek } from "@/context/user-context";
import { listedConfigs } from "@/lib/session/schedules";
import { dispatch } from "@/lib/tab/dispatch";
import { announce } from "@/lib/tab/toast";
import BringAlong from "./bring-along";
import { ConfigRow } from "./config-row";
import { NameForm } from "./name-form";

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
    <Dialog title="Saved configs" onClose={onClose}>
      <BringAlong />
      {base && <NameForm label="Save this week as" action="Save" onName={save} />}
      {loaded && (
        <p className="text-muted text-sm wrap-anywhere">
          “{loaded.name}” follows your changes. To try something else, first save a copy under a new name.
        </p>
      )}
      {configs.length === 0 && (
        <p className="text-muted text-sm">
          Nothing is saved yet. A config keeps a batch, its subjects and its own edits, a tap away.
        </p>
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
