import { useState } from "react";
import { TextArea } from "@/components/ui/field";
import { useLink } from "@/context/user-context";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { pickRegistered, type Registered } from "@/lib/schedule/week/registered";
import { changeLink } from "@/lib/student/tab/dispatch";
import type { SubjectOption } from "./use-subject-options";

/** Several times the portal's whole page. */
const MAX_LENGTH = 20_000;

/** Picks every elective that the pasted text names, as it is pasted. */
export function PasteSubjects({
  sheet: { catalog, plan },
  options,
}: {
  sheet: OpenSheet;
  options: SubjectOption[];
}) {
  const { link } = useLink();
  const [result, setResult] = useState<Registered | null>(null);
  // Each change starts from what was picked before, so half a typed name leaves no pick behind.
  const [before] = useState(link);

  function read(text: string): void {
    const found = pickRegistered(text, catalog, plan, before);
    setResult(text.trim() === "" ? null : found);
    changeLink(found.picks, "typing");
  }

  const names = options.filter(({ id }) => result?.picked.includes(id)).map(({ name }) => name);
  return (
    <>
      <TextArea
        label="Codes or names, as the portal lists them"
        autoFocus
        maxLength={MAX_LENGTH}
        onChange={({ target }) => read(target.value)}
      />
      <p role="status" className="wrap-anywhere">
        {result &&
          (names.length > 0
            ? `Picked: ${names.join(", ")}.`
            : "None of your batch's electives is in that.")}{" "}
        {result?.unknown[0] && (
          <span className="text-muted">Not in this timetable: {result.unknown.join(", ")}.</span>
        )}
      </p>
    </>
  );
}
