import unittest

from sheets import HEADER, baskets, doubts, names, notes, read, sheet_of
from timetable.reader import read_sheets


def row(day, *classes):
    return "|".join([day, *(text and f"{text}-G1/AAA" for text in classes)])


class Names(unittest.TestCase):
    def test_every_layout_of_legend_names_a_subject(self):
        legends = [
            "|CS901|30B11CS901|Knots",
            "|30B11CS901|CS901|Knots ",
            "|Knots|30B11CS901",
            "|Kites|30B11MA902|Knots|30B11CS901",
            "|CS901 /|Knots-",
            "|CS901 / 30B11CS901|Knots (DE-1)",
            "|MA902|Kites||CS901|Knots",
            "|AAA|Dr. Alpha|30B11CS901|Knots",
            "|CS901: Knots",
            "|Knots (30B11CS901)",
            "|30B11CS901 Knots",
            "|CS901 (Knots)",
            "|Knots - CS901",
            "|30B11CS901 (CS901)|Knots",
            "|CS-901|Knots",
            "|CS901|:|Knots",
            "|1|30B11CS901|4|Knots",
            "|1. MA902: Kites\n2. CS901: Knots",
            "|MA902: Kites, CS901: Knots",
        ]
        for legend in legends:
            with self.subTest(legend):
                self.assertEqual(names(read(row("MON", "LA1(CS901)"), "|Subject Code", legend)), ["Knots"])

    def test_a_legend_may_stand_above_the_grid_or_after_a_gap_with_no_heading(self):
        above = read(row("MON", "LA1(CS901)"), title="CS901|Knots")
        below = read(row("MON", "LA1(CS901)"), "", "|CS901: Knots")
        self.assertEqual((names(above), names(below), notes(below)), (["Knots"], ["Knots"], []))

    def test_a_timetable_without_a_legend_goes_by_a_sheet_that_is_only_a_legend(self):
        sheets = [sheet_of(HEADER, row("MON", "LA1(CS901)")), sheet_of("30B11CS901|Knots")]
        self.assertEqual(names(read_sheets(sheets, [], {})[0]), ["Knots"])

    def test_another_sheet_names_a_code_that_is_longer_than_a_tail(self):
        own = sheet_of(HEADER, row("MON", "LC(NBT901)", "LC(BT901)"), "|MA902|Kites")
        [catalog] = read_sheets([own, sheet_of("30B1NBT901|Knots")], [], {})
        self.assertEqual(names(catalog), ["Knots", "BT901"])

    def test_a_code_is_found_among_words(self):
        catalog = read(row("MON", "LA1(CS901 Knot Theory)", "LA1(CS-901)", "LA1(CS901-A)"), "|CS901|Knots")
        self.assertEqual((names(catalog), baskets(catalog)), (["Knots"] * 3, {"CS901": "core"}))

    def test_a_minors_lab_comes_with_its_departments_lecture_of_the_same_year(self):
        catalog = read(row("MON", "LMinor(30B11BT901)", "PMinor(30B17BT905)", "PMinor(29B17BT906)"))
        self.assertEqual(
            [item["subjectId"] for item in catalog["classes"]], ["30B11BT901"] * 2 + ["29B17BT906"]
        )

    def test_one_short_code_names_a_lecture_and_its_lab(self):
        catalog = read(
            row("MON", "LA1(EC901)", "PA1(EC901)"), "|EC901|30B11EC901|Knots", "|EC901|30B15EC901|Knots Lab"
        )
        self.assertEqual((names(catalog), baskets(catalog)), (["Knots", "Knots Lab"], {"EC901": "core"}))

    def test_a_tail_and_a_longer_code_in_one_grid_are_two_subjects(self):
        catalog = read(row("MON", *["LA1(CI901)"] * 3, *["LC1(B11CI901)"] * 3), "|B11CI901|Knots")
        self.assertEqual(names(catalog), ["CI901"] * 3 + ["Knots"] * 3)

    def test_a_code_with_two_names_shows_both(self):
        catalog = read(row("MON", "LA1(30B11HS901)"), "|30B11HS901|Knots", "|30B11HS901|Kites")
        self.assertEqual(names(catalog), ["Kites or Knots (?)"])

    def test_a_lab_that_the_legend_lacks_is_named_after_its_lecture(self):
        catalog = read(
            row("MON", "PA1(30B15CS901)", "PA1(30B17EC973)"), "|30B11CS901|Knots", "|30B11EC913|Kites"
        )
        self.assertEqual(names(catalog), ["Knots Lab", "Kites Lab"])

    def test_a_mistyped_code_with_one_clear_match_is_a_guess(self):
        catalog = read(
            row("MON", "LA1(PH9010)", "LA1(M902)", "LA1(PH903)"), "|30B11PH901|Knots", "|MA902|Kites"
        )
        self.assertEqual(
            (names(catalog), notes(catalog)), (["Knots", "Kites", "PH903"], ["B3 guess", "C3 guess"])
        )
        self.assertEqual(catalog["subjects"][1]["codes"], ["PH901", "30B11PH901", "PH9010"])

    def test_a_mistyped_code_with_two_matches_is_not_named(self):
        catalog = read(row("MON", "LA1(M902)"), "|MA902|Kites", "|ME902|Knots")
        self.assertEqual((names(catalog), notes(catalog)), (["M902"], ["B3 guess"]))

    def test_a_main_subject_under_last_terms_code_is_named_with_a_question_mark(self):
        week = [row(day, *["LA1(MA911)"] * 6) for day in ("MON", "TUE")]
        self.assertEqual(set(names(read(*week, "|MA811|Sums-2"))), {"Sums-2 (?)"})
        self.assertEqual(set(names(read(week[0], "|MA811|Sums-2"))), {"MA911"})

    def test_a_name_in_place_of_a_code_finds_its_entry(self):
        catalog = read(row("MON", "PA1(KT LAB)"), "|30B11CS901|Knot Theory", "|30B15CS901|Knot Theory Lab")
        self.assertEqual((names(catalog), baskets(catalog)), (["Knot Theory Lab"], {"30B15CS901": "core"}))

    def test_a_slot_code_is_named_under_another_last_digit(self):
        catalog = read("MON|LD4B91-G1/AAA|LD4B92-G1/BBB", "|LD4B91|30B12CS901|Knots")
        self.assertEqual((names(catalog), notes(catalog)), (["Knots", "Knots"], ["C3 guess"]))
        self.assertEqual(baskets(catalog), {"D4B91": "DE-4"})

    def test_another_sheet_names_a_full_code_but_not_a_short_one(self):
        sheets = [
            sheet_of(HEADER, row("MON", "LA1(30B11CS901)", "LA1(MA902)"), "|PH903|Maps"),
            sheet_of("30B11CS901|Knots", "MA902|Kites"),
        ]
        self.assertEqual(names(read_sheets(sheets, [], {})[0]), ["Knots", "MA902"])

    def test_faculty_legends_give_full_names(self):
        legend = [
            "|AAA : Dr. Alpha|BBB- Prof. Beta",
            "|GGG|Gamma Placeholder|Delta Placeholder|DDD",
            "|EEE, ZZZ|Dr. Zeta, Dr. Eta",
            "|CS901|Knot Theory|KT|NF1|New One",
        ]
        expected = {
            "AAA": "Dr. Alpha",
            "BBB": "Prof. Beta",
            "DDD": "Delta Placeholder",
            "EEE": "Dr. Eta",
            "GGG": "Gamma Placeholder",
            "ZZZ": "Dr. Zeta",
        }
        self.assertEqual(read(row("MON", "LA1(CS901)"), *legend)["teachers"], expected)


