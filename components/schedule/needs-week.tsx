"use client";

import { CalendarPlus } from "lucide-react";
import type { ReactNode } from "react";
import { AppLink } from "@/components/ui/app-link";
import { buttonClass } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/page";
import { useLink, useWeek } from "@/context/user-context";
import { SheetStatus } from "./sheet-status";

/** For a page about my week: its children once there is one, else the empty, loading or error state. */
export function NeedsWeek({ title, children }: { title: string; children: ReactNode }) {
  const { base } = useWeek();
  const { search, problems } = useLink();
  if (base) return children;
  const mistake =
    Object.values(problems)[0] ??
    (search.fault && search.fault.kind !== "missing" ? search.fault.message : null);
  return (
    <>
      <h1 className="sr-only">{title}</h1>
      {search.fault ? (
        <EmptyState icon={CalendarPlus} title="First, your batch" text={mistake}>
          <AppLink to="/" className={buttonClass("primary")}>
            Choose my batch
          </AppLink>
        </EmptyState>
      ) : (
        <SheetStatus />
      )}
    </>
  );
}
