import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";

interface StepProps {
  title: string;
  answer?: string | null;
  open: boolean;
  onToggle: (open: boolean) => void;
  children: ReactNode;
}

/** A question of the form. Once it is answered it can fold to one line, which leaves the screen to the next. */
export function Step({ title, answer, open, onToggle, children }: StepProps) {
  return (
    <Disclosure
      icon={answer ? Check : undefined}
      open={open}
      // The browser also reports what React has just set.
      onToggle={(isOpen) => isOpen !== open && onToggle(isOpen)}
      title={
        answer ? (
          <>
            <span className="text-muted font-normal">{title}:</span> {answer}
          </>
        ) : (
          title
        )
      }
    >
      {children}
    </Disclosure>
  );
}