class Electives(unittest.TestCase):
    def test_a_first_year_is_all_core(self):
        catalog = read(row("MON", "LAB(30B12HS901)"), title="B.TECH I SEMESTER")
        self.assertEqual(baskets(catalog), {"30B12HS901": "core"})

    def test_a_full_codes_kind_marks_an_elective(self):
        catalog = read(
            row("MON", "LC1-C3(BT901)", "LC1-C3(30B1NBT902)", "LC1-C3(30B11BT903)"), "|30B12BT901|Knots"
        )
        self.assertEqual(baskets(catalog), {"30B1NBT902": None, "30B11BT903": "core", "BT901": None})

    def test_a_subject_taught_pair_by_pair_with_no_alternative_is_core_whatever_its_code(self):
        self.assertEqual(baskets(read(row("MON", "LA15,A16(30B1NEC901)"))), {"30B1NEC901": "core"})

    def test_an_elective_that_the_legend_lacks_is_offered_under_its_code(self):
        [subject] = read(row("MON", "LABC(HS901)"))["subjects"]
        self.assertEqual((subject["id"], subject["name"], subject["elective"]), ("HS901", None, True))

    def test_a_core_lecture_may_gather_all_of_biotech(self):
        self.assertEqual(baskets(read(row("MON", "LC(BT901)"))), {"BT901": "core"})

    def test_subjects_that_always_share_their_hours_are_a_basket_but_one_shared_hour_is_a_clash(self):
        catalog = read(
            row("MON", "LB1,B2(CS901)", "LB1,B2(CS901)", "LB1,B2(MA901)", "LB1,B2(MA901)"),
            row("", "LB1,B2(CS902)", "LB1,B2(CS902)", "LB1,B2(PH901)"),
        )
        group = "Elective group 1"
        self.assertEqual(baskets(catalog), {"CS901": group, "CS902": group, "MA901": "core", "PH901": "core"})

    def test_a_label_names_the_basket_of_the_electives_under_it(self):
        catalog = read(
            "MON|HSS1/2", row("", "LAB(HS901)"), row("", "LB1-B9(HS902)"), row("", "LC1,C2(BT901)")
        )
        self.assertEqual(baskets(catalog), {"BT901": "core", "HS901": "HSS-1", "HS902": "HSS-1"})

    def test_a_legend_may_name_the_basket(self):
        catalog = read(row("MON", "LB(CS901)", "LB(CS902)"), "|30B12CS901|Knots|OE-2", "|30B12CS902|Kites|^")
        self.assertEqual(baskets(catalog), {"CS901": "OE-2", "CS902": "OE-2"})

    def test_an_electives_tutorial_and_lab_come_with_it(self):
        catalog = read(
            row(
                "MON",
                "LB(CS901)",
                "TB1(CS901)",
                "PB1,B2(30B16CS901)",
                "LMinor(30B11PH903)",
                "PMinor(30B15PH904)",
            ),
            "|30B12CS901|Knots|30B11PH903|Kite Flying|30B15PH904|Project on Kite Design",
        )
        self.assertEqual(
            [item["subjectId"] for item in catalog["classes"]], ["CS901"] * 3 + ["30B11PH903"] * 2
        )
        self.assertEqual(
            names(catalog), ["Knots", "Knots", "Knots Lab", "Kite Flying", "Project on Kite Design"]
        )
        self.assertEqual(baskets(catalog), {"30B11PH903": "Minor", "CS901": None})

    def test_a_slot_code_may_stand_in_the_bracket_after_a_year(self):
        catalog = read(
            "MON|L(30D3A90)-CS4/AAA|LC1-C3(29V2C90)-G1/AAA|T30D3A90-G1/AAA",
            "TUE|L(30O1B90)-G1/AAA L(30O1B80)-G2/BBB",
            "|30D3A90|30B12EC901|Knots",
        )
        self.assertEqual(
            baskets(catalog), {"D3A90": "DE-3", "O1B80": "OE-1", "O1B90": "OE-1", "V2C90": "VAC-2"}
        )
        self.assertEqual(names(catalog)[:3], ["Knots", "29V2C90", "Knots"])
        self.assertEqual(catalog["classes"][1]["batches"], ["C1", "C2", "C3"])
        self.assertIn("29V2C90", catalog["subjects"][-1]["codes"])

    def test_a_minors_lab_that_shares_no_teacher_goes_to_the_lecture_just_below_its_number(self):
        legend = "|CS902|30B11CS902|Knots", "|CS903|30B11CS903|Kites"
        lectures = "MON|LB(30B11CS902)-G1/AAA", "|LB(30B11CS903)-G2/BBB"
        lab = "TUE|PMinor(30B15CS905)-CL1/CCC"

        def owners(*lines):
            catalog = read(*lines, *legend)
            return [item["subjectId"] for item in catalog["classes"] if item["type"] == "P"], doubts(catalog)

        beside_another = owners(*lectures, f"{lab}|PMinor(30B15CS904)-CL2/AAA")
        self.assertEqual(beside_another, (["30B11CS903", "30B11CS902"], []))
        self.assertEqual(owners("MON|LB(CS901)-G1/AAA", "|LAB(CS903)-G2/BBB", lab), (["CS903"], ["B5"]))
        self.assertEqual(owners(*lectures, lab), (["30B15CS905"], []))

    def test_one_short_code_may_be_both_a_core_subject_and_an_elective(self):
        catalog = read(row("MON", "LB1,B2(HS901)", "LB3,B4(HS901)", "LAB(HS901)"), "|HS901|30B12HS901|Knots")
        self.assertEqual(names(catalog), ["HS901", "HS901", "Knots"])
        self.assertEqual(baskets(catalog), {"30B12HS901": None, "HS901": "core"})
