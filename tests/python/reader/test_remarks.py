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
            f"{LECTURE} (w.e.f. 12.10.2030)": "w.e.f. 12.10.2030",
            f"{LECTURE}\nfrom 12th Jan onwards": "from 12th Jan onwards",
            f"{LECTURE} (till 15/11)": "till 15/11",
            f"{LECTURE} (odd weeks)": "odd weeks",
            f"{LECTURE}/Alternate Saturdays": "Alternate Saturdays",
            f"{LECTURE} until Nov 3 (even weeks only)": "until Nov 3; even weeks only",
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


def own_dates(remark, title="B.TECH IV SEMESTER - EVEN 2026"):
    catalog = read(f"MON|{LECTURE} {remark}", title=title)
    [item] = catalog["classes"]
    fields = (item.get(field, "-") for field in ("firstDate", "lastDate", "weeks"))
    return shown(item), " ".join(fields), doubts(catalog)


class OwnDates(unittest.TestCase):
    def check(self, remarks, expected, doubted=(), **sheet):
        for remark in remarks.split("|"):
            with self.subTest(remark):
                self.assertEqual(own_dates(remark, **sheet), ("L A1 PH901 G1 AB", expected, list(doubted)))

    def test_a_first_date_is_read_however_it_is_typed(self):
        self.check(
            "w.e.f. 09/02/2026|(WEF: 9-2-26)|W.E.F.09.02.2026|w.e.f 09.02|wef 9-2|from 9/2|from 2026-02-09"
            "|from 9th Feb|from Feb 9, 2026|from 9th of February 2026 onwards|starts on 9-Feb-26"
            "|starting from 9 Feb 26|since 9 Feb'26|effective 9/Feb/2026|9 Feb onwards|after 08/02/2026"
            "|w.e.f. Monday, 9 Feb|[with effect from 09/02/2026]|w.e.f. 09/02/2026.",
            "2026-02-09 - -",
        )

    def test_a_last_date_is_read_however_it_is_typed(self):
        self.check(
            "till 31/01/2026|(upto 31.1.26)|up to 31-01|until Jan 31|untill 31st January|only till 31.01"
            "|till 31 Jan only|valid till 31/1|ends on 31 Jan 2026|before 1 Feb|till 01/31/2026",
            "- 2026-01-31 -",
        )

    def test_a_range_gives_both(self):
        self.check(
            "from 02/02/2026 to 27/02/2026|(02.02.2026 - 27.02.2026)|w.e.f. 2 Feb till 27 Feb|(2-27 Feb)"
            "|from 2nd to 27th February|between 2/2 and 27/2|(2 Feb-27 Feb)|Feb 2 to Feb 27"
            "|w.e.f. 2/2, upto 27/2|(from 2 Feb) (till 27 Feb)|02/02/26-27/02/26|(2 Feb \u2013 27 Feb)",
            "2026-02-02 2026-02-27 -",
        )
        self.check("only on 2 Feb", "2026-02-02 2026-02-02 -")

    def test_odd_and_even_weeks_are_read_and_alternate_ones_are_not_guessed(self):
        self.check("(odd weeks)|ODD WEEK|in odd-numbered weeks|(only odd wks)", "- - odd")
        self.check("(even weeks only) till 31 Jan", "- 2026-01-31 even")
        self.check("alternate weeks|fortnightly|odd Mondays", "- - -")

    def test_a_date_with_no_year_is_the_one_nearest_to_its_term(self):
        self.check("w.e.f. 29 Dec", "2025-12-29 - -")
        self.check("from 3 Nov to 9 Jan", "2026-11-03 2027-01-09 -", title="B.TECH V SEM ODD 2026")
        self.check("till 31 Jan", "- - -", ["B3"], title="B.TECH V SEM")

    def test_dates_that_would_lose_the_class_are_a_doubt_and_it_stays_all_term(self):
        self.check(
            "till 31/01/2025|w.e.f. 02/02/2027|till 30/02/2026|from 9 Mar to 2 Feb|from 3 Feb to 6 Feb"
            "|(2/2 and 9/2)|from 2 Feb, from 9 Feb",
            "- - -",
            ["B3"],
        )

    def test_the_date_of_another_change_is_not_the_class_s(self):
        self.check("shifted to G5 w.e.f. 02/02/2026|(online till 31/01/2026)", "- - -", ["B3"])

    def test_labs_that_take_turns_in_one_cell_each_have_all_of_it(self):
        catalog = read("MON|PA1(PH971)-CL1/AB (odd weeks) PA1(CS971)-CL2/CD (even weeks)|<|<")
        self.assertEqual(times(catalog), ["Mon 09:00-11:50"] * 2)
        self.assertEqual([item["weeks"] for item in catalog["classes"]], ["odd", "even"])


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
