import { useState, type FormEvent } from "react";
import { Button } from "@/components/ui/button";
import { TextField } from "@/components/ui/field";
import { useSession } from "@/context/user-context";
import type { Config } from "@/lib/model/stored";
import { nameProblem } from "@/lib/student/session/schedules";

interface NameFormProps {
  label: string;
  action: string;
  /** The config that is being renamed. */
  config?: Config;
  onName: (name: string) => void;
}

export function NameForm({ label, action, config, onName }: NameFormProps) {
  const configs = useSession((session) => session.configs);
  const [name, setName] = useState(config?.name ?? "");
  const [problem, setProblem] = useState<string | null>(null);

  function submit(event: FormEvent): void {
    event.preventDefault();
    const found = nameProblem(name, configs, config?.id);
    setProblem(found);
    if (found) return;
    onName(name.trim());
    setName("");
  }

  return (
    <form onSubmit={submit} className="flex w-full items-start gap-2">
      <TextField
        label={label}
        value={name}
        error={problem}
        autoFocus={Boolean(config)}
        className="flex-1"
        onText={setName}
      />
      <Button type="submit" variant="primary" className="mt-6.5">
        {action}
      </Button>
    </form>
  );
}
