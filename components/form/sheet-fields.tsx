import { useLink } from "@/context/user-context";
import { campusName, termName } from "@/lib/model/labels";
import { changeLink } from "@/lib/tab/actions";
import { chooseSheetField, sheetOptions, type SheetField } from "@/lib/week/choose-sheet";
import { ChoiceForm } from "./choice-form";

/** Campus and year, and the term and the tab where there is more than one. */
export function SheetFields() {
  const { link, problems, refs, search } = useLink();
  const options = sheetOptions(refs, link);
  const { fault, ref } = search;
  const { campus, year, term } = link;

  const propsOf = (field: SheetField) => ({
    field,
    options: options[field],
    error:
      problems[field] ?? (fault?.field === field && fault.kind !== "missing" ? fault.message : undefined),
    onChoose: (value: string) => changeLink(chooseSheetField(refs, link, field, value)),
  });
  const [terms, sheets] = [propsOf("term"), propsOf("sheet")];

  return (
    <>
      <ChoiceForm {...propsOf("campus")} label="Campus" value={campus} after={{}} nameOf={campusName} />
      <ChoiceForm
        {...propsOf("year")}
        label="Year"
        value={year}
        after={{ campus }}
        nameOf={(year) => `Year ${year}`}
      />
      {(terms.options.length > 1 || terms.error) && (
        <ChoiceForm
          {...terms}
          label="Term"
          value={ref?.term.id ?? term}
          after={{ campus, year }}
          nameOf={termName}
        />
      )}
      {(sheets.options.length > 1 || sheets.error) && (
        <ChoiceForm
          {...sheets}
          label="Sheet"
          value={ref?.sheet.sheet ?? null}
          after={{ term, campus, year }}
        />
      )}
    </>
  );
}
