import { useEffect, useRef, useState, type ReactNode, type SubmitEvent } from "react";
import { flushSync } from "react-dom";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { Closure } from "@/lib/model/dates";
import type { Color } from "@/lib/model/entry";
import { toast } from "@/lib/student/tab/dispatch";

/** What was typed and not saved, for as long as the page is open. */
const drafts = new Map<string, unknown>();

interface Draft<Values> {
  values: Values;
  set: (change: Partial<Values>) => void;
  /** The form opened on what was typed earlier. */
  isResumed: boolean;
  /** Call it on saving too. */
  discard: () => void;
}

/** A form's values, which outlive a tap outside its dialog. They come back where it opens on the same `initial`. */
export function useDraft<Values>(form: string, initial: Values): Draft<Values> {
  const [key] = useState(() => form + JSON.stringify(initial));
  const [values, setValues] = useState(() => (drafts.get(key) as Values | undefined) ?? initial);
  const [isResumed, setResumed] = useState(() => drafts.has(key));
  useEffect(
    () => () => {
      if (drafts.has(key)) toast("Not saved. What you typed is still in the form.");
    },
    [key],
  );
  return {
    values,
    isResumed,
    set(change) {
      drafts.set(key, { ...values, ...change });
      setValues({ ...values, ...change });
    },
    discard() {
      drafts.delete(key);
      setValues(initial);
      setResumed(false);
    },
  };
}

export const KINDS: Record<Closure["kind"] | "event", { name: string; color: Color }> = {
  holiday: { name: "Holiday", color: "teal" },
  break: { name: "Break", color: "sky" },
  exams: { name: "Exams", color: "rose" },
  event: { name: "Event", color: "amber" },
};

interface DatedFormProps<Values> {
  draft: Draft<Values>;
  /** Dates that are likely slips. Saving them takes a second tap. */
  warnings: (string | undefined)[];
  /** The fields. They show what is wrong with them once saving has been tried. */
  children: (tried: boolean) => ReactNode;
  /** Stands beside the button that saves. */
  action?: ReactNode;
  saveLabel?: string;
  onSave: () => void;
}

/** What the forms for dates, exams and notices share. */
export function DatedForm<Values>(props: DatedFormProps<Values>) {
  const { draft, children, action, saveLabel = "Save", onSave } = props;
  const form = useRef<HTMLFormElement>(null);
  const [tried, setTried] = useState(false);
  const [warned, setWarned] = useState("");
  const warning = [...new Set(props.warnings)].filter(Boolean).join(" ");

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    flushSync(() => setTried(true));
    const wrong = event.currentTarget.querySelector<HTMLElement>("[aria-invalid]");
    if (wrong) return wrong.focus();
    if (warning && warning !== warned) return setWarned(warning);
    draft.discard();
    onSave();
  }

  function startAgain(): void {
    draft.discard();
    setTried(false);
    form.current?.querySelector("input")?.focus();
  }

  return (
    <form ref={form} noValidate onSubmit={submit} className="space-y-4">
      {draft.isResumed && (
        <Notice
          title="You typed this earlier. It isn't saved yet."
          actions={<Button onClick={startAgain}>Discard it</Button>}
        />
      )}
      {children(tried)}
      {warning && <Notice kind="warning" title={warning} />}
      <div className="flex flex-wrap justify-between gap-2">
        {action}
        <Button type="submit" variant="primary" className="ml-auto min-w-32">
          {warning && warning === warned ? "Save anyway" : saveLabel}
        </Button>
      </div>
    </form>
  );
}
