import { startTransition, useEffect, useRef, useState } from "react";
import { AppLink } from "@/components/ui/app-link";
import { Checkbox } from "@/components/ui/field";
import { slideIn } from "@/components/ui/motion";
import { useMedia } from "@/components/ui/use-media";
import { basketsOf } from "@/lib/planner/baskets";
import type { OpenSheet } from "@/lib/schedule/week/base-week";
import { ElectiveGroup } from "./elective-group";
import { PasteSubjects } from "./paste-subjects";
import type { Topic } from "./question";
import { CourseQuestions, SectionQuestions } from "./questions";
import { Step } from "./step";
import { SubjectLabel } from "./subject-label";
import { SubjectSearch } from "./subject-search";
import { useSubjectOptions, type SubjectOption } from "./use-subject-options";

/** So many electives fit beside the week on a wide screen, with no group folded. */
const MAX_UNFOLDED = 10;
const [PASTE, CORE] = ["Paste my registered subjects", "Core subjects"];

const KINDS: Record<string, string> = {
  HSS: "Humanities",
  DE: "Department elective",
  SE: "Science elective",
  OE: "Open elective",
};

/** "Humanities (HSS-1)", for the label that the timetable gives a group. */
function spelledOut(label: string): string {
  const kind = KINDS[label.replace(/-\d+$/, "")];
  return kind ? `${kind} (${label})` : label;
}

/** Brings the first open question, of the topic if there is one, into view and focus. */
function pointAt(topic: Topic | null | undefined, picker: HTMLElement | null): void {
  const selector =
    topic && topic !== "electives" ? `[data-topic=${topic}]` : "[data-group] > [open] fieldset, [data-topic]";
  const open = [...(picker?.querySelectorAll(selector) ?? [])].find(
    (each) => !each.querySelector(":checked"),
  );
  const box = open?.closest("[data-group], [data-topic]");
  open?.querySelector<HTMLElement>("[type=radio], [type=checkbox]")?.focus({ preventScroll: true });
  box?.scrollIntoView({ block: "nearest" });
  slideIn(box ?? null, { y: 16 });
}

export default function SubjectPicker({ sheet, asks }: { sheet: OpenSheet; asks?: Topic | null }) {
  const picker = useRef<HTMLDivElement>(null);
  const { options, sections, toggle, pickOne } = useSubjectOptions(sheet);
  /** The steps that the student has opened or folded, by title. */
  const [opened, setOpened] = useState<Record<string, boolean>>({});
  /** The group that was just picked from, until it folds. */
  const [answering, setAnswering] = useState<string | null>(null);
  const [answers, setAnswers] = useState(0);
  const isWide = useMedia("(width >= 64rem)");
  useEffect(() => {
    // Someone who is typing their batch keeps the focus.
    if (document.activeElement?.matches("input:not([type]), textarea")) return;
    // A dialog around it takes the focus as it opens.
    const frame = requestAnimationFrame(() => pointAt(answers > 0 ? null : asks, picker.current));
    return () => cancelAnimationFrame(frame);
  }, [asks, answers, sheet.plan.batch]);

  const groups = basketsOf(sheet.plan)
    .map((basket) => ({ ...basket, members: options.filter(({ offer }) => basket.offers.includes(offer)) }))
    .sort((a, b) => Number(a.optional) - Number(b.optional));
  const takenOf = (some: SubjectOption[]) => some.filter(({ taken }) => taken);
  const current = groups.find(
    ({ name, optional, members }) =>
      !optional && opened[name] !== false && (name === answering || takenOf(members).length === 0),
  );
  const showsAll = Boolean(isWide) && groups.flatMap(({ members }) => members).length <= MAX_UNFOLDED;
  const core = options.filter(({ offer }) => offer.role === "core");
  const added = takenOf(options).filter(({ offer }) => offer.role === "other");
  const stepOf = (title: string, byDefault = false) => ({
    open: opened[title] ?? byDefault,
    onToggle: (open: boolean) => setOpened({ ...opened, [title]: open }),
  });
  const ticks = (some: SubjectOption[]) =>
    some.map((option) => (
      <Checkbox key={option.id} checked={option.taken} onChange={() => toggle(option)}>
        <SubjectLabel option={option} />
      </Checkbox>
    ));

  return (
    <div ref={picker} className="space-y-2">
      <div className="flex flex-wrap items-baseline justify-between gap-2 px-1">
        <h2 className="font-bold">{groups.length > 0 ? "Pick your electives" : "Your subjects"}</h2>
        {groups.length > 0 && (
          <AppLink to="/planner" className="text-accent py-1 text-sm font-semibold underline">
            Help me choose
          </AppLink>
        )}
      </div>
      {groups.map((group) => {
        const { name, optional, members } = group;
        const answer = takenOf(members)
          .map((option) => option.name)
          .join(", ");
        const step = stepOf(name, showsAll || group === current);
        return (
          <div key={name} data-group>
            <Step
              title={answer ? name : `${spelledOut(name)}: ${optional ? "optional" : "pick one"}`}
              answer={answer}
              {...step}
            >
              {step.open && (
                <ElectiveGroup
                  name={name}
                  options={members}
                  isOptional={optional}
                  onToggle={toggle}
                  onPick={(option) => {
                    pickOne(members, option);
                    setOpened((all) => ({ [name]: true, ...all }));
                    setAnswering(name);
                  }}
                  onAnswered={() =>
                    // The tick and the week paint first; the next question takes as long again.
                    startTransition(() => {
                      setOpened((all) => ({ ...all, [name]: showsAll }));
                      setAnswering(null);
                      setAnswers(answers + 1);
                    })
                  }
                />
              )}
            </Step>
          </div>
        );
      })}
      {added.length > 0 && <div className="px-3.5">{ticks(added)}</div>}
      <CourseQuestions />
      <SectionQuestions catalog={sheet.catalog} taken={takenOf(options)} chosen={sections} />
      {groups.length > 0 && (
        <Step title={PASTE} {...stepOf(PASTE)}>
          {opened[PASTE] && <PasteSubjects key={sheet.plan.batch} sheet={sheet} options={options} />}
        </Step>
      )}
      {core.length > 0 && (
        <Step title={CORE} {...stepOf(CORE)}>
          {opened[CORE] && <div>{ticks(core)}</div>}
        </Step>
      )}
      <div className="px-1">
        <SubjectSearch options={options} onPick={toggle} />
      </div>
    </div>
  );
}
