import { expect, test } from "vitest";
import { readDatesFile } from "@/lib/reading/documents/read-dates-file";

const ROW = '{"summary": "Holiday - Kite Day", "start": {"date": "2031-01-14"}}';

test.each([
  [`[\n${ROW},\n]`, "line 2, there is a comma after the last item"],
  [`\n\n[\n{"summary": "Fair",\n}]`, "line 4, there is a comma after the last item"],
  [`// Even term\n[${ROW}]`, "line 1, there is a comment"],
  [`/* Even\nterm */\n[${ROW}]`, "line 1, there is a comment"],
  [`[\r\n${ROW} # checked\r\n]`, "line 2, there is a comment"],
  [`\`\`\`json\n[${ROW}]\n\`\`\``, "line 1, there is a code fence"],
  [`[\n${ROW.replaceAll('"', "'")}]`, "line 2, a text is in single or curly quotes"],
  ["[\n{“exam_date”: “12-05-2031”}]", "line 2, a text is in single or curly quotes"],
  ['[\n{summary: "Fair"}]', "line 2, a field's name has no quotes"],
  [`[\n${ROW}\n${ROW}\n]`, "line 3, a comma is missing"],
  ['[\n{"summary": "Fair,\n"start": null}]', "line 2, a quote is not closed"],
  ['[\n{"summary": None}\n]', "line 2, “None}” is not expected"],
  [`[\n${ROW},\n${ROW},\n`, "cut off: it stops on line 3"],
  [`[\n${ROW},\n{"summary": "Fa`, "cut off: it stops on line 3"],
])("%j is refused with its line and cause", async (text, message) => {
  await expect(readDatesFile("dates.json", Buffer.from(text))).rejects.toThrow(message);
});
