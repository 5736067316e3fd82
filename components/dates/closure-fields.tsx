import { Trash2 } from "lucide-react";
import { IconButton } from "@/components/ui/button";
import { Choices } from "@/components/ui/chip";
import { TextField } from "@/components/ui/field";
import { CLOSURE_KINDS, type Closure } from "@/lib/model/dates";
import { KINDS } from "./kinds";

interface ClosureFieldsProps {
  closure: Closure;
  problemOf: (field: string) => string | undefined;
  onChange: (closure: Closure) => void;
  onRemove: () => void;
}

export function ClosureFields({ closure, problemOf, onChange, onRemove }: ClosureFieldsProps) {
  const { name, kind, from, to } = closure;
  const set = (change: Partial<Closure>): void => onChange({ ...closure, ...change });
  return (
    <fieldset
      aria-label={name || "New days off"}
      className="border-line grid min-w-0 gap-3 rounded-2xl border p-3 min-[24rem]:grid-cols-2 md:grid-cols-4"
    >
      <TextField
        label="Name"
        className="min-[24rem]:col-span-2"
        autoFocus={name === ""}
        value={name}
        error={problemOf("name")}
        onChange={({ target }) => set({ name: target.value })}
      />
      <TextField
        label="From"
        type="date"
        value={from}
        error={problemOf("from")}
        onChange={({ target }) => set({ from: target.value, to: to === from ? target.value : to })}
      />
      <TextField
        label="To"
        type="date"
        value={to}
        error={problemOf("to")}
        onChange={({ target }) => set({ to: target.value })}
      />
      <div className="col-span-full flex items-end justify-between gap-2">
        <Choices
          label="Kind"
          options={CLOSURE_KINDS}
          value={kind}
          nameOf={(option) => KINDS[option].name}
          onChange={(option) => set({ kind: option })}
        />
        <IconButton icon={Trash2} label={`Remove ${name || "these days"}`} onClick={onRemove} />
      </div>
    </fieldset>
  );
}
