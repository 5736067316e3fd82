import { Choices, SelectField } from "@/components/ui/field";
import { useLink } from "@/context/user-context";
import { campusName, NO_PICKS, termName, type Link } from "@/lib/model/link";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/schedule/week/choose-sheet";
import { findSheet } from "@/lib/schedule/week/find-sheet";
import { ElectiveFields } from "./elective-fields";

const FIELDS: { field: SheetField; label: string; nameOf: (value: string) => string }[] = [
  { field: "campus", label: "Campus", nameOf: campusName },
  { field: "year", label: "Year", nameOf: (year) => `Year ${year}` },
  { field: "term", label: "Term", nameOf: termName },
  { field: "sheet", label: "Sheet", nameOf: String },
];

/** The choices of the main form, for a link that is not mine. */
export function BatchFields({ link, onChange }: { link: Link; onChange: (link: Link) => void }) {
  const { refs } = useLink();
  const options = sheetOptions(refs, link);
  const search = findSheet(refs, link);
  const batches = search.ref?.sheet.batches ?? [];
  return (
    <>
      <div className="grid grid-cols-2 gap-3">
        {FIELDS.filter(({ field }, at) => at < 2 || options[field].length > 1).map(
          ({ field, label, nameOf }) => (
            <SelectField
              key={field}
              label={label}
              value={link[field] ?? ""}
              disabled={options[field].length === 0}
              onChange={({ target }) =>
                onChange({ ...link, ...chooseSheetField(refs, link, field, target.value) })
              }
            >
              <option value="" disabled>
                Choose
              </option>
              {options[field].map((value) => (
                <option key={value} value={value}>
                  {nameOf(value)}
                </option>
              ))}
            </SelectField>
          ),
        )}
      </div>
      {batches.length > 0 && (
        <Choices
          label="Batch"
          options={batches}
          value={link.batch}
          onChange={(batch) => onChange({ ...link, batch, ...NO_PICKS })}
        />
      )}
      {!search.fault && (
        <ElectiveFields sheetRef={search.ref} batch={search.batch} link={link} onChange={onChange} />
      )}
    </>
  );
}
