import { useEffect, useEffectEvent, useState } from "react";
import { idsToSend } from "@/components/entry/open-entry";
import { LinkOffer } from "@/components/share/link-offer";
import { Dialog } from "@/components/ui/dialog";
import { Disclosure } from "@/components/ui/disclosure";
import { Checkbox } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { useLoaded } from "@/context/use-loaded";
import { useNow, useSettings, useWeek } from "@/context/user-context";
import { describeAddition, idOf } from "@/lib/chat/additions";
import { logOf } from "@/lib/chat/news-log";
import { sendNews } from "@/lib/chat/send-news";
import { newId } from "@/lib/common/hash";
import { upsert } from "@/lib/common/lists";
import { newsPath } from "@/lib/student/share/news-link";
import { dispatch } from "@/lib/student/tab/dispatch";
import { useSendable } from "./use-sendable";

/** Enough to tell the few senders of one class apart. */
const SENDER_LENGTH = 7;

const secondsAfter = (last: number) => Math.max(last + 1, Math.floor(Date.now() / 1000));

function Sending({ ids }: { ids: string[] }) {
  const { owner, link, term, sendable, log } = useSendable();
  const [{ clock }, today] = [useSettings(), useNow().date];
  const [last] = useState(
    () => log ?? logOf([], owner.id ?? "", { sender: newId().slice(-SENDER_LENGTH), isMine: true }),
  );
  const [{ ticked, at }, setChoice] = useState(() => ({
    ticked: [...last.items.map(({ id }) => id), ...ids],
    at: secondsAfter(last.at),
  }));
  const chosen = sendable.filter((each) => ticked.includes(idOf(each)));
  const sending = sendNews(chosen, { link, log: last, at, today, clock }, term);
  const key = JSON.stringify(sending.bulletin);
  const path = useLoaded(key, () => newsPath(sending.bulletin));

  // A link can be copied from here in many ways, so it counts as sent once it is shown.
  const note = useEffectEvent(() =>
    dispatch({ type: "noted", change: ({ newsLogs }) => ({ newsLogs: upsert(newsLogs, sending.log) }) }),
  );
  useEffect(() => note(), [key]);

  function toggle(id: string): void {
    const others = ticked.filter((each) => each !== id);
    setChoice({ ticked: others.length < ticked.length ? others : [...ticked, id], at: secondsAfter(at) });
  }

  const hasNews = sending.lines.length > 0;
  return (
    <>
      {hasNews ? (
        <LinkOffer
          path={path.value}
          error={path.error}
          title="From your class"
          message={sending.lines.map((line) => `• ${line}`).join("\n")}
        >
          <p className="text-muted text-sm">
            The link has all that you sent before, so the newest is enough.
          </p>
        </LinkOffer>
      ) : (
        <p>{sendable.length > 0 ? "Tick what to send." : "None of your changes is still to come."}</p>
      )}
      {sendable.length > 0 && (
        <Disclosure
          open={ids.length === 0 || undefined}
          title={`In this link: ${chosen.length} of ${sendable.length}`}
        >
          {sendable.map((each) => {
            const { title, detail } = describeAddition(each, term, clock);
            return (
              <Checkbox key={idOf(each)} checked={chosen.includes(each)} onChange={() => toggle(idOf(each))}>
                <b>{title}</b> <span className="text-muted block">{detail}</span>
              </Checkbox>
            );
          })}
        </Disclosure>
      )}
    </>
  );
}

export default function SendDialog({ ids }: { ids: string[] }) {
  const [{ isSettled, lacksSheet }, { sheet }] = [useSendable(), useWeek()];
  return (
    <Dialog title="Send to my class" onClose={() => idsToSend.set(null)}>
      {lacksSheet && sheet.error ? (
        <Notice kind="error" title={sheet.error} onRetry={sheet.retry} />
      ) : isSettled && !lacksSheet ? (
        <Sending ids={ids} />
      ) : (
        <Loading label="Loading your changes" />
      )}
    </Dialog>
  );
}
