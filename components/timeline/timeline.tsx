"use client";

import dynamic from "next/dynamic";
import { useQueryState } from "nuqs";
import { useState } from "react";
import type { Topic } from "@/components/form/question";
import { WaitingNotices } from "@/components/notices/app-notices";
import { ChoiceNotices, WeekNotices } from "@/components/notices/week-notices";
import { useWeek } from "@/context/user-context";
import { Calendar } from "./calendar";

const CleanWeek = dynamic(() => import("@/components/export/clean-week"));
const SubjectsDialog = dynamic(() => import("./subjects-dialog"), { ssr: false });

export function Timeline() {
  const { base, pending } = useWeek();
  const [download] = useQueryState("download");
  const [asked, setAsked] = useState<Topic | null>(null);
  if (!base) return null;
  if (download === "1") return <CleanWeek />;
  return (
    <>
      {/* It clips the view that slides in. */}
      <div
        className="@container -mx-4 flex grow flex-col gap-1 overflow-x-clip px-4 sm:gap-3"
        aria-busy={pending}
      >
        <Calendar base={base}>
          <WeekNotices base={base}>
            <ChoiceNotices base={base} onOpenForm={setAsked} />
            <WaitingNotices />
          </WeekNotices>
        </Calendar>
      </div>
      {asked && <SubjectsDialog asks={asked} onClose={() => setAsked(null)} />}
    </>
  );
}
