import { useState } from "react";
import { PlaceFields } from "@/components/drop/sheet-chooser";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/field";
import { checkDate } from "@/lib/schedule/calendar/check-dates";
import type { Content } from "@/lib/terms/judge/clean-file";
import type { Question } from "@/lib/terms/judge/judge";
import { answer, takeApart, type JudgedFile } from "./desk";

type Fields = Question["fields"];

/** The answers that mean something for each kind of file. */
const FIELDS: Record<Content["kind"], Fields> = {
  timetable: ["term", "campus", "year", "date"],
  dates: ["term", "campus", "year"],
  lists: ["term", "campus"],
  notices: ["term"],
  corrections: [],
};

function AnswerForm({ file: { id, answers }, fields }: { file: JudgedFile; fields: Fields }) {
  const [{ term = null, campus = null, year = null, date = "" }, setValues] = useState<{
    term?: string | null;
    campus?: string | null;
    year?: number | null;
    date?: string;
  }>(answers);
  const set = (change: object) => setValues((values) => ({ ...values, ...change }));
  const dateError = date ? checkDate(date) : undefined;
  const { sheet } = answers;
  return (
    <form
      className="space-y-3"
      onSubmit={(event) => {
        event.preventDefault();
        const place = { term: term ?? undefined, campus: campus ?? undefined, year: year ?? undefined };
        if (!dateError) answer(id, { sheet, ...place, date: date || undefined });
      }}
    >
      <PlaceFields
        fields={fields.filter((field) => field !== "date")}
        place={{ term, campus, year }}
        onChange={set}
      />
      {fields.includes("date") && (
        <TextField
          label="Holds from"
          type="date"
          value={date}
          error={dateError}
          onText={(date) => set({ date })}
        />
      )}
      <div className="flex flex-wrap gap-2">
        <Button type="submit" variant="primary">
          Use this answer
        </Button>
        {(answers.term ?? answers.campus ?? answers.year ?? answers.date) && (
          <Button onClick={() => answer(id, { sheet })}>Clear my answers</Button>
        )}
      </div>
    </form>
  );
}

/** What the judgement asks about one file; where it asks nothing, a way to overrule what it understood. */
export function Questions({ file }: { file: JudgedFile }) {
  const { questions, read, holds } = file.verdict;
  const tabs = read.workbook?.catalogs.length ?? 0;
  const apart = tabs > 1 && (
    <Button onClick={() => takeApart(file.id)}>Take its {tabs} timetables one by one</Button>
  );
  // A campus or a year that is meant for one tab would reach those beside it.
  const forWholeFile = (fields: Fields) =>
    fields.filter(
      (field) =>
        tabs <= 1 ||
        field === "term" ||
        field === "date" ||
        (field === "campus" && read.workbook?.catalogs.every(({ campus }) => campus === null)),
    );

  if (questions.length > 0) {
    const asked = forWholeFile([...new Set(questions.flatMap(({ fields }) => fields))]);
    return (
      <div className="bg-ground border-line space-y-3 rounded-2xl border p-3">
        {questions.map(({ text }, at) => (
          <p key={at}>{text}</p>
        ))}
        {asked.length > 0 && <AnswerForm file={file} fields={asked} />}
        {apart}
      </div>
    );
  }
  const fields = forWholeFile(read.upload ? FIELDS[read.upload.content.kind] : []);
  return (
    fields.length > 0 && (
      <Disclosure
        title={fields.includes("date") ? "Change where it goes, or from when" : "Change where it goes"}
        open={holds.some(({ kind }) => kind === "ended") || undefined}
      >
        <AnswerForm file={file} fields={fields} />
        {apart}
      </Disclosure>
    )
  );
}
