import { Copy, Pencil, Trash2 } from "lucide-react";
import { useState } from "react";
import { Badge } from "@/components/ui/badge";
import { IconButton } from "@/components/ui/button";
import { announce } from "@/components/ui/toast";
import { countOf } from "@/lib/common/words";
import { countEdits } from "@/lib/model/edits";
import { describeLink, termName } from "@/lib/model/labels";
import { addConfig, changeConfig } from "@/lib/storage/configs";
import type { Config } from "@/lib/storage/stores";
import { NameForm } from "./name-form";

interface ConfigRowProps {
  config: Config;
  loaded: boolean;
  onLoad: () => void;
  onDelete: () => void;
}

export function ConfigRow({ config, loaded, onLoad, onDelete }: ConfigRowProps) {
  const [renaming, setRenaming] = useState(false);
  const { id, name, link, edits } = config;
  const facts = [
    describeLink(link),
    link.term && termName(link.term),
    countEdits(edits) > 0 && countOf(countEdits(edits), "edit"),
  ];

  function rename(newName: string): void {
    changeConfig(id, { name: newName });
    setRenaming(false);
    announce(`Renamed to ${newName}`);
  }

  function duplicate(): void {
    addConfig({ ...config, name: `${name} copy` });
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
        <span className="text-muted block text-sm">{facts.filter(Boolean).join(" · ")}</span>
      </button>
      <IconButton
        icon={Pencil}
        label={`Rename ${name}`}
        aria-expanded={renaming}
        onClick={() => setRenaming(!renaming)}
      />
      <IconButton icon={Copy} label={`Duplicate ${name}`} onClick={duplicate} />
      <IconButton icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
      {renaming && (
        <div className="w-full p-2">
          <NameForm label="New name" action="Rename" config={config} onName={rename} />
        </div>
      )}
    </li>
  );
}
