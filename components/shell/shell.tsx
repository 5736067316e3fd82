"use client";

import dynamic from "next/dynamic";
import { usePathname } from "next/navigation";
import { useEffect, useLayoutEffect, type ReactNode } from "react";
import { DropTarget } from "@/components/drop/drop-target";
import { EntryDialogs } from "@/components/entry/entry-dialogs";
import { AppNotices } from "@/components/notices/app-notices";
import { useLink, useReadable, useSettings, useWeek } from "@/context/user-context";
import { pageOf } from "@/lib/common/host";
import { titleOfPage } from "@/lib/model/link";
import { watchForInstallOffer } from "@/lib/offline/install";
import { takeUpdate } from "@/lib/offline/state";
import { Header } from "./header";
import { Toaster } from "./toaster";
import { useKeepFocus } from "./use-keep-focus";
import { useWarmUp } from "./use-warm-up";

/** The server titles a page by its link; this follows the link as the form changes it. */
function useWeekTitle(): void {
  const { ready } = useLink();
  const { base } = useWeek();
  const path = pageOf(usePathname());
  const title = ready && (path === "/" || path === "/timeline") ? titleOfPage(path, base?.link) : null;
  useEffect(() => {
    if (title) document.title = title;
  }, [title]);
}

const UpdatePrompt = dynamic(() => import("./update-prompt"), { ssr: false });

const NO_HTML = { __html: "" };

export function Shell({ beforePaint, children }: { beforePaint: ReactNode; children: ReactNode }) {
  const { ready, undated } = useLink();
  const { theme } = useSettings();
  const update = useReadable(takeUpdate);
  useWarmUp();
  useWeekTitle();
  useKeepFocus();
  useEffect(() => watchForInstallOffer(), []);

  useLayoutEffect(() => {
    if (!ready) return;
    const root = document.documentElement;
    for (const name of ["restoring", "show", "picksComing"]) delete root.dataset[name];
    if (theme === "system") delete root.dataset.theme;
    else root.dataset.theme = theme;
  }, [ready, theme]);

  return (
    <>
      <a
        href="#main"
        className="bg-accent text-on-accent fixed top-2 left-2 z-50 rounded-xl p-3 not-focus:sr-only"
      >
        Skip to the content
      </a>
      <Header />
      <main
        id="main"
        tabIndex={-1}
        className="mx-auto max-w-7xl px-4 pt-2 pb-[calc(72px+env(safe-area-inset-bottom))] outline-none sm:px-6 md:pt-5 md:pb-16 print:p-0"
      >
        {!ready && (
          <div id="last-paint" aria-busy suppressHydrationWarning dangerouslySetInnerHTML={NO_HTML} />
        )}
        {!ready && beforePaint}
        <div id="page" data-undated={undated || undefined}>
          {undated && (
            <p data-picks-notice role="status" className="text-highlight mb-3 hidden text-sm font-semibold">
              These are the batch&apos;s core classes. The link&apos;s electives and groups are loading…
            </p>
          )}
          <AppNotices />
          {children}
        </div>
      </main>
      <div id="page-end" hidden />
      <EntryDialogs />
      <DropTarget />
      {update && <UpdatePrompt onTake={update} />}
      <Toaster />
    </>
  );
}
