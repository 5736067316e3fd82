import clsx from "clsx";
import { useEffect } from "react";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useReadable } from "@/context/user-context";
import type { Failure } from "@/lib/student/drop/read-file";
import { jobs } from "./conversation";
import { FileInput } from "./file-input";

interface FailuresProps {
  failures: Failure[];
  /** Whether other files were read. */
  hasRest: boolean;
  onAnswer: (answer: "retry" | "go on") => void;
}

export function Failures({ failures, hasRest, onAnswer }: FailuresProps) {
  const offers = (wayOut: Failure["wayOut"]) => failures.some((failure) => failure.wayOut === wayOut);
  const goOn = () => onAnswer("go on");
  // Choosing or dropping another file closes this dialog, so that its job can start.
  const hasNext = useReadable(jobs).length > 1;
  useEffect(() => {
    if (hasNext) onAnswer("go on");
  }, [hasNext, onAnswer]);

  return (
    <>
      {failures.map(({ file, message }, at) => (
        <Notice key={at} kind="error" title={file.name}>
          <p>{message}</p>
        </Notice>
      ))}
      <div className="flex flex-wrap gap-2 *:grow">
        {offers("retry") && (
          <Button variant="primary" onClick={() => onAnswer("retry")}>
            Try again
          </Button>
        )}
        {offers("restore") && (
          <AppLink to="/more" className={buttonClass("primary")} onClick={goOn}>
            Go to Restore
          </AppLink>
        )}
        {hasRest ? (
          <Button onClick={goOn}>Go on with the rest</Button>
        ) : (
          <label
            className={clsx(
              buttonClass(),
              "outline-highlight relative cursor-pointer outline-offset-2 has-focus-visible:outline-2",
            )}
          >
            Choose another file
            <FileInput />
          </label>
        )}
      </div>
    </>
  );
}
