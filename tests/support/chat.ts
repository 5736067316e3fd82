import { readMessage } from "@/lib/chat/message/read-message";
import { NO_EDITS } from "@/lib/model/edits";
import { entriesOfTerm } from "@/lib/schedule/edits/term-entries";
import { klass } from "./classes";
import { TERM } from "./dated-fixtures";

function subject(name, code, teacher, ...slots) {
  return slots.map(([slot, room, type = "L"]) => {
    const end = type === "P" ? `${Number(slot.slice(-5, -3)) + 1}:50` : `${slot.slice(-5, -3)}:50`;
    const fields = { code, subjectId: code, uid: `${code} ${slot}`, room, type, end, batches: ["B3"] };
    return klass(name, slot, { ...fields, teacherNames: [teacher] });
  });
}

/** An invented second-year's week. */
export const WEEK = [
  ...subject(
    "Design and Analysis of Algorithms",
    "CS221",
    "Dr. Asha Verma",
    ["Wednesday 10:00", "FF3"],
    ["Thursday 15:00", "FF3"],
    ["Friday 15:00", "CL2", "P"],
  ),
  ...subject(
    "Environmental Studies",
    "BT211",
    "Mr. Ravi Nair",
    ["Monday 14:00", "G6"],
    ["Saturday 09:00", "G6"],
  ),
  ...subject(
    "Software Engineering",
    "CS223",
    "Dr. Meera Iyer",
    ["Thursday 16:00", "FF4"],
    ["Saturday 10:00", "FF9"],
  ),
  ...subject("Digital Systems and Computer Organisation Lab", "EC311", "Ms. Tara Sen", [
    "Wednesday 15:00",
    "MODLAB",
    "P",
  ]),
  ...subject(
    "Artificial Intelligence and Machine Learning",
    "CS222",
    "Dr. Kabir Das",
    ["Monday 15:00", "CL7", "P"],
    ["Thursday 09:00", "G1"],
  ),
];

export const termOf = (edits = NO_EDITS, classes = WEEK, dates = TERM) => ({
  classes,
  dates,
  entries: entriesOfTerm([{ date: null, classes }], edits),
});

/** A Tuesday evening. The Monday after it is a holiday. */
export const NOW = { date: "2026-01-20", time: "20:00" };

export const read = (text, term = termOf()) =>
  readMessage(text, term, { batch: "B3", year: 2, campus: "62" }, NOW);
