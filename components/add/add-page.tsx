"use client";

import { Camera } from "lucide-react";
import dynamic from "next/dynamic";
import { useEffect, useState } from "react";
import { SendButton } from "@/components/changes/send-button";
import { addJob } from "@/components/drop/conversation";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { NeedsWeek } from "@/components/schedule/needs-week";
import { Button, buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Choices, TextArea } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import { useFragment } from "@/components/ui/use-fragment";
import { useLoaded } from "@/context/use-loaded";
import { useMyTerm } from "@/context/use-my-term";
import { useLink } from "@/context/user-context";
import { additionsOf } from "@/lib/chat/additions";
import { hostPath } from "@/lib/common/host";
import { countOf, messageOf } from "@/lib/common/words";
import { indiaNow } from "@/lib/model/date";
import { linkKey } from "@/lib/model/link";
import { takeSharedFiles } from "@/lib/offline/shared-files";
import type { DatesFile } from "@/lib/reading/documents/read-dates-file";
import { toast } from "@/lib/student/tab/dispatch";
import { KINDS, Proposals } from "./proposals";
import type { Understood } from "./read-text";

const DroppedDialog = dynamic(() => import("@/components/dates/dropped-dialog"), { ssr: false });
const TestWeekForm = dynamic(() => import("./test-week-form"), { ssr: false });

/** Half a word means nothing yet. */
const AFTER_TYPING_MS = 300;
const BY_HAND = ["task", "exam", "extra", "holiday"] as const;

function DateSheet({ file, onSaved }: { file: DatesFile; onSaved: () => void }) {
  const [open, setOpen] = useState(false);
  const papers = file.terms.flatMap(({ exams }) => exams).length;
  return (
    <>
      <Button variant="primary" className="w-full" aria-haspopup="dialog" onClick={() => setOpen(true)}>
        Check {papers > 0 ? countOf(papers, "exam") : "these dates"}
      </Button>
      {open && <DroppedDialog file={file} onClose={() => setOpen(false)} onSaved={onSaved} />}
    </>
  );
}

function Meaning({ of, onDone }: { of: Understood; onDone: () => void }) {
  if ("dateSheet" in of) return <DateSheet file={of.dateSheet} onSaved={onDone} />;
  if ("newsFragment" in of) {
    return (
      <a href={hostPath(`/change${of.newsFragment}`)} className={`${buttonClass("primary")} w-full`}>
        See the changes in this link
      </a>
    );
  }
  return (
    <>
      {of.remarks.map((remark) => (
        <Notice key={remark} title={remark} />
      ))}
      {of.proposals.length + of.remarks.length === 0 && (
        <Notice title="Nothing to add">
          It can read a cancelled, moved or extra class, a new room, an exam, a holiday, a swapped day or a
          task. Say the subject and the day.
        </Notice>
      )}
      <Proposals initial={of.proposals} />
    </>
  );
}

function Add({ given }: { given: string }) {
  const { term, link, own, isSettled, revisions } = useMyTerm();
  const [text, setText] = useState(given);
  const [byHand, setByHand] = useState<(typeof BY_HAND)[number] | null>(null);
  const [showsTest, setShowsTest] = useState(false);
  const hasText = text.trim() !== "";
  const { value, error, retry } = useLoaded(hasText && isSettled ? linkKey(link) + text : null, async () => {
    const [{ readText }] = await Promise.all([
      import("./read-text"),
      new Promise((waited) => setTimeout(waited, AFTER_TYPING_MS)),
    ]);
    try {
      return readText(text, term, link, indiaNow(Date.now()));
    } catch (refusal) {
      return messageOf(refusal);
    }
  });

  return (
    <div className="mx-auto max-w-xl space-y-3">
      <PageHeader title="Add">{additionsOf(own).length > 0 && !hasText && <SendButton />}</PageHeader>
      <TextArea
        label="Paste a message, or type"
        rows={hasText ? 2 : 3}
        placeholder={`${term.entries.find(({ origin }) => origin)?.shortName ?? "Maths"} assignment due Friday`}
        className="field-sizing-content max-h-40 min-h-20"
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      {revisions.error && <RevisionsStatus term={revisions} standsIn />}
      {error && (
        <Notice kind="error" title="The reader did not load. Check your connection." onRetry={retry} />
      )}
      {typeof value === "string" ? (
        <Notice kind="error" title={value} />
      ) : (
        value && <Meaning key={text} of={value} onDone={() => setText("")} />
      )}
      {!hasText && (
        <>
          <Choices
            label="Or fill in a form"
            options={BY_HAND}
            value={byHand}
            nameOf={(kind) => KINDS[kind].name}
            onChange={setByHand}
          />
          {byHand && <Proposals key={byHand} initial={[{ kind: byHand }]} />}
          <Disclosure
            icon={Camera}
            title="A photo of the date sheet?"
            onToggle={(open) => open && setShowsTest(true)}
          >
            <p>
              Copy its text with Lens or Live Text, and paste it above. Or tap each paper&apos;s day here.
            </p>
            {showsTest && <TestWeekForm />}
          </Disclosure>
        </>
      )}
    </div>
  );
}

async function openSharedFiles(): Promise<void> {
  history.replaceState(null, "", location.pathname + location.search);
  const files = await takeSharedFiles();
  if (files.length === 0) throw new Error("Save it on your phone, then open it here.");
  addJob({ kind: "files", files });
}

/** `#text=` holds a message, and `#files=` says that the share sheet has sent some. No server sees either. */
export function AddPage() {
  const { ready } = useLink();
  // A message may come with its & unencoded.
  const [, name, value = ""] = /^#(text|files)=(.*)/s.exec(useFragment() ?? "") ?? [];
  const given =
    name === "text" ? new URLSearchParams(`text=${value.replaceAll("&", "%26")}`).get("text")! : "";
  useEffect(() => {
    if (ready && name === "files")
      openSharedFiles().catch((error: unknown) => toast(`The file did not arrive. ${messageOf(error)}`));
  }, [ready, name]);
  return (
    <NeedsWeek title="Add">
      <Add key={given} given={given} />
    </NeedsWeek>
  );
}
