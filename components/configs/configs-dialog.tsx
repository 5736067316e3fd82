import { useState } from "react";
import { BackupControls } from "@/components/settings/backup-controls";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Notice } from "@/components/ui/notice";
import { announce } from "@/components/ui/toast";
import { useReadable } from "@/context/use-readable";
import { useUser } from "@/context/user-context";
import { addConfig, removeConfig, restoreConfig } from "@/lib/storage/configs";
import { configsStore, mineStore, type Config } from "@/lib/storage/stores";
import { ConfigRow } from "./config-row";
import { NameForm } from "./name-form";

export default function ConfigsDialog({ onClose }: { onClose: () => void }) {
  const { base, edits, draft, replaceMine } = useUser();
  const configs = useReadable(configsStore);
  const { configId } = useReadable(mineStore);
  const [deleted, setDeleted] = useState<{ config: Config; at: number }[]>([]);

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
    removeConfig(config.id);
    setDeleted([...deleted, { config, at }]);
  }

  const last = deleted.at(-1);
  function undo(): void {
    if (last) restoreConfig(last.config, last.at);
    setDeleted(deleted.slice(0, -1));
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
      {last && (
        <Notice
          key={last.config.id}
          title={`Deleted ${last.config.name}`}
          actions={
            <Button autoFocus onClick={undo}>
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
