"use client";

import { FileUp, Megaphone, Pencil } from "lucide-react";
import { useEffect, useState } from "react";
import { Button } from "@/components/ui/button";
import { Loading, Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import { useLink, useReadable } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { describePlace, placeKey } from "@/lib/model/link";
import { encodeCorrections } from "@/lib/reading/documents/corrections-file";
import { startEngine } from "@/lib/reading/engine/client";
import { engineStatus } from "@/lib/reading/engine/status";
import { placeOf } from "@/lib/student/sheets/known-sheets";
import { addFiles, checkAgain, desk } from "./desk";
import { FileCard } from "./file-card";
import { HandOver } from "./hand-over";
import { NoticeForm } from "./notice-form";

/** On any other page, a dropped file becomes the student's own timetable. Here it must not get that far. */
function useOwnDrops(): void {
  useEffect(() => {
    const listening = new AbortController();
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") addFiles([...event.dataTransfer.files]);
    }
    for (const type of ["dragenter", "dragover", "dragleave", "drop"] as const)
      window.addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
}

/** What was corrected on this device's review page. Another's corrections come as a file, like any other. */
function OwnCorrections() {
  const corrected = useLink().refs.filter(({ term, sheet }) => !term.sample && sheet.corrections.length > 0);
  return [...new Map(corrected.map((ref) => [placeKey(placeOf(ref)), ref]))].map(([key, ref]) => {
    const [place, { corrections }] = [placeOf(ref), ref.sheet];
    const add = () => addFiles([new File([encodeCorrections({ ...place, corrections })], "My corrections")]);
    return (
      <Button key={key} icon={Pencil} onClick={add}>
        Add my {countOf(corrections.length, "correction")} to {describePlace(place)}
      </Button>
    );
  });
}

/** `repository` is its address on GitHub, where the site was built there. */
export function Publish({ repository }: { repository: string | null }) {
  const { judged, busy, error } = useReadable(desk);
  const reader = useReadable(engineStatus);
  const [writesNotice, setWritesNotice] = useState(false);
  useOwnDrops();
  return (
    <div className="mx-auto max-w-2xl space-y-4">
      <PageHeader
        title="Publish"
        subtitle="See it before the students do. Nothing is public until you upload it."
      />
      <label className="border-edge hover:border-accent hover:bg-surface outline-highlight relative flex cursor-pointer items-center gap-3 rounded-2xl border-2 border-dashed p-3 outline-offset-2 transition-colors has-focus-visible:outline-2">
        <FileUp className="text-accent m-2 size-6 shrink-0" aria-hidden />
        <span>
          <span className="block font-bold">Choose the university&apos;s files</span>{" "}
          <span className="text-muted block text-sm">
            Timetables, calendars, date sheets, lists or corrections, as they came.
          </span>
        </span>
        <input
          type="file"
          multiple
          className="sr-only"
          // The runtime loads while the volunteer looks for the files.
          onClick={startEngine}
          onChange={({ target }) => {
            addFiles([...(target.files ?? [])]);
            target.value = "";
          }}
        />
      </label>
      <div className="flex flex-wrap gap-2">
        <Button icon={Megaphone} aria-haspopup="dialog" onClick={() => setWritesNotice(true)}>
          Write a notice
        </Button>
        <OwnCorrections />
      </div>
      {writesNotice && <NoticeForm onClose={() => setWritesNotice(false)} />}
      {judged.map((file) => (
        <FileCard key={file.id} file={file} />
      ))}
      {busy && (
        <div className="bg-surface border-line sticky bottom-20 rounded-2xl border px-3 wrap-anywhere *:py-3">
          <Loading label={busy} progress={reader.state === "loading" ? reader.progress : undefined} />
        </div>
      )}
      {error && (
        <Notice
          kind="error"
          title="The files could not be compared with what is published"
          onRetry={checkAgain}
        >
          <p>{error}</p>
        </Notice>
      )}
      {judged.length > 0 && !busy && !error && <HandOver judged={judged} repository={repository} />}
    </div>
  );
}
