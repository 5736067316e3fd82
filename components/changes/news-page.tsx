"use client";

import { Check } from "lucide-react";
import { useEffect } from "react";
import { RevisionsStatus } from "@/components/revisions/revisions-status";
import { SheetStatus } from "@/components/schedule/sheet-status";
import { AppLink } from "@/components/ui/app-link";
import { Button, buttonClass } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { Loading, Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import { useFragment } from "@/components/ui/use-fragment";
import { useLoaded } from "@/context/use-loaded";
import { useMyTerm } from "@/context/use-my-term";
import { useLink, useSession, useSettings, useWeek } from "@/context/user-context";
import { describeAddition, idOf, type Addition, type MyTerm } from "@/lib/chat/additions";
import type { Bulletin } from "@/lib/chat/news";
import { takeNews } from "@/lib/chat/take-news";
import { countOf } from "@/lib/common/words";
import { describeLink, linkKey, placeKey, titleOfLink } from "@/lib/model/link";
import { openedEvent, takeEvent } from "@/lib/student/session/additions";
import { readBulletin } from "@/lib/student/share/news-link";
import { changeLink, dispatch } from "@/lib/student/tab/dispatch";

function Rows({ additions, term, isOff }: { additions: Addition[]; term: MyTerm; isOff?: boolean }) {
  const { clock } = useSettings();
  return additions.map((each) => {
    const { title, detail } = describeAddition(each, term, clock);
    return (
      <p key={idOf(each)} className="bg-raised rounded-2xl px-3.5 py-2.5 wrap-anywhere">
        {isOff && <b className="text-danger block text-sm">Called off</b>} <b className="block">{title}</b>{" "}
        {isOff ? <s>{detail}</s> : detail}
      </p>
    );
  });
}

/** What is new to me, and the one tap that takes it. */
function News({ bulletin }: { bulletin: Bulletin }) {
  const target = useMyTerm();
  const { owner, link, own, term, revisions, isSettled } = target;
  const logs = useSession(({ newsLogs }) => newsLogs);
  useEffect(() => {
    if (owner.id) dispatch(openedEvent(owner.id, bulletin));
  }, [owner.id, bulletin]);
  if (revisions.error) return <RevisionsStatus term={revisions} />;
  if (!isSettled) return <Loading label="Opening the link" />;
  if (placeKey(link) !== placeKey(bulletin.link)) {
    return (
      <Notice kind="warning" title={`This is for ${titleOfLink(bulletin.link)}`}>
        Your week is {titleOfLink(link)}. Nothing changed.
      </Notice>
    );
  }

  const taking = takeNews(bulletin, { owner: owner.id ?? "", link, own, logs }, term);
  const { isOutdated, fresh, calledOff, known, overruled, skipped } = taking;
  const count = fresh.length + calledOff.length;
  const seeMyWeek = (
    <AppLink to="/" className={buttonClass("primary")}>
      See my week
    </AppLink>
  );
  if (isOutdated)
    return <Notice title="You have opened a newer link, so this one changes nothing" actions={seeMyWeek} />;
  return (
    <>
      <Rows additions={fresh} term={term} />
      <Rows additions={calledOff} term={term} isOff />
      {fresh.length > 0 && link.batch !== bulletin.link.batch && (
        <Notice
          kind="warning"
          title={`It was sent from ${bulletin.link.batch}. Check that it is for ${link.batch} too.`}
        />
      )}
      {count > 0 ? (
        <Button
          variant="primary"
          icon={Check}
          className="sticky bottom-[calc(64px+env(safe-area-inset-bottom))] w-full md:bottom-2"
          onClick={() => dispatch(takeEvent(target, bulletin))}
        >
          {calledOff.length > 0 ? "Update my week" : "Add to my week"}
        </Button>
      ) : (
        <Notice
          title={known.length > 0 ? "Your week is up to date" : "Nothing new for you"}
          actions={seeMyWeek}
        />
      )}
      {overruled.length > 0 && (
        <Disclosure open title={`Not taken, since you changed ${overruled[1] ? "them" : "it"} yourself`}>
          <Rows additions={overruled} term={term} />
        </Disclosure>
      )}
      {known.length > 0 && (
        <Disclosure title={`In your week (${known.length})`}>
          <Rows additions={known} term={term} />
        </Disclosure>
      )}
      {skipped > 0 && (
        <p className="text-muted text-sm">
          {countOf(skipped, "change is", "changes are")} for classes that you don&apos;t have.
        </p>
      )}
    </>
  );
}

function ForMyWeek({ bulletin }: { bulletin: Bulletin }) {
  const { link } = useLink();
  const { base, pending } = useWeek();
  if (base && !pending) return <News bulletin={bulletin} />;
  if (linkKey(link)) return <SheetStatus />;
  return (
    <Notice
      title="First, your batch"
      actions={
        <Button variant="primary" onClick={() => changeLink(bulletin.link)}>
          I am in {describeLink(bulletin.link)}
        </Button>
      }
    >
      Another batch, or an elective? Set up your week, then open this link again.
    </Notice>
  );
}

/** The page that a class representative's link opens, over the reader's own week. */
export function NewsPage() {
  const { ready } = useLink();
  const fragment = useFragment();
  const { value, error } = useLoaded(fragment, async () => ({ bulletin: await readBulletin(fragment!) }));
  return (
    <div className="mx-auto max-w-lg space-y-3">
      <PageHeader title="From your class" />
      {error ? (
        <Notice kind="error" title={error} />
      ) : !value || !ready ? (
        <Loading label="Opening the link" />
      ) : !value.bulletin ? (
        <Notice kind="error" title="This link is incomplete. Ask for it again." />
      ) : (
        <ForMyWeek bulletin={value.bulletin} />
      )}
    </div>
  );
}
