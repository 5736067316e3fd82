import unittest

from sheets import HEADER, doubts, notes, read, read_cell, read_lines, shown, times

LECTURE = "LA1(PH901)-G1/AB"


class Remarks(unittest.TestCase):
    def check(self, cases, is_minor):
        for text, remark in cases.items():
            with self.subTest(text):
                [item], [note] = read_cell(text)
                self.assertEqual(
                    (shown(item), item["start"], item["remark"]), ("L A1 PH901 G1 AB", "09:00", remark)
                )
                self.assertEqual(note.get("minor", False), is_minor)

    def test_a_remark_on_the_weeks_goes_with_the_class_and_is_no_doubt(self):
        cases = {
            f"{LECTURE} w.e.f. 12/01/2031": "w.e.f. 12/01/2031",
            f"{LECTURE}, WEF 12-01-31": "WEF 12-01-31",
            f"{LECTURE} (w.e.f. 12.10.2031)": "w.e.f. 12.10.2031",
            f"{LECTURE}\nfrom 12th Jan onwards": "from 12th Jan onwards",
            f"{LECTURE} (till 15/02)": "till 15/02",
            f"{LECTURE} (odd weeks)": "odd weeks",
            f"{LECTURE}/Alternate Saturdays": "Alternate Saturdays",
            f"{LECTURE} until Feb 3 (even weeks only)": "until Feb 3; even weeks only",
            "LA1(PH901) w.e.f. 12/01/2031 -G1/AB": "w.e.f. 12/01/2031",
            "LA1(PH901)-G1 (odd weeks)/AB": "odd weeks",
            f"w.e.f. 12/01/2031: {LECTURE}": "w.e.f. 12/01/2031",
        }
        self.check(cases, is_minor=True)

    def test_a_remark_that_may_change_the_class_is_a_doubt_too(self):
        remarks = [
            "shifted to G5",
            "cancelled on 12/01",
            "for A2 only",
            "12/01/2031",
            "w.e.f. next week",
            "2 hrs",
        ]
        remarks += ["after T1", "on 12/01", "1st and 3rd Saturday", "bring a laptop"]
        self.check({f"{LECTURE} {remark}": remark for remark in remarks}, is_minor=False)
        self.check({f"{LECTURE} ({remark})": remark for remark in ("not cancelled", "CL2")}, is_minor=False)

    def test_other_words_in_brackets_are_kept_without_a_note(self):
        [item], found = read_cell(f"{LECTURE} (bring a laptop)")
        self.assertEqual((shown(item), item["remark"], found), ("L A1 PH901 G1 AB", "bring a laptop", []))

    def test_a_teacher_whose_name_starts_like_a_remark_is_a_teacher(self):
        [item], found = read_cell("LA1(PH901)-G1/TILLY,WEFA,CONTI,ODD")
        self.assertEqual((item["teachers"], found), (["TILLY", "WEFA", "CONTI", "ODD"], []))


class NotHeld(unittest.TestCase):
    def test_a_cell_that_says_cancelled_gives_a_note_and_no_class(self):
        endings = [
            " CANCELLED",
            " (Cancelled)",
            "-canceled.",
            "/CANCEL",
            "\nclass cancelled",
            " [withdrawn]",
            " NO CLASS",
        ]
        for text in [
            *(LECTURE + ending for ending in endings),
            f"CANCELLED: {LECTURE}",
            "LA1(PH901) cancelled",
        ]:
            with self.subTest(text):
                classes, found = read_cell(text)
                self.assertEqual((classes, [note["kind"] for note in found]), ([], ["struck"]))

    def test_the_other_class_of_the_cell_keeps_its_hour_and_is_doubted(self):
        catalog = read(f"MON|{LECTURE} CANCELLED LA2(MA902)-G2/CD|<")
        self.assertEqual((times(catalog), doubts(catalog)), (["Mon 10:00-10:50"], ["B3"]))

    def test_a_hidden_class_gives_a_note_and_no_class(self):
        catalog = read(f"MON|{LECTURE}|#{LECTURE}", "NOTE: old classes", f"|#{LECTURE}")
        self.assertEqual((times(catalog), notes(catalog)), (["Mon 09:00-09:50"], ["C3 struck"]))

    def test_a_hidden_title_or_row_of_times_is_not_used(self):
        catalog = read_lines("#BCA I SEM", "B.TECH V SEM", HEADER, "|#2-3|#3-4|#4-5", f"MON|{LECTURE}")
        self.assertEqual((catalog["campus"], catalog["year"], times(catalog)), ("62", 3, ["Mon 09:00-09:50"]))
