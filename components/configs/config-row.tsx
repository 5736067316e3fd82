import { Copy, Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { describeSchedule } from "@/lib/model/labels";
import type { Config } from "@/lib/model/schedule";
import { dispatch } from "@/lib/tab/dispatch";
import { announce } from "@/lib/tab/toast";
import { NameForm } from "./name-form";

interface ConfigRowProps {
  config: Config;
  loaded: boolean;
  onLoad: () => void;
}

export function ConfigRow({ config, loaded, onLoad }: ConfigRowProps) {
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
        <span className="font-bold">{name}</span> {loaded && <Badge color="lime">Loaded</Badge>}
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
