import { setTermTime } from "../support/drop";
import { whoseWeekCases } from "../support/whose-week";
import { testWithSync } from "../support/with-sync";

const SHEETS = ["even26-62-sem2", "even26-62-sem4", "odd26-62-sem1", "odd26-62-sem5"];
const DATES = ["calendar-2025-26", "exams-even26-t3"];

const test = testWithSync(
  ...SHEETS.map((name) => `../shared/timetables/${name}.xlsx`),
  ...DATES.map((name) => `../shared/term-dates/${name}.json`),
);

whoseWeekCases(test, {
  term: "EVEN26",
  setTime: setTermTime,
  otherBatch: "B5",
  electives: ["CS213", "HS434"],
  thirdYear: "/?term=ODD26&campus=62&year=3&batch=B3&selectedSubjects=CS311,CS316,PH531,24B11CS351",
});
