import { useRef, useState } from "react";
import { Button } from "@/components/ui/button";
import { Checkbox, Choices, FieldError, TextField } from "@/components/ui/field";
import { useLink, useNow } from "@/context/user-context";
import { countOf } from "@/lib/common/words";
import { batchesToPick } from "@/lib/model/batches";
import { isSameCampus } from "@/lib/model/campus";
import type { Catalog } from "@/lib/model/catalog";
import { campusName, describePlace, termName, type Place } from "@/lib/model/link";
import { termIn } from "@/lib/reading/documents/titles";
import { halfYearOf } from "@/lib/model/date";
import { termOrder } from "@/lib/schedule/week/find-sheet";
import type { Incoming } from "@/lib/student/drop/plan-drop";
import type { SheetRecord } from "@/lib/student/storage/records";
import { StepActions } from "./step-actions";

const CAMPUSES = ["62", "128", "BCA"];
const YEARS = [1, 2, 3, 4, 5];
const MAX_CAMPUS_LENGTH = 40;

const unique = <Value,>(values: (Value | null)[]) => [...new Set(values)].filter((value) => value !== null);

/** The two terms before today's, today's and the next. */
function termsAround(date: string): string[] {
  const now = termOrder({ id: halfYearOf(date).term, sample: false });
  return [-2, -1, 0, 1].map((step) => `${(now + step) % 2 ? "ODD" : "EVEN"}${Math.floor((now + step) / 2)}`);
}

interface PlaceFieldsProps {
  fields: (keyof Place)[];
  place: Place;
  onChange: (change: Partial<Place>) => void;
}

export function PlaceFields({ fields, place, onChange }: PlaceFieldsProps) {
  const { refs } = useLink();
  const { date } = useNow();
  const [first] = useState(place);
  const [typed, setTyped] = useState("");
  const real = refs.filter(({ term }) => !term.sample);
  const terms = unique([...termsAround(date), first.term, ...real.map(({ term }) => term.id)]).sort(
    (a, b) => termOrder({ id: a, sample: false }) - termOrder({ id: b, sample: false }),
  );
  const campuses = unique([...CAMPUSES, first.campus, ...real.map(({ sheet }) => sheet.campus)]);

  function type(text: string): void {
    setTyped(text);
    const name = text.trim();
    onChange({
      campus: campuses.find((known) => isSameCampus(known, name)) ?? (name || null),
    });
  }

  return (
    <>
      {fields.includes("term") && (
        <Choices
          label="Term"
          options={terms}
          value={place.term}
          nameOf={termName}
          onChange={(term) => onChange({ term })}
        />
      )}
      {fields.includes("campus") && (
        <>
          <Choices
            label="Campus"
            options={campuses}
            value={place.campus}
            nameOf={campusName}
            onChange={(campus) => {
              setTyped("");
              onChange({ campus });
            }}
          />
          <TextField
            label="Or another programme"
            placeholder="MCA"
            maxLength={MAX_CAMPUS_LENGTH}
            value={typed}
            onText={type}
          />
        </>
      )}
      {fields.includes("year") && (
        <Choices
          label="Year"
          options={unique([...YEARS, first.year])}
          value={place.year}
          nameOf={(year) => `Year ${year}`}
          onChange={(year) => onChange({ year })}
        />
      )}
    </>
  );
}

/** The term to preselect: that of another sheet's title, else of a file's name, else today's. */
export function likelyTerm(catalogs: readonly Catalog[], today: string): string {
  const fromName = catalogs.map(({ fileName }) => termIn(fileName)).find(Boolean);
  return catalogs.find(({ term }) => term)?.term ?? fromName ?? halfYearOf(today).term;
}

/** The campus to preselect. Another tab's counts only if it is a sector, since programmes often share a file. */
export function likelyCampus({ campus, fileHash }: Catalog, catalogs: readonly Catalog[]): string | null {
  const siblings = catalogs.filter((other) => other.fileHash === fileHash);
  return campus ?? siblings.find((other) => /^\d+$/.test(other.campus ?? ""))?.campus ?? null;
}

