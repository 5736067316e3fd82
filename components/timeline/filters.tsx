import { ColorField } from "@/components/editor/color-field";
import { Button } from "@/components/ui/button";
import { Chip, FieldGroup, SelectField, TextField } from "@/components/ui/field";
import { Panel } from "@/components/ui/page";
import { useWeek } from "@/context/user-context";
import { naturalOrder } from "@/lib/common/lists";
import { KIND_NAMES, KINDS, NO_FILTER, sameRoom } from "@/lib/schedule/timeline/agenda";
import type { Place } from "./use-place";

function toggled<Value>(list: Value[], value: Value): Value[] {
  return list.includes(value) ? list.filter((other) => other !== value) : [...list, value];
}

export function FilterPanel({ place: { filter, changeFilter } }: { place: Place }) {
  const { entries } = useWeek();
  const rooms = [filter.room, ...entries.map(({ room }) => room ?? "")]
    .filter((room, at, all) => room && all.findIndex((other) => sameRoom(other, room)) === at)
    .sort(naturalOrder);
  return (
    <Panel role="search" aria-label="In the timeline" className="flex flex-wrap gap-x-4 gap-y-3 print:hidden">
      <TextField
        autoFocus
        type="search"
        label="Search"
        placeholder="Subject, teacher…"
        className="flex-[3_1_8rem]"
        value={filter.q}
        onText={(q) => changeFilter({ q })}
      />
      <SelectField
        label="Room"
        className="flex-[1_1_6rem]"
        value={filter.room}
        onChange={({ target }) => changeFilter({ room: target.value })}
      >
        <option value="">Any</option>
        {rooms.map((room) => (
          <option key={room}>{room}</option>
        ))}
      </SelectField>
      <FieldGroup label="Type" className="gap-1">
        {KINDS.map((kind) => (
          <Chip
            key={kind}
            pressed={filter.type.includes(kind)}
            className="max-sm:px-2.5"
            onClick={() => changeFilter({ type: toggled(filter.type, kind) })}
          >
            {KIND_NAMES[kind]}
          </Chip>
        ))}
      </FieldGroup>
      <ColorField
        picked={filter.color}
        onTap={(color) => changeFilter({ color: toggled(filter.color, color) })}
      />
    </Panel>
  );
}

/** Stays while a filter is on, so that what it hides is never taken for free time. */
export function FilterSummary({ place, shown, of }: { place: Place; shown: number; of: number }) {
  const { q, type, room, color } = place.filter;
  const parts = [q.trim() && `“${q.trim()}”`, ...type.map((kind) => KIND_NAMES[kind]), room, ...color];
  return (
    <div className="bg-deep flex items-center justify-between gap-3 rounded-2xl p-1 pl-4 text-sm">
      <p role="status" className="min-w-0 py-1 wrap-anywhere">
        <b>
          Showing {shown} of {of}
        </b>
        : {parts.filter(Boolean).join(", ")}
      </p>
      <Button data-needs-script className="shrink-0" onClick={() => place.changeFilter(NO_FILTER)}>
        Clear filters
      </Button>
    </div>
  );
}
