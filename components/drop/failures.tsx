import clsx from "clsx";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { FileInput } from "./file-input";
import type { Failure } from "./read-offer";

interface FailuresProps {
  failures: Failure[];
  /** Whether other files were read. */
  hasRest: boolean;
  onAnswer: (answer: "retry" | "go on") => void;
}

export function Failures({ failures, hasRest, onAnswer }: FailuresProps) {
  const offers = (wayOut: Failure["wayOut"]) => failures.some((failure) => failure.wayOut === wayOut);
  const goOn = () => onAnswer("go on");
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
            <FileInput onOffer={goOn} />
          </label>
        )}
      </div>
    </>
  );
}
