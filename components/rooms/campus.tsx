import { FileSpreadsheet, MapPinOff } from "lucide-react";
import { parseAsString, useQueryStates } from "nuqs";
import type { ReactNode } from "react";
import { OriginBadge } from "@/components/schedule/origin-badge";
import { Disclosure } from "@/components/ui/disclosure";
import { Select } from "@/components/ui/field";
import { Loading, Notice } from "@/components/ui/notice";
import { EmptyState } from "@/components/ui/page";
import { useLoaded } from "@/context/use-loaded";
import { useDates, useLink, useNow } from "@/context/user-context";
import { groupBy } from "@/lib/common/lists";
import { countOf, dotted } from "@/lib/common/words";
import { chooseScope, lackingSheets, scopeOf, sheetsOfScope, type Scope } from "@/lib/directory/campus";
import { campusOn, type CampusDay, type CampusSheet } from "@/lib/directory/on-date";
import { campusName, termName } from "@/lib/model/link";
import { datesForYear, datesOfSheet, knownDates } from "@/lib/schedule/calendar/term-dates";
import type { KnownRef } from "@/lib/student/sheets/known-sheets";
import { loadDirectory, otherRevisionOn, type Directory } from "@/lib/student/sheets/load-campus";
import { keyOfRef } from "@/lib/student/sheets/load-sheet";
import { fetchTermDates } from "@/lib/terms/fetch-terms";

export interface Campus {
  scope: Scope;
  /** Empty where the URL names a term or campus that has no sheet. */
  refs: KnownRef[];
  /** The programmes and years that are taught there, and have no sheet. */
  lacking: string[];
  /** Null while the sheets load. */
  directory: Directory | null;
  retry: () => void;
  setScope: (scope: Scope) => void;
}

const scopeParsers = { in: parseAsString, at: parseAsString };

/** The sheets of the given campus, else of the URL's, else of mine, as they are on the date, or today. */
export function useCampus({ given, date = null }: { given?: Scope; date?: string | null } = {}): Campus {
  const [{ refs: all, link, search }, now] = [useLink(), useNow()];
  const [inUrl, setParams] = useQueryStates(scopeParsers, { history: "push" });
  const mine = { term: search.ref?.term.id ?? link.term, campus: link.campus };
  const scope = chooseScope(all, given ?? inUrl, mine, date ?? now.date);
  const refs = sheetsOfScope(all, scope);
  const key = refs.map((ref) => otherRevisionOn(ref, date) ?? keyOfRef(ref)).join();
  const { value, error, retry } = useLoaded(key, () => loadDirectory(refs, date));
  return {
    scope,
    refs,
    lacking: lackingSheets(all, scope),
    directory:
      error === null
        ? value
        : { sheets: [], listings: [], failed: [{ label: "The timetables", why: error }] },
    retry,
    setScope: (next) => void setParams(next),
  };
}

interface WithDirectoryProps {
  campus: Campus;
  children: (directory: Directory) => ReactNode;
}

/** Renders `children` once at least one sheet of the campus has loaded, and names those that failed. */
export function WithDirectory({ campus: { scope, refs, directory, retry }, children }: WithDirectoryProps) {
  if (refs.length === 0) {
    const text = `${describeScope(scope) || "This campus"} has none yet. Choose another campus.`;
    return <EmptyState icon={MapPinOff} title="No timetable here" text={text} />;
  }
  if (!directory) return <Loading label="Loading the timetables…" />;
  const { sheets, failed } = directory;
  return (
    <div className="space-y-4">
      {failed.length > 0 && (
        <Notice
          kind={sheets.length > 0 ? "warning" : "error"}
          title={`${failed.map(({ label }) => label).join(", ")} could not be loaded`}
          onRetry={retry}
        >
          <p>
            {[...new Set(failed.map(({ why }) => why))].join(" ")}{" "}
            {sheets.length > 0 && "What looks free may be in use."}
          </p>
        </Notice>
      )}
      {sheets.length > 0 && children(directory)}
    </div>
  );
}

export const describeScope = (scope: Scope) =>
  dotted(scope.at && campusName(scope.at), scope.in && termName(scope.in));

