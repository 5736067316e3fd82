import { useState } from "react";
import { Choices, TextField } from "@/components/ui/field";
import { useLink, useNow } from "@/context/user-context";
import { isSameCampus } from "@/lib/model/campus";
import { campusName, termName, type Place } from "@/lib/model/link";
import { halfYearOf } from "@/lib/schedule/calendar/date";
import { termOrder } from "@/lib/schedule/week/find-sheet";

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
