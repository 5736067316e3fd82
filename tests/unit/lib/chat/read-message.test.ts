import fc from "fast-check";
import { expect, test } from "vitest";
import { describeAddition } from "@/lib/chat/additions";
import { additionOf, clashesOf, questionsOf } from "@/lib/chat/proposal";
import { read, termOf } from "@/tests/support/chat";
import { anyText, klass } from "@/tests/support/classes";

const term = termOf();

function told(text) {
  const { proposals, remarks } = read(text);
  const lines = proposals.map((proposal) => {
    const questions = Object.values(questionsOf(proposal));
    if (questions.length > 0) return `${proposal.kind}: ${questions.join(" ")}`;
    const { title, detail } = describeAddition(additionOf(proposal, term, "id"), term, 24, "shortName");
    return `${title}: ${detail}`;
  });
  return [...lines, ...remarks];
}

const SWAP = "Sat 24 Jan: Monday's timetable";
const WEDNESDAY = "DAA (lecture), Wed 21 Jan";
const [AIML_OFF, DAA_OFF, SE_OFF] = ["AIML", "DAA", "SE"].map(
  (name) => `${name} (lecture), Thu 22 Jan: Cancelled`,
);

test.each([
  ["Tomorrow's 10 am DAA lecture is moved to G5 at 3", `${WEDNESDAY}: Moved to 15:00–15:50 · Room G5`],
  ["[20/01, 7:42 pm] CR: guys no EVS class on monday", "Mon 26 Jan is a holiday already: Republic Day."],
  ["No DAA class on Sunday", "cancel: Which class?", "You have no such class on Sun 25 Jan."],
  ["kal DSCO lab cancel hai", "DSCO (lab), Wed 21 Jan: Cancelled"],
  ["Extra class of SE on Sat 2-3pm in FF6", "SE (lecture), Sat 24 Jan: Extra class, 14:00–15:00 · Room FF6"],
  [
    "DAA - 10 Feb 10am\nSE 11/2 2:30-3:30 pm",
    "DAA exam: Tue 10 Feb, 10:00",
    "SE exam: Wed 11 Feb, 14:30–15:30",
  ],
  ["AIML assignment 2 due next lab", "Assignment 2 (AIML): Due Mon 2 Feb, in the lab"],
  ["class shifted to G7", "move: Which class?"],
  ["happy birthday!!"],

  // A subject by its name, code or teacher.
  ["design & analysis of algorithms cancelled tomorrow", `${WEDNESDAY}: Cancelled`],
  ["cs-221 lecture tmrw canceled", `${WEDNESDAY}: Cancelled`],
  ["Asha mam kal nahi aayengi", `${WEDNESDAY}: Cancelled`],
  ["se class thursday 1 se 2 baje hogi", "SE (lecture), Thu 22 Jan: Moved to 13:00–13:50"],
  // Dates.
  ["[19/01, 9:00 pm] CR: parso DAA nahi hogi", `${WEDNESDAY}: Cancelled`],
  ["college closed from 28 Jan to 30 Jan", "Holiday, 28–30 Jan: No classes"],
  ["SE quiz on Feb 11 at 2pm in G3", "SE exam: Wed 11 Feb, 14:00 · Room G3 · Quiz"],
  ["EVS poster to be submitted in 1 week", "Poster (EVS): Due Tue 27 Jan"],
  // Another day's timetable.
  ["Saturday will follow Monday's timetable", SWAP],
  ["Dear students, 24 Jan is a working day. Classes will be held as per Monday's schedule.", SWAP],
  ["saturday ko monday ka time table lagega", SWAP],
  ["Monday timetable will be followed on Saturday, 24 January", SWAP],
  ["On 24/01 we follow the timetable of Monday", SWAP],
  ["kal friday ka tt chalega", "Wed 21 Jan: Friday's timetable"],
  [
    "Holiday on Friday. Saturday follows Friday's timetable",
    "Holiday, Fri 23 Jan: No classes",
    "Sat 24 Jan: Friday's timetable",
  ],
  [
    "Holiday on Friday, so Saturday follows Friday's timetable",
    "Holiday, Fri 23 Jan: No classes",
    "Sat 24 Jan: Friday's timetable",
  ],
  ["Saturday follows Monday's timetable. DAA cancelled tomorrow", SWAP, `${WEDNESDAY}: Cancelled`],
  ["We will follow Monday's timetable", "follows: Which day?"],
  ["Saturday will not follow Monday's timetable"],
  ["will Saturday follow Monday's timetable?"],
  ["send me tomorrow's timetable"],
  ["Tomorrow's schedule is as follows:\nDAA cancelled", `${WEDNESDAY}: Cancelled`],
  ["anyone has Monday's timetable"],
  // Several, and second thoughts.
  [
    "No DAA and SE on Thursday",
    "DAA (lecture), Thu 22 Jan: Cancelled",
    "SE (lecture), Thu 22 Jan: Cancelled",
  ],
  [
    "Tomorrow's DAA is cancelled. It will be held on Friday at 2 pm",
    `${WEDNESDAY}: Moved to Fri 23 Jan, 14:00–14:50`,
  ],
  ["DAA moved to 11 tomorrow\nsorry 12 not 11", `${WEDNESDAY}: Moved to 12:00–12:50`],
  ["Thursday:\nAIML - cancelled\nSE as usual", "AIML (lecture), Thu 22 Jan: Cancelled", "No change for SE."],
  [
    "Tomorrow's DAA is cancelled and will be taken on Friday at 2 pm",
    `${WEDNESDAY}: Moved to Fri 23 Jan, 14:00–14:50`,
  ],
  ["DAA is not cancelled tomorrow, just shifted to 12", `${WEDNESDAY}: Moved to 12:00–12:50`],
  [
    "DAA cancelled tomorrow\nsorry it's not cancelled, it's moved to 12",
    `${WEDNESDAY}: Moved to 12:00–12:50`,
  ],
  ["DAA cancelled tomorrow\nignore that"],
  ["DAA cancelled tomorrow\nUpdate: DAA will happen as usual"],
  ["DAA cancelled tomorrow\nThursday's is not cancelled", `${WEDNESDAY}: Cancelled`],
  ["DAA cancelled tomorrow. Sorry, other classes as usual", `${WEDNESDAY}: Cancelled`],
  // Part of a day, or several days.
  ["2nd half off on Thursday", DAA_OFF, SE_OFF],
  ["Good morning, no classes on Thursday morning", AIML_OFF],
  ["Holiday on Thursday after 1 pm", DAA_OFF, SE_OFF],
  ["first class on Thursday is cancelled", AIML_OFF],
  ["last lecture on Thursday is off", SE_OFF],
  ["All classes on Thursday are cancelled except SE", AIML_OFF, DAA_OFF, "No change for SE."],
  ["SE ko chhod ke saari classes cancel hai thursday ko", AIML_OFF, DAA_OFF, "No change for SE."],
  ["Thursday only SE will be held, rest cancelled", AIML_OFF, DAA_OFF, "No change for SE."],
  ["No classes on Thursday except the 3 pm lecture", AIML_OFF, SE_OFF],
  ["No DAA till Thursday", `${WEDNESDAY}: Cancelled`, DAA_OFF],
  ["no SE next week", "SE (lecture), Thu 29 Jan: Cancelled", "SE (lecture), Sat 31 Jan: Cancelled"],
  ["tomorrow's classes will be online", `${WEDNESDAY}: Room Online`, "DSCO (lab), Wed 21 Jan: Room Online"],
  // By so long.
  ["DAA tomorrow will start 15 min late", `${WEDNESDAY}: Moved to 10:15–11:05`],
  ["DAA tomorrow preponed by an hour", `${WEDNESDAY}: Moved to 09:00–09:50`],
  // Others' reasons are not their audience.
  ["DAA cancelled tomorrow as sir has a 3rd year viva", `${WEDNESDAY}: Cancelled`],
  ["No DAA tomorrow, sir left for Sector 128", `${WEDNESDAY}: Cancelled`],
  ["No classes on Friday for 1st and 2nd year", "Holiday, Fri 23 Jan: No classes"],
  // What is unclear is asked.
  ["half day on Thursday", "cancel: Which class?"],
  ["both classes on Thursday are cancelled", "cancel: Which class?"],
  ["Wifi off tomorrow", "cancel: Which class?"],
  ["DAA class next Thursday cancelled", "cancel: Which class?"],
  ["Monday, 21 Jan DAA cancelled", "cancel: Which class?"],
  ["Physics lab cancelled tomorrow", "cancel: Which class?"],
  ["Thursday's SE lecture postponed to Friday", "move: What time?"],
  ["Maths extra class tomorrow at 4", "extra: Which subject?"],
  ["Extra SE class on Sat is cancelled", "cancel: Which class?", "You have no such class on Sat 24 Jan."],
  // A subject that I don't take never stands for the one before it.
  [
    "T1\n10 Feb DAA 9am\n11 Feb (Wed) Economics 9am",
    "DAA exam: Tue 10 Feb, 09:00",
    "Not found among your subjects: “11 Feb (Wed) Economics 9am”",
  ],
  [
    "Theory of Numbers - 9 Feb 10am\nDAA - 10 Feb 10am",
    "DAA exam: Tue 10 Feb, 10:00",
    "Not found among your subjects: “Theory of Numbers - 9 Feb 10am”",
  ],
  [
    "DAA cancelled tomorrow\nPhysics shifted to G2",
    `${WEDNESDAY}: Cancelled`,
    "move: Which class?",
    "You have no such class on Wed 21 Jan.",
  ],
  [
    "No DAA on Thursday. No physics on Friday",
    DAA_OFF,
    "cancel: Which class?",
    "You have no such class on Fri 23 Jan.",
  ],
  [
    "Assignments:\n1. DAA - 28 Jan\n2. Economics - 2 Feb",
    "Assignment (DAA): Due Wed 28 Jan",
    "task: Which subject?",
  ],
  ["DAA exam\nDate: 10 Feb\nTime: 10 am\nAttendance is compulsory", "DAA exam: Tue 10 Feb, 10:00"],
  ["DAA\nMid-term exam on 10 Feb at 10", "DAA exam: Tue 10 Feb, 10:00"],
  // No change.
  ["is DAA cancelled tomorrow?"],
  ["DAA is NOT cancelled tomorrow"],
  ["maybe DAA is cancelled tomorrow"],
  ["DAA tomorrow 10am"],
  ["If it rains, DAA will be cancelled tomorrow"],
  ["please ask sir to shift DAA to 12 tomorrow"],
  ["someone said DAA is cancelled tomorrow, not sure"],
  ["don't skip DAA tomorrow"],
  ["I won't be coming to DAA tomorrow, mark my proxy"],
  ["Tomorrow's holiday is cancelled"],
  ["No DAA assignment this week"],
  ["DAA marks will be shown on Friday"],
])("%j", (text, ...lines) => expect(told(text)).toEqual(lines));

