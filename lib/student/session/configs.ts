// The list under Saved.
import { NO_EDITS } from "@/lib/model/edits";
import { isSameLink } from "@/lib/model/link";
import { editsOf } from "./changes";
import type { Change, EventOf } from "./events";
import { changeConfig, configOf } from "./schedules";
import type { Turn } from "./session";
import { switchTo } from "./switching";
import { record, savedChange } from "./undo";

/** Names my week. If it has a name already, the week goes on as a copy; any other week on screen is only copied. */
export function saveAs(turn: Turn, { owner, name, base }: EventOf<"savedAs">): Turn {
  const isMyWeek = owner.id === turn.mine.id && isSameLink(base.link, turn.mine.link);
  const known = configOf(turn, owner.id);
  const id = isMyWeek && (!known || known.automatic) ? turn.mine.id : turn.freshId;
  const config = {
    id,
    name,
    link: base.link,
    edits: editsOf(turn, owner) ?? NO_EDITS,
    base,
    automatic: false,
  };
  const before = configOf(turn, id) ?? null;
  const added: Change = { kind: "config", before, after: config, at: turn.configs.length };
  const label = `Saved as ${name}`;
  return isMyWeek && id !== turn.mine.id
    ? switchTo(turn, label, config, [added])
    : record(turn, label, [added], true);
}

export function loadConfig(turn: Turn, id: string): Turn {
  const config = configOf(turn, id);
  return config ? switchTo(turn, `Loaded ${config.name}`, config) : turn;
}

export function renameConfig(turn: Turn, id: string, name: string): Turn {
  const { configs } = changeConfig(turn, id, () => ({ name, automatic: false }));
  return record(turn, `Renamed to ${name}`, [savedChange(turn, { configs })], true);
}

export function duplicateConfig(turn: Turn, id: string): Turn {
  const config = configOf(turn, id);
  if (!config) return turn;
  const after = { ...config, id: turn.freshId, name: `${config.name} copy`, automatic: false };
  return record(
    turn,
    `Duplicated ${config.name}`,
    [{ kind: "config", before: null, after, at: turn.configs.length }],
    true,
  );
}

export function deleteConfig(turn: Turn, id: string): Turn {
  const before = configOf(turn, id);
  if (!before) return turn;
  const at = turn.configs.indexOf(before);
  return record(turn, `Deleted ${before.name}`, [{ kind: "config", before, after: null, at }]);
}
