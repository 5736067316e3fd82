import { useEffect, useEffectEvent, useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Dialog } from "@/components/ui/dialog";
import { Loading } from "@/components/ui/notice";
import { useLink, useReadable, useWeek } from "@/context/user-context";
import { messageOf } from "@/lib/common/words";
import { cancelEngine } from "@/lib/reading/engine/client";
import { engineStatus } from "@/lib/reading/engine/status";
import { currentToast, toast } from "@/lib/student/tab/dispatch";
import { jobs, type Conversation, type Job, type Screen } from "./conversation";
import { runJob } from "./run-job";

function Progress({ label, onCancel }: { label: string; onCancel: () => void }) {
  const engine = useReadable(engineStatus);
  return (
    <div className="wrap-anywhere">
      {engine.state === "loading" ? (
        <Loading label="Loading the timetable reader. This happens once." progress={engine.progress} />
      ) : (
        <Loading label={label} />
      )}
      <Button className="w-full" onClick={onCancel}>
        Cancel
      </Button>
    </div>
  );
}

/** Runs one job, as a dialog whose content changes from step to step. */
export default function DropFlow({ job }: { job: Job }) {
  const shown = { ...useLink(), ...useWeek() };
  const [screen, setScreen] = useState<Screen & { step: number }>();
  const close = useRef(() => {});
  const latest = useRef(shown);
  useEffect(() => {
    latest.current = shown;
  });

  const start = useEffectEvent((controller: AbortController) => {
    const { signal } = controller;
    // An earlier step's toast would cover the dialog's buttons.
    currentToast.set(null);
    let working = false;
    const finish = () => jobs.set(jobs.get().filter((other) => other !== job));
    close.current = () => {
      controller.abort();
      if (working) cancelEngine();
      finish();
    };

    function show(next: Screen): void {
      signal.throwIfAborted();
      setScreen((before) => ({ ...next, step: (before?.step ?? 0) + 1 }));
    }
    const conversation: Conversation = {
      signal,
      shown: () => latest.current,
      ask: (title, question) => new Promise((answer) => show({ title, content: question(answer) })),
      async wait(label, work) {
        show({ title: "Reading the file", content: <Progress label={label} onCancel={close.current} /> });
        working = true;
        const result = await work().finally(() => (working = false));
        signal.throwIfAborted();
        return result;
      },
    };
    runJob(job, conversation)
      .catch((error: unknown) => signal.aborted || toast(messageOf(error)))
      .finally(finish);
  });

  useEffect(() => {
    const controller = new AbortController();
    // Not within the effect itself, which a development build runs twice.
    queueMicrotask(() => controller.signal.aborted || start(controller));
    return () => controller.abort();
  }, [job]);

  if (!screen) return null;
  if (screen.title === null) return <div key={screen.step}>{screen.content}</div>;
  return (
    <Dialog title={screen.title} onClose={() => close.current()}>
      <div key={screen.step} ref={takeFocus} tabIndex={-1} className="space-y-4 outline-none">
        {screen.content}
      </div>
    </Dialog>
  );
}

/** The button that had the focus was removed with the previous step, so the new step takes it. */
function takeFocus(step: HTMLElement | null): void {
  step?.focus({ preventScroll: true });
}
