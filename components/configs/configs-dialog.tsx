import { useState } from "react";
import { BackupControls } from "@/components/settings/backup-controls";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { announce } from "@/components/ui/toast";
import { undoHistory } from "@/context/history";
import { useReadable } from "@/context/use-readable";
import { useUser } from "@/context/user-context";
import type { Step } from "@/lib/session/history";
import { addConfig, removeConfig, restoreConfig } from "@/lib/storage/configs";
import { configsStore, mineStore, type Config } from "@/lib/storage/stores";
import { ConfigRow } from "./config-row";
import { NameForm } from "./name-form";

export default function ConfigsDialog({ onClose }: { onClose: () => void }) {
  const { base, edits, draft, replaceMine } = useUser();
  const configs = useReadable(configsStore);
  const { configId } = useReadable(mineStore);
  const [deletions, setDeletions] = useState<Step[]>([]);
  const latest = useReadable(undoHistory).past.at(-1);

  function save(name: string): void {
    if (!base) return;
    const id = addConfig({ name, link: base.link, edits, base });
    if (!draft) mineStore.update((mine) => ({ ...mine, configId: id }));
    announce(`Saved as ${name}`);
  }

  function load({ id, name, link, edits, base }: Config): void {
    onClose();
    replaceMine(`Loaded ${name}`, { link, edits, configId: id }, base);
  }

  function remove(config: Config, at: number): void {
    let removed = config;
    const step = {
      label: `Deleted ${config.name}`,
      undo: () => restoreConfig(removed, at),
      redo() {
        removed = configsStore.get().find(({ id }) => id === config.id) ?? removed;
        removeConfig(config.id);
      },
    };
    step.redo();
    undoHistory.record(step);
    setDeletions([...deletions, step]);
  }

  return (
    <Dialog title="Saved configs" onClose={onClose}>
      {base && <NameForm label="Save this week as" action="Save" onName={save} />}
      {configs.length === 0 && (
        <p className="text-muted text-sm">
          Nothing is saved yet. A config keeps a batch, its subjects and its own edits, a tap away.
        </p>
      )}
      <ul className="space-y-2 empty:hidden">
        {configs.map((config, at) => (
          <ConfigRow
            key={config.id}
            config={config}
            loaded={config.id === configId && !draft}
            onLoad={() => load(config)}
            onDelete={() => remove(config, at)}
          />
        ))}
      </ul>
      {/* The toast's own Undo is out of reach behind the dialog. */}
      {latest && deletions.includes(latest) && (
        <Notice
          key={deletions.indexOf(latest)}
          title={latest.label}
          actions={
            <Button autoFocus onClick={undoHistory.undo}>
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
