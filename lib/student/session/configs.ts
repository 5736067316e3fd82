// The list under Saved.
import { withoutId } from "@/lib/common/lists";
import { NO_EDITS } from "@/lib/model/edits";
import { isSameLink } from "@/lib/model/link";
import { editsOf } from "./changes";
import type { EventOf } from "./events";
import { addConfig, changeConfig, configOf, takeUp } from "./schedules";
import type { Turn } from "./session";
import { switchTo } from "./switching";
import { record } from "./undo";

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
  const added = addConfig({ ...turn, configs: withoutId(turn.configs, id) }, config);
  return isMyWeek ? { ...takeUp(added, config), week: turn.week } : added;
}

export function loadConfig(turn: Turn, id: string): Turn {
  const config = configOf(turn, id);
  return config ? switchTo(turn, `Loaded ${config.name}`, config) : turn;
}

export function renameConfig(turn: Turn, id: string, name: string): Turn {
  return changeConfig(turn, id, () => ({ name, automatic: false }));
}

export function duplicateConfig(turn: Turn, id: string): Turn {
  const config = configOf(turn, id);
  if (!config) return turn;
  return addConfig(turn, { ...config, id: turn.freshId, name: `${config.name} copy`, automatic: false });
}

export function deleteConfig(turn: Turn, id: string): Turn {
  const before = configOf(turn, id);
  if (!before) return turn;
  const at = turn.configs.indexOf(before);
  return record(turn, `Deleted ${before.name}`, [{ kind: "config", before, after: null, at }]);
}
