import { useState } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox } from "@/components/ui/field";
import { memoByContent } from "@/components/ui/memo-by-content";
import { useStable } from "@/components/ui/use-stable";
import { labelOf, SubjectLabel, type SubjectLabelProps } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

interface RowProps extends SubjectLabelProps {
  taken: boolean;
  onToggle: (id: string) => void;
}

const Row = memoByContent(function Row({ taken, onToggle, ...label }: RowProps) {
  return (
    <Checkbox checked={taken} onChange={() => onToggle(label.id)}>
      <SubjectLabel {...label} />
    </Checkbox>
  );
});

interface SubjectGroupProps {
  name: string;
  options: SubjectOption[];
  startsOpen: boolean;
  onToggle: (option: SubjectOption) => void;
}

/** A basket, or the core subjects. Its rows exist only while it is open, as a real sheet has dozens. */
export function SubjectGroup({ name, options, startsOpen, onToggle }: SubjectGroupProps) {
  const [open, setOpen] = useState(startsOpen);
  const taken = options.filter((option) => option.taken).length;
  const toggle = useStable((id: string) => options.filter((option) => option.id === id).forEach(onToggle));
  return (
    <Disclosure
      open={open}
      onToggle={setOpen}
      title={
        <>
          {name}{" "}
          <span className="text-muted font-normal">
            · {taken} of {options.length}
          </span>
        </>
      }
    >
      <div>
        {open &&
          options.map((option) => (
            <Row key={option.id} {...labelOf(option)} taken={option.taken} onToggle={toggle} />
          ))}
      </div>
    </Disclosure>
  );
}
