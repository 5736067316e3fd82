import { readFileSync } from "node:fs";
import { formatTime } from "@/lib/model/time";
import { cards, expect, test, visit } from "../support/browser";
import { chooseFiles, setTermTime } from "../support/drop";

const FOLDER = "../shared/timetables";
const FILE = "even26-62-sem4.xlsx";
const TYPES = { L: "Lecture", T: "Tutorial", P: "Lab" };
// Its lecture and its lab.
const ELECTIVE = /CS213$/;

const literal = (text = "") => RegExp(text.replace(/[^\w ]/g, "\\$&"), "i").source;

test("the official workbook gives B3, with an elective, the classes of its key and no others", async ({
  page,
}) => {
  const [{ cells }] = JSON.parse(readFileSync(`${FOLDER}/keys/${FILE}.key.json`, "utf8"));
  const wanted = cells
    .flatMap(({ day, classes = [] }) => classes.map((item) => ({ day, ...item })))
    // A core class names the batch among a few; an elective is open to many.
    .filter(
      ({ code, batches = [] }) =>
        (batches.includes("B3") && batches.length <= 2) || (batches.includes("B3") && ELECTIVE.test(code)),
    )
    .sort((a, b) => a.start.localeCompare(b.start));
  expect(wanted).toHaveLength(24);

  await setTermTime(page);
  await visit(page, "/");
  await chooseFiles(page, `${FOLDER}/${FILE}`);
  await page.getByRole("button", { name: "B3", exact: true }).click();
  await page.getByRole("combobox", { name: "Find a subject" }).fill("Smart Systems");
  await page.getByRole("option").first().click();

  await expect(cards(page)).toHaveCount(wanted.length);
  for (const day of new Set(wanted.map(({ day }) => day))) {
    await expect(cards(page, day)).toHaveText(
      wanted
        .filter((item) => item.day === day)
        .map(({ start, type, subject, room }) =>
          RegExp(
            `^${formatTime(start, 12).slice(0, -3)}.*${literal(subject)}.*${literal(room)}.* ${TYPES[type]}`,
            "i",
          ),
        ),
    );
  }
});
