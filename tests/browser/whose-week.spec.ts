import { setSampleTime } from "../support/sample";
import { whoseWeekCases } from "../support/whose-week";
import { testWithSync } from "../support/with-sync";

whoseWeekCases(testWithSync(), {
  term: "SAMPLE",
  setTime: setSampleTime,
  otherBatch: "B4",
  electives: ["CS211", "HS213"],
  thirdYear: "/?term=SAMPLE&campus=62&year=3&batch=B3&selectedSubjects=CS311,MA311",
});
