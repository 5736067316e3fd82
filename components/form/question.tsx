import { useId, useRef, type ReactNode } from "react";
import { Button } from "@/components/ui/button";

export interface Answer {
  /** What the link holds for it. */
  values: string[];
  label: ReactNode;
}

/** What the form can be opened to ask. */
export type Topic = "group" | "course" | "electives";

interface QuestionProps {
  topic: Topic;
  title: string;
  answers: Answer[];
  /** Those of the answers' values that the link has. */
  chosen: string[];
  onAnswer: (values: string[]) => void;
}

/** A question with one answer, which can be taken back. */
export function Question({ topic, title, answers, chosen, onAnswer }: QuestionProps) {
  const name = useId();
  const box = useRef<HTMLFieldSetElement>(null);
  function clear(): void {
    // The button goes with the answer.
    box.current?.querySelector("input")?.focus();
    onAnswer([]);
  }
  return (
    <fieldset
      ref={box}
      data-topic={topic}
      data-color="amber"
      className="bg-tint min-w-0 rounded-2xl p-3 text-sm print:hidden"
    >
      <legend className="float-left w-full font-semibold wrap-anywhere">{title}</legend>
      {answers.map(({ values, label }) => (
        <label
          key={values.join()}
          className="clear-left flex min-h-11 cursor-pointer items-center gap-3 py-1"
        >
          <input
            type="radio"
            name={name}
            checked={values.length === chosen.length && values.every((value) => chosen.includes(value))}
            onChange={() => onAnswer(values)}
            className="size-5 shrink-0"
          />
          <span className="min-w-0 wrap-anywhere">{label}</span>
        </label>
      ))}
      {chosen.length > 0 && (
        <Button variant="quiet" onClick={clear}>
          Clear my answer
        </Button>
      )}
    </fieldset>
  );
}