export function CampusSelect({ campus: { scope, refs, setScope } }: { campus: Campus }) {
  const scopes = groupBy(useLink().refs.map(scopeOf), describeScope);
  return (
    <Select
      aria-label="Campus and term"
      className="font-semibold"
      value={refs.length > 0 ? describeScope(scope) : ""}
      onChange={({ target }) => setScope(scopes.get(target.value)?.[0] ?? scope)}
    >
      {refs.length === 0 && <option value="">Choose a campus</option>}
      {[...scopes.keys()].map((name) => (
        <option key={name}>{name}</option>
      ))}
    </Select>
  );
}

export function CampusBadge({ campus: { refs } }: { campus: Campus }) {
  return (
    <OriginBadge
      sample={refs.some(({ term }) => term.sample)}
      origin={refs.some(({ sheet }) => sheet.dropped) ? "dropped" : "published"}
    />
  );
}

/** Names the years that have no sheet. Always shown, since their classes may be in rooms that look free. */
export function Lacking({ campus: { lacking } }: { campus: Campus }) {
  if (lacking.length === 0) return null;
  return <p className="text-highlight text-sm font-semibold">Not included: {lacking.join("; ")}</p>;
}

const unreadIn = ({ catalog }: CampusSheet) => catalog.notes.filter(({ kind }) => kind === "unread");

/** Which sheets an answer rests on, and what they leave out. */
export function Sources({ sheets }: { sheets: CampusSheet[] }) {
  const unread = sheets.flatMap(unreadIn).length;
  const title = `From ${countOf(sheets.length, "timetable")}`;
  return (
    <Disclosure
      icon={FileSpreadsheet}
      title={unread > 0 ? `${title} · ${countOf(unread, "class", "classes")} may be missing` : title}
    >
      <p className="text-muted">Extra classes, meetings and other programmes aren&apos;t included.</p>
      <ul className="space-y-2 wrap-anywhere">
        {sheets.map((sheet) => {
          const { fileName, classes } = sheet.catalog;
          const roomless = classes.filter(({ room }) => room === null).length;
          return (
            <li key={sheet.id}>
              <b>{sheet.label}</b>{" "}
              <span className="text-muted">
                {fileName} · {countOf(classes.length, "class", "classes")}
                {roomless > 0 && `, ${roomless} without a room`}
              </span>
              {unreadIn(sheet).map(({ day, start, text }, at) => (
                <span key={at} className="border-accent mt-1 block border-l-2 pl-2">
                  {["Not read", day, start].filter(Boolean).join(", ")}: <q>{text}</q>
                </span>
              ))}
            </li>
          );
        })}
      </ul>
    </Disclosure>
  );
}

interface OnDateProps {
  term: string;
  sheets: CampusSheet[];
  date: string;
  children: (day: CampusDay) => ReactNode;
}

/** Loads the term's dates, then renders `children` with what `date` is: a usual day, a holiday or a swapped day. */
export function OnDate({ term, sheets, date, children }: OnDateProps) {
  const [{ publishedTerms, search }, mine] = [useLink(), useDates()];
  const listed = publishedTerms.find(({ id }) => id === term);
  const { value, error, retry } = useLoaded(listed ? `${term}/${listed.datesVersion}` : null, () =>
    fetchTermDates(term, listed?.datesVersion),
  );
  if (listed && !value && !error) return <Loading label="Loading the term's dates…" />;

  // The student's own dates win for their sheet. For other sheets, the published dates win.
  function datesOf(sheet: CampusSheet) {
    const published = value && datesOfSheet(value, sheet);
    const own = mine.term === term ? mine.termDates : null;
    const dates = sheet.id === search.ref?.sheet.id ? (own ?? published) : (published ?? own);
    return dates && datesForYear(dates, sheet.year);
  }

  const day = campusOn(sheets, term, datesOf, date);
  const isUndated = !day.closed && !sheets.some((sheet) => knownDates(datesOf(sheet)));
  return (
    <>
      {error ? (
        <Notice kind="warning" title="Holidays could not be loaded" onRetry={retry}>
          This shows a usual day.
        </Notice>
      ) : (
        isUndated && <p className="text-muted text-sm">Holidays aren&apos;t known yet.</p>
      )}
      {children(day)}
    </>
  );
}
