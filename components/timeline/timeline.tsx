"use client";

import { Settings2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useQueryState } from "nuqs";
import { useState } from "react";
import type { Topic } from "@/components/form/question";
import { WaitingNotices } from "@/components/notices/app-notices";
import { ChoiceNotices, WeekNotices } from "@/components/notices/week-notices";
import { ChangedDatesIfAny, DeletedClassesIfAny } from "@/components/schedule/on-demand";
import { ScheduleHeader } from "@/components/schedule/schedule-header";
import { DialogButton } from "@/components/ui/dialog-button";
import { useWeek } from "@/context/user-context";
import { Calendar } from "./calendar";

const CleanWeek = dynamic(() => import("@/components/export/clean-week"));
const DisplayDialog = dynamic(() => import("./display-dialog"), { ssr: false });
const SubjectsDialog = dynamic(() => import("./subjects-dialog"), { ssr: false });

export function Timeline() {
  const { base, pending } = useWeek();
  const [download] = useQueryState("download");
  const [asked, setAsked] = useState<Topic | null>(null);
  if (!base) return null;
  if (download === "1") return <CleanWeek />;
  return (
    <>
      <ScheduleHeader base={base}>
        <DialogButton icon={Settings2} label="Display" dialog={DisplayDialog} />
      </ScheduleHeader>
      <div className="flex flex-col gap-3" aria-busy={pending}>
        <WeekNotices base={base}>
          <ChoiceNotices base={base} onOpenForm={setAsked} />
          <WaitingNotices />
        </WeekNotices>
        <Calendar />
        <ChangedDatesIfAny />
        <DeletedClassesIfAny />
      </div>
      {asked && <SubjectsDialog asks={asked} onClose={() => setAsked(null)} />}
    </>
  );
}
