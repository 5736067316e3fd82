import type { ReactNode } from "react";
import { Loading } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page";
import { useLink } from "@/context/user-context";

/** Holds back what depends on a page's own parameters: offline, the bare page's HTML answers every query. */
export function AfterArrival({ title, children }: { title: string; children: ReactNode }) {
  if (useLink().ready) return children;
  return (
    <>
      <PageHeader title={title} />
      <div data-needs-script>
        <Loading label="Loading…" />
      </div>
      <noscript>This page needs JavaScript. Your week reads without it.</noscript>
    </>
  );
}
