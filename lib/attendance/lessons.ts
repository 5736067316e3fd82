import { groupBy } from "@/lib/common/lists";
import { isSameCourse, type Mark, type MarkedClass, type Register } from "@/lib/model/attendance";
import { startOfWeek } from "@/lib/schedule/calendar/date";
import type { DatedEntry } from "@/lib/schedule/calendar/expand";

/** A class on a date, as attendance sees it. */
export interface Lesson extends Omit<MarkedClass, "marks"> {
  name: string;
  date: string;
  mark: Mark | null;
  /** The class and date under which its mark is kept: its own, unless it has moved since it was marked. */
  keptAt: { id: string; date: string };
  /** Why the timetable does not hold it. It then counts for nothing, whatever its mark. */
  cancelled: string | null;
  /** One of several groups, of which the student attends one. */
  undecided: boolean;
  /** It was marked, and the timetable no longer has it. What happened still counts. */
  gone: boolean;
  remark?: string;
}

type Kept = Omit<Lesson, "name">;

function lessonOf(entry: DatedEntry): Lesson[] {
  const { origin, key: id, name, type, date, start, end, cancelled, remark } = entry;
  if (!origin || type === "C") return [];
  // A week from the older app has names and no codes.
  const course = { subjectId: origin.subjectId || origin.subject, fullCode: origin.fullCode };
  const state = { mark: null, keptAt: { id, date }, undecided: entry.undecided !== null, gone: false };
  return [{ ...course, ...state, id, name, type, date, start, end, cancelled, remark }];
}

function keptOf({ marks, ...item }: MarkedClass): Kept[] {
  const state = { cancelled: null, undecided: false, gone: true };
  return Object.entries(marks).map(([date, mark]) => ({
    ...item,
    ...state,
    date,
    mark,
    keptAt: { id: item.id, date },
  }));
}

/** What a mark may share with its class, the surest first. */
const MATCHES: ((item: Kept) => string)[] = [
  ({ id, date }) => `${id} ${date}`,
  // Another file, or another batch's week, gives the class another id.
  ({ subjectId, type, date, start }) => `${subjectId} ${type} ${date} ${start}`,
  // An edit for every week moves the weeks that are past too.
  ({ id, date }) => `${id} ${startOfWeek(date)}`,
];

const isSamePart = (a: Kept, b: Kept): boolean => isSameCourse(a, b) && (a.type === "P") === (b.type === "P");

/** The term's classes with their marks, in order of time. Each mark of one of its subjects is in it once. */
export function lessonsOf(dated: readonly DatedEntry[], { classes }: Register): Lesson[] {
  const lessons = dated.flatMap(lessonOf);
  let left = classes.flatMap(keptOf);
  for (const match of MATCHES) {
    if (left.length === 0) break;
    const alike = groupBy(lessons, match);
    left = left.filter((kept) => {
      const lesson = alike.get(match(kept))?.find(({ mark }) => !mark);
      if (lesson) Object.assign(lesson, { mark: kept.mark, keptAt: kept.keptAt });
      return !lesson;
    });
  }
  const gone = left.flatMap((kept) => {
    const like = lessons.find((lesson) => isSamePart(lesson, kept));
    return like ? { ...kept, name: like.name } : [];
  });
  return [...lessons, ...gone].sort((a, b) => (a.date + a.start).localeCompare(b.date + b.start));
}