test.each([
  "DAA lab cancelled for B5 on Friday",
  "B5 DAA lab cancelled on Friday",
  "A7-A8 have an extra SE class on Friday at 2",
  "DAA lab cancelled on Friday for everyone except B3",
  "No classes for 1st and 3rd year on Friday",
  "Holiday on Thursday for Sector 128 only",
])("%j is named, and skipped", (text) => expect(told(text)).toEqual([`Not for your batch: “${text}”`]));

test("in an afternoon that is off, a class at noon is asked, since lunch may come before or after it", () => {
  const classes = [klass("Maths", "Thursday 12:00"), klass("Physics", "Thursday 14:00")];
  const { proposals } = read("Thursday afternoon is off", termOf(undefined, classes));
  expect(proposals).toMatchObject([{ held: null }, { held: { name: "Physics" } }]);
  expect(proposals[0].choices[0].name).toBe("Maths");
});

test("a clash is shown, unless the same message moves the other class away", () => {
  const clashesIn = (text) =>
    read(text).proposals.flatMap((each, _, all) =>
      clashesOf(each, all, term).map(({ shortName }) => shortName),
    );
  expect(clashesIn("Tomorrow's DAA is moved to 3")).toEqual(["DSCO"]);
  expect(clashesIn("Tomorrow's DAA is moved to 3 and DSCO lab is cancelled")).toEqual([]);
});

test("a message past the limit is refused, and none within it throws", () => {
  expect(() => read("DAA ".repeat(800))).toThrow("over 3,000 characters");
  const words =
    "DAA SE lab kal 31/02 99:99 0 13-1 next monday => to from moved cancel extra quiz due sorry , ? \n G5 32nd \ue001".split(
      " ",
    );
  const message = fc.array(fc.oneof({ arbitrary: fc.constantFrom(...words), weight: 6 }, anyText), {
    maxLength: 25,
    size: "max",
  });
  fc.assert(
    fc.property(message, (parts) => void expect(told(parts.join(" "))).toBeInstanceOf(Array)),
    { numRuns: 300 },
  );
});