/** Null while a part of the place is missing. */
export function placeSheet(record: SheetRecord, { term, campus, year }: Place): Incoming | null {
  return term && campus && year ? { ...record, place: { term, campus, year } } : null;
}

function Summary({ catalog, place }: { catalog: Catalog; place: Place }) {
  const { fileName, sheet, classes } = catalog;
  const { batches } = batchesToPick(catalog);
  const audience = batches.length > 0 ? countOf(batches.length, "batch", "batches") : "no batches";
  return (
    <>
      <span className="block text-base font-bold">{describePlace(place)}</span>{" "}
      <span className="text-muted block text-sm wrap-anywhere">
        “{sheet.trim()}” in {fileName}: {countOf(classes.length, "class", "classes")}, {audience}
      </span>
    </>
  );
}

interface SheetChooserProps {
  sheets: SheetRecord[];
  /** Offers term, campus and year even where the title has them. */
  askAll?: boolean;
  onChoose: (incoming: Incoming[]) => void;
}

/** Offers each sheet, and asks for what its title lacks. */
export function SheetChooser({ sheets, askAll = false, onChoose }: SheetChooserProps) {
  const today = useNow().date;
  const catalogs = sheets.map(({ catalog }) => catalog);
  const [term, setTerm] = useState(likelyTerm(catalogs, today));
  const [answers, setAnswers] = useState<Record<number, Partial<Place> & { skip?: boolean }>>({});
  const [submitted, setSubmitted] = useState(false);
  const list = useRef<HTMLUListElement>(null);
  const several = sheets.length > 1;

  const rows = sheets.map((record, at) => {
    const { catalog } = record;
    const { skip = false, ...said } = answers[at] ?? {};
    const place = {
      term: (!askAll && catalog.term) || term,
      campus: likelyCampus(catalog, catalogs),
      year: catalog.year,
      ...said,
    };
    const answer = (change: (typeof answers)[number]) =>
      setAnswers({ ...answers, [at]: { ...answers[at], ...change } });
    const fields = (["campus", "year"] as const).filter((field) => askAll || catalog[field] === null);
    return { catalog, place, skip, answer, fields, incoming: placeSheet(record, place) };
  });
  const taken = rows.filter(({ skip }) => !skip);
  const lacksTerm = taken.some(({ catalog }) => catalog.term === null);

  function submit(): void {
    setSubmitted(true);
    const incoming = taken.flatMap((row) => row.incoming ?? []);
    const open = rows.findIndex((row) => !row.skip && !row.incoming);
    if (open < 0) onChoose(incoming);
    else list.current?.children[open]?.scrollIntoView({ block: "center" });
  }

  return (
    <>
      {lacksTerm && <p className="text-muted text-sm">The file doesn&apos;t say its term. Is this right?</p>}
      {(lacksTerm || askAll) && (
        <PlaceFields
          fields={["term"]}
          place={{ term, campus: null, year: null }}
          onChange={(change) => setTerm(change.term ?? term)}
        />
      )}
      <ul ref={list} className="space-y-2">
        {rows.map(({ catalog, place, skip, answer, fields, incoming }, at) => (
          <li key={at} className="bg-ground border-line space-y-3 rounded-2xl border p-3">
            {several ? (
              <Checkbox checked={!skip} onChange={() => answer({ skip: !skip })}>
                <Summary catalog={catalog} place={place} />
              </Checkbox>
            ) : (
              <p>
                <Summary catalog={catalog} place={place} />
              </p>
            )}
            {!skip && <PlaceFields fields={fields} place={place} onChange={answer} />}
            <FieldError>
              {submitted &&
                !skip &&
                !incoming &&
                `Choose its ${fields.filter((field) => !place[field]).join(" and ")}.`}
            </FieldError>
          </li>
        ))}
      </ul>
      <StepActions>
        <Button variant="primary" disabled={taken.length === 0} onClick={submit}>
          {askAll ? "Save" : `Add ${several ? countOf(taken.length, "timetable") : "the timetable"}`}
        </Button>
      </StepActions>
    </>
  );
}
