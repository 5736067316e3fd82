import dynamic from "next/dynamic";
import { useReadable } from "@/context/use-readable";
import { useLink, useWeek } from "@/context/user-context";
import { editorTarget, useDetailKey } from "./open-entry";

const DetailDialog = dynamic(() => import("./detail-dialog"), { ssr: false });
const EditorDialog = dynamic(() => import("@/components/editor/editor-dialog"), { ssr: false });

/** The detail and the editor, for whichever view opened them. */
export function EntryDialogs() {
  const { ready } = useLink();
  const { base } = useWeek();
  const [key, setKey] = useDetailKey();
  const target = useReadable(editorTarget);
  const closeDetail = () => void setKey(null, { history: "replace" });
  if (!ready || !base) return null;
  return (
    <>
      {key !== null && <DetailDialog entryKey={key} onClose={closeDetail} />}
      {target && (
        <EditorDialog
          target={target}
          onClose={() => editorTarget.set(null)}
          onSaved={() => {
            editorTarget.set(null);
            if (key !== null) closeDetail();
          }}
        />
      )}
    </>
  );
}
