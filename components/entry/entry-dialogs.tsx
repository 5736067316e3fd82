import dynamic from "next/dynamic";
import { useLink, useReadable, useWeek } from "@/context/user-context";
import { editorTarget, scopeQuestion, useDetail } from "./open-entry";

const DetailDialog = dynamic(() => import("./detail-dialog"), { ssr: false });
const ScopeDialog = dynamic(() => import("./scope-dialog"), { ssr: false });
const EditorDialog = dynamic(() => import("@/components/editor/editor-dialog"), { ssr: false });
const DateDialog = dynamic(() => import("@/components/editor/date-dialog"), { ssr: false });

/** The detail and the editors, for whichever view opened them. */
export function EntryDialogs() {
  const { ready } = useLink();
  const { base } = useWeek();
  const { key, date, close } = useDetail();
  const target = useReadable(editorTarget);
  const question = useReadable(scopeQuestion);
  if (!ready || !base) return null;
  const editor = {
    onClose: () => editorTarget.set(null),
    onSaved() {
      editorTarget.set(null);
      if (key !== null) close();
    },
  };
  return (
    <>
      {key !== null && <DetailDialog entryKey={key} date={date} onClose={close} />}
      {target &&
        ("dated" in target || "extra" in target ? (
          <DateDialog target={target} {...editor} />
        ) : (
          <EditorDialog target={target} {...editor} />
        ))}
      {question && <ScopeDialog question={question} />}
    </>
  );
}
