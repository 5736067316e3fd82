import { useState } from "react";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox } from "@/components/ui/field";
import { SubjectLabel } from "./subject-label";
import type { SubjectOption } from "./use-subject-options";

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
            <Checkbox key={option.id} checked={option.taken} onChange={() => onToggle(option)}>
              <SubjectLabel option={option} />
            </Checkbox>
          ))}
      </div>
    </Disclosure>
  );
}
