import unittest

from sheets import HEADER, THIRD_YEAR, doubts, names, read, sheet_of
from timetable.reader import read_sheets


def legend_names(*texts):
    """What the sheet calls the subjects whose names stand below each other in its legend."""
    grid = "|".join(["MON", *(f"LA1(30B11CS90{at})-G1/AAA" for at in range(len(texts)))])
    return names(read(grid, "", *(f"|30B11CS90{at}|{text}" for at, text in enumerate(texts))))


def subjects_of(catalog):
    return [item["subjectId"] for item in catalog["classes"]]


class DamagedNames(unittest.TestCase):
    def test_the_end_of_a_name_goes_back_from_the_next_row(self):
        self.assertEqual(
            legend_names("Kite design \nand flight using", "Bamboo\nKnot Theory", "for Sailors\nRope Work"),
            ["Kite design and flight using Bamboo", "Knot Theory for Sailors", "Rope Work"],
        )

    def test_two_lines_that_overflow_are_sorted_out_and_doubted(self):
        self.assertEqual(
            legend_names("Basics of \nSea", "and River \nTheory of \nSailing\nKnots", "Rope Work"),
            ["Basics of Sea and River Sailing (?)", "Theory of Knots (?)", "Rope Work"],
        )

    def test_without_line_breaks_both_names_of_a_spill_are_doubted(self):
        self.assertEqual(
            legend_names(
                "Kites", "Knot Theory", "for Sailors Rope Work", "Maps", "Flight with", "Wings Nets"
            ),
            [
                "Kites",
                "Knot Theory (?)",
                "for Sailors Rope Work (?)",
                "Maps",
                "Flight with (?)",
                "Wings Nets (?)",
            ],
        )

    def test_a_typed_line_break_is_no_spill(self):
        self.assertEqual(
            legend_names("Kite design \nand flight", "Knot\nTheory", "Lab on Chip Devices", "The Sea"),
            ["Kite design and flight", "Knot Theory", "Lab on Chip Devices", "The Sea"],
        )

    def test_a_placeholder_is_no_name(self):
        self.assertEqual(legend_names("TBA", "To be decided", "Knots"), ["30B11CS900", "30B11CS901", "Knots"])

    def test_a_replace_all_of_initials_is_undone(self):
        def name_of(text):
            return names(read("MON|PA1(30B15CS901)-CL1/ABO", "", f"|30B15CS901|{text}", "|ABO : Asha Bose"))

        self.assertEqual(name_of("KNOTS LASHA BOSE -2"), ["KNOTS LAB -2"])
        self.assertEqual(name_of("Knots CAsha Bosele"), ["Knots Cabole (?)"])
        self.assertEqual(name_of("Poems of Asha Bose"), ["Poems of Asha Bose"])

    def test_a_mistyped_code_of_the_legend_still_names_its_class(self):
        catalog = read("MON|PA1(16CS919)-CL1/AAA", "", "|30B16CS911|Kites Lab", "|30B16CS9119|Knots Lab")
        self.assertEqual(names(catalog), ["Knots Lab"])


ELECTIVE = (
    "MON|LF1-F6(30B12CS911)-G1/AAA|PF1,F2(30B16CS911)-CL1/BBB|<",
    "TUE|LF1-F6(30B12CS911)-G1/AAA",
)
LEGEND = ("", "|30B12CS911|Knots", "|30B16CS911|Knots Lab", "|30B11MA901|Sums", "|30B12HS901|Civics")


