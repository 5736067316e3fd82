import { Download } from "lucide-react";
import { useState } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { download } from "@/components/ui/download";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/page";
import { useNow } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { encodeCleanFile } from "@/lib/terms/judge/clean-file";
import type { JudgedFile } from "./desk";
import { nameOf } from "./file-card";

/** The clean file, and the way to the inbox. The link waits for the file, so that no original is uploaded instead. */
export function HandOver({ judged, repository }: { judged: JudgedFile[]; repository: string | null }) {
  const [saved, setSaved] = useState<{ name: string; of: JudgedFile[] }>();
  const { date, time } = useNow();
  const ready = judged.filter(({ verdict }) => verdict.status === "ready");
  const others = judged.filter((file) => !ready.includes(file));
  if (ready.length === 0) return <Notice title="No file is ready to publish yet" />;

  function save(): void {
    const name = `publish-${date}-${time.replace(":", "")}.json`;
    download(name, encodeCleanFile(ready.map(({ verdict }) => verdict.read.upload!)), "application/json");
    setSaved({ name, of: judged });
  }

  const name = saved?.of === judged ? saved.name : null;
  return (
    <Panel
      title={`Publish ${countOf(ready.length, "file")}`}
      aria-label="The clean file"
      className="space-y-3 text-sm wrap-anywhere"
    >
      {others.length > 0 && (
        <Notice kind="warning" title={`Not included: ${others.map(nameOf).join(", ")}`} />
      )}
      <p className="text-muted">One clean file holds it all, with no contact details or hidden cells.</p>
      <Button variant={name ? "secondary" : "primary"} icon={Download} onClick={save}>
        Save the clean file
      </Button>
      <div role="status" className="space-y-3 empty:hidden">
        {name && repository && (
          <>
            <p>
              Now upload <b>{name}</b>, and nothing else. On GitHub, tap “choose your files”, then “Commit
              changes”.
            </p>
            <a
              href={`${repository}/upload/main/inbox`}
              target="_blank"
              rel="noreferrer"
              className={buttonClass("primary")}
            >
              Upload it on GitHub
            </a>
            <p className="text-muted">
              Students have it in a few minutes.{" "}
              <a href={`${repository}/actions`} target="_blank" rel="noreferrer" className="underline">
                The run&apos;s summary
              </a>{" "}
              says whether anything needs doing.
            </p>
          </>
        )}
        {name && !repository && (
          <p>
            Now put <b>{name}</b> in the repository&apos;s <code>inbox</code> folder, or give it to{" "}
            <code>jiit-timetable import</code>.
          </p>
        )}
      </div>
    </Panel>
  );
}
