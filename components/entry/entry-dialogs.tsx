import dynamic from "next/dynamic";
import { useEffect } from "react";
import { useLink, useReadable, useWeek } from "@/context/user-context";
import { editorTarget, idsToSend, scopeQuestion, useDetail } from "./open-entry";

const loadDetail = () => import("./detail-dialog");
const DetailDialog = dynamic(loadDetail, { ssr: false });
const ScopeDialog = dynamic(() => import("./scope-dialog"), { ssr: false });
const EditorDialog = dynamic(() => import("@/components/editor/editor-dialog"), { ssr: false });
const DateDialog = dynamic(() => import("@/components/editor/date-dialog"), { ssr: false });
const SendDialog = dynamic(() => import("@/components/changes/send-dialog"), { ssr: false });

/** A class that was tapped before React had loaded gets its full detail, once the code for that is here. */
function takeOverEarlyDetail(): void {
  const early = document.getElementById("early-detail");
  if (!early) return;
  loadDetail().then(
    () => {
      const card = early.isConnected && document.querySelector<HTMLElement>(`#page ${early.dataset.card}`);
      if (card) card.click();
      else early.remove();
    },
    (error: unknown) => console.warn("The class keeps its short detail.", error),
  );
}

/** The detail and the editors, for whichever view opened them. */
export function EntryDialogs() {
  const { ready } = useLink();
  const { base } = useWeek();
  const { key, date, close } = useDetail();
  const target = useReadable(editorTarget);
  const question = useReadable(scopeQuestion);
  const ids = useReadable(idsToSend);
  const isShown = ready && base !== null;
  useEffect(() => {
    if (isShown) takeOverEarlyDetail();
  }, [isShown]);
  if (!isShown) return null;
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
      {ids && <SendDialog ids={ids} />}
      {question && <ScopeDialog question={question} />}
    </>
  );
}