class SlippedCodes(unittest.TestCase):
    def test_a_lab_under_an_older_code_is_its_electives(self):
        for code in ("28B16CS911", "28B15CS911"):
            with self.subTest(code):
                catalog = read(*ELECTIVE, f"WED|PF3,F4({code})-CL2/CCC|<", *LEGEND)
                self.assertEqual(set(subjects_of(catalog)), {"30B12CS911"})
                self.assertEqual(
                    (names(catalog)[-1], catalog["classes"][-1]["fullCode"]), ("Knots Lab", "30B16CS911")
                )
                self.assertIn(code, catalog["subjects"][0]["codes"])
                self.assertEqual(doubts(catalog), [])

    def test_a_slip_in_the_number_joins_where_the_batch_lacks_just_that_class(self):
        catalog = read(
            "MON|LA1(30B11MA901)-G1/AAA|LA2(30B11MA901)-G1/AAA|LA3(30B11MA901)-G1/AAA",
            "TUE|LA1(30B11MA901)-G1/AAA|LA2(30B11MA901)-G1/AAA|LA3(30B11MA910)-G1/AAA",
            *LEGEND,
        )
        self.assertEqual(set(subjects_of(catalog)), {"30B11MA901"})

    def test_a_neighbouring_code_is_another_subject(self):
        sums = ("MON|LA1(30B11MA901)-G1/AAA|LA2(30B11MA901)-G1/AAA",)
        cases = {
            "its batch has all of its sums": "TUE|LA1(30B11MA902)-G1/AAA",
            "its batch has no sums": "TUE|LC1(30B11MA902)-G1/AAA",
            "of another programme": "TUE|LA1(30B31MA901)-G1/BBB",
        }
        for why, line in cases.items():
            with self.subTest(why):
                self.assertEqual(len(set(subjects_of(read(*sums, line, *LEGEND)))), 2)

    def test_the_one_unused_entry_with_its_number_is_a_guess(self):
        self.assertEqual(names(read("MON|LA1(28B13HS901)-G1/AAA", *LEGEND)), ["Civics (?)"])


class OneCodeTwoCourses(unittest.TestCase):
    LEGEND = tuple(
        f"|30B1NHS90{number}|{name}"
        for number, name in ((1, "Poems"), (3, "Money"), (2, "Maps"), (4, "Songs"), (3, "Crowds"))
    )

    def names_by_teacher(self, *order):
        lines = [
            f"{'' if at else 'MON'}|LALL(30B1NHS90{code})-G{at}/{teacher}"
            for at, (code, teacher) in enumerate(order)
        ]
        subjects = read(*lines, "", *self.LEGEND)["subjects"]
        return [each["namesByTeacher"] for each in subjects if "namesByTeacher" in each]

    def test_the_order_of_the_hour_tells_whose_is_which(self):
        found = self.names_by_teacher((1, "AA"), (3, "BB"), (2, "CC"), (4, "DD"), (3, "EE"))
        self.assertEqual(found, [{"BB": "Money", "EE": "Crowds"}])

    def test_another_order_tells_nothing(self):
        self.assertEqual(self.names_by_teacher((3, "BB"), (1, "AA"), (2, "CC"), (4, "DD"), (3, "EE")), [])


class Corrections(unittest.TestCase):
    def corrected(self, kind, text, replacement):
        sheet = sheet_of(
            THIRD_YEAR, HEADER, *ELECTIVE, "WED|LF1(XXXXX)-G 7/aab|PF1(XXXXX)-CL1/CCC|<", *LEGEND
        )
        [catalog] = read_sheets([sheet], [{"kind": kind, "text": text, "replacement": replacement}], {})
        return catalog

    def test_a_course_is_named_with_its_unnamed_lab(self):
        catalog = self.corrected("name", "XXXXX", "Rowing")
        self.assertEqual(names(catalog)[-2:], ["Rowing", "Rowing"])
        self.assertEqual(catalog["classes"][-1]["namedBy"], "a correction")

    def test_a_lecture_and_its_own_lab_are_named_apart(self):
        self.assertEqual(names(self.corrected("name", "30B12CS911", "Ropes"))[:2], ["Ropes", "Knots Lab"])
        self.assertEqual(names(self.corrected("labName", "30B12CS911", "Ropes"))[:2], ["Knots", "Ropes"])

    def test_a_joined_code_takes_the_others_name(self):
        self.assertEqual(names(self.corrected("code", "xxxxx", "30B11MA901"))[-2], "Sums")

    def test_teachers_and_rooms_are_joined_however_they_are_spaced(self):
        self.assertEqual(self.corrected("teacher", "AAB", "AAA")["classes"][-2]["teachers"], ["AAA"])
        self.assertEqual(self.corrected("room", "G7", "G1")["classes"][-2]["room"], "G1")

    def test_an_elective_moves_to_another_group(self):
        self.assertEqual(self.corrected("group", "30B12CS911", "DE-2")["subjects"][0]["basket"], "DE-2")
