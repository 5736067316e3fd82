// A small term's documents, with the traps of the real ones: short codes that several programmes share, a stale
// legend, a lab under its lecture's code, and initials that name two people.

export const FIRST_YEAR = `B.TECH II SEMESTER EVEN 2026
II SEM

LB3,B4(HS111)-G1/PQ @ Mon 9, Wed 9
PB3(HS111)-LL1/RS @ Tue 9-11
LB3,B4(MA211)-G2/ATI @ Mon 10, Tue 11, Thu 9
LB3,B4(CI121)-G3/ATI @ Mon 11, Mon 12, Tue 12, Tue 14, Wed 10, Wed 11, Wed 12, Thu 10, Thu 11, Thu 12, Fri 9, Fri 10
LB3,B4(PH211)-G4/ZZ @ Fri 11
LC1(B11CI121)-G5/PQ @ Mon 14, Wed 14, Fri 12

CI111 | Kite Building
B11CI121 | Computers for Cooks
PH211 | Optics-2`;

export const FIRST_YEAR_128 = `B.TECH II SEMESTER EVEN 2026, JIIT-128
II SEM

LF1(94B11HS111)-101/ATI @ Mon 9
PF1(94B16HS111)-102/PQ @ Tue 9-11
LF1(95B11CI211)-103/PQ @ Wed 9

94B11HS111 | 94B11HS111 | VALUES AND ETHICS (VE)
94B16HS111 | 94B16HS111 | SPEAKING SKILLS LAB
95B11CI211 | 95B11CI211 | KITE BUILDING-II`;

export const SECOND_YEAR = `B.TECH IV SEMESTER EVEN 2026
IV SEM

LB3,B4(CS221)-G1/ATI @ Wed 9
LB3,B4(CS222)-G1/ATI (odd weeks) @ Thu 9
LABC(HS211)-G2/PQ @ Mon 10, Tue 10
LABC(HS212)-G3/RS @ Mon 10, Tue 10
LABC(HS431)-G4/RS @ Mon 10, Tue 10

CS221 | 94B11CS221 | Algorithms
CS222 | 94B11CS222 | Compilers`;

export const FACULTY = `FACULTY ABBREVIATIONS LIST,,,,,
CSE & IT,,MATHS,,,Time Table Team
ATI,Ms. Alpha Tina,ATI,DR. AMIT TIRE,,NAME,MAIL
,,MNO,Dr Mona Noor (mona@example.org),,Dr. Team Lead,lead@example.org
HSS,,,,,Dr. Other Member,+91 98100 12345
PQ,Prof. Pia Quill,,,,
RS,Dr.Rho Sigma,,,,
`;

export const CURRICULUM = [
  ["2024 onwards Curriculum for B. Tech."],
  ["SECOND SEMESTER"],
  ["Course Code", "Course Title", "L", "T", "P"],
  ["95B11MA211", "Numbers-2", "3", "0", "0"],
  ["94B11HS111", "Values and Ethics", "2", "0", "0"],
  ["94B16HS111", "Speaking Skills Lab", "0", "0", "2"],
];

export const csvOf = (rows) => rows.map((row) => row.join()).join("\n");

export const EXAMS = [
  ["94B11HS111", "VALUES AND ETHICS", "11", "10:00"],
  ["95M22HS111", "Peace Studies", "12", "10:00"],
  ["94M31HS111", "Report Writing", "12", "14:30"],
  ["95B11CI211", "KITE BUILDING-2", "13", "10:00"],
  ["98B11CI121", "COMPUTERS FOR COOKS - II", "14", "10:00"],
  ["95B11MA211", "NUMBERS-2", "18", "14:30"],
  ["94B21MA211", "Graphs", "19", "10:00"],
  ["99M21MA211", "Statistics", "19", "14:30"],
  ["95B11PH211", "OPTICS-", "21", "14:30"],
  ["94B11CS221", "Algorithms", "22", "10:00"],
  ["93B12HS211", "Politics", "15", "14:30"],
  ["94B12HS211", "Media", "16", "14:30"],
  ["95B11HS211", "Economics", "12", "14:30"],
  ["94B21HS211", "Forests", "19", "14:30"],
  ["95M23HS211", "Banking", "22", "10:00"],
  ["94B12HS212", "Happiness", "15", "14:30"],
  ["95B1NHS431", "INTRODUCTION TO POETRY", "15", "14:30"],
].map(([code, name, day, start]) => ({ code, name, date: `2026-05-${day}`, start, end: null }));

export const EXAMS_JSON = JSON.stringify(
  EXAMS.map(({ code, name, date, start }) => ({
    subject_code: code,
    subject_name: name,
    exam_date: date,
    exam_time: start,
  })),
);

export const CALENDAR_JSON = JSON.stringify(
  [
    ["Commencement of Classes", "2026-01-02"],
    ["Classes to be over", "2026-05-08"],
  ].map(([summary, date]) => ({ summary, start: { date }, end: { date } })),
);
