import { GraduationCap } from "lucide-react";
import { AppLink } from "@/components/ui/app-link";
import { Glyph } from "@/components/ui/glyph";
import { useSettings } from "@/context/use-settings";
import { examPlace, examTime, sittingOf } from "@/lib/calendar/exams";
import { doubtsAbout, type MyExam } from "@/lib/calendar/my-exams";
import { courseCase } from "@/lib/names/ordinary-case";

/** A day's papers, above its classes. Each leads to the Exams page, where it can be corrected. */
export function DayExams({ exams }: { exams: readonly MyExam[] }) {
  const { clock } = useSettings();
  return exams.map((exam) => (
    <AppLink
      key={sittingOf(exam)}
      to="/exams"
      data-color="amber"
      className="bg-tint border-tone mb-2 block rounded-2xl border px-4 py-3 text-sm wrap-anywhere"
    >
      <span className="flex items-center justify-between gap-x-2">
        <span className="text-muted font-medium tabular-nums">{examTime(exam, clock)}</span>{" "}
        <span className="text-tone inline-flex items-center gap-1 text-xs font-bold">
          <Glyph icon={GraduationCap} className="size-3.5" />
          Exam
        </span>
      </span>{" "}
      <span className="block text-base leading-snug font-bold">{courseCase(exam.name)}</span>{" "}
      <span className="block font-semibold">{examPlace(exam)}</span>{" "}
      <span className="text-muted block italic">{exam.note}</span>{" "}
      <span className="text-tone block font-semibold">{doubtsAbout(exam).join(". ")}</span>
    </AppLink>
  ));
}
