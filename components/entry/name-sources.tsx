import { useWeek } from "@/context/user-context";
import { groupBy } from "@/lib/common/group-by";
import { teacherOf, wantsName } from "@/lib/model/catalog";
import type { WeekClass } from "@/lib/model/week";

const LEGEND = "the sheet's legend";

/** Where the subject's name and each teacher's came from. */
export function NameSources({ item }: { item: WeekClass }) {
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
