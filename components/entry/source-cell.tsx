import { AppLink } from "@/components/ui/app-link";
import { Disclosure } from "@/components/ui/disclosure";
import { useReadable, useSettings, useWeek } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { doubtsClass, teacherOf, wantsName } from "@/lib/model/catalog";
import type { WeekClass } from "@/lib/model/week";
import { describeSlot } from "@/lib/schedule/calendar/describe";
import { reportLink } from "@/lib/student/share/report-link";
import { siteSettings } from "@/lib/student/sheets/published-terms";

const LEGEND = "the timetable's own list";

/** Where the subject's name and each teacher's came from. */
function NameSources({ item }: { item: WeekClass }) {
  const catalog = useWeek().sheet.value?.catalog;
  const teachers = item.teachers.flatMap((initials) => {
    const teacher = catalog && teacherOf(catalog, item, initials);
    return teacher ? { what: `${initials} is ${teacher.name}`, from: teacher.from ?? LEGEND } : [];
  });
  const subject = wantsName(item)
    ? []
    : [{ what: `${item.code} is ${item.subject}`, from: item.namedBy ?? LEGEND }];
  return [...groupBy([...subject, ...teachers], ({ from }) => from)].map(([from, names]) => (
    <p key={from} className="text-muted wrap-anywhere">
      By {from}, {names.map(({ what }) => what).join("; ")}.
    </p>
  ));
}

/** Where a class came from, so that the student can check it. */
export function SourceCell({ item, edited }: { item: WeekClass; edited: boolean }) {
  const { base } = useWeek();
  const { clock } = useSettings();
  const { reportTo } = useReadable(siteSettings);
  if (!item.text) return null;
  const guesses = base?.week.notes.filter((note) => doubtsClass(note, item)) ?? [];
  return (
    <div className="space-y-1.5 text-sm">
      {guesses.map(({ why }) => (
        <p key={why} className="text-amber">
          A guess: {why}
        </p>
      ))}
      <Disclosure title="Where this comes from">
        <p className="text-muted">
          The {base?.sample && "sample "}timetable{item.cell && `, cell ${item.cell}`}
          {edited && `, ${describeSlot(item, clock)}`}:
        </p>
        <code className="block wrap-anywhere">{item.text}</code>
        <NameSources item={item} />
      </Disclosure>
      <div className="text-accent flex flex-wrap justify-between gap-x-3 font-semibold underline *:py-2">
        {base?.origin !== "carried" && (
          <AppLink to="/review" params={{ cell: item.source }}>
            See it in the timetable
          </AppLink>
        )}
        {reportTo && base?.origin === "published" && !base.sample && (
          <a href={reportLink(reportTo, base, item)} target="_blank" rel="noreferrer">
            Report a wrong class
          </a>
        )}
      </div>
    </div>
  );
}
