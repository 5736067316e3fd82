import unittest

from sheets import read_cell, shown
from timetable.reader.cell.repairs import AUDIENCE_REPAIRS, CELL_REPAIRS


class CellTest(unittest.TestCase):
    def check(self, cases, kinds=()):
        for text, expected in cases.items():
            with self.subTest(text):
                classes, notes = read_cell(text)
                self.assertEqual("; ".join(map(shown, classes)), expected)
                self.assertEqual(tuple(note["kind"] for note in notes), kinds)


class RegularForms(CellTest):
    def test_batches_are_listed_ranged_or_run_together(self):
        self.check(
            {
                "LA5,A6(CS901)-G9/AAA": "L A5,A6 CS901 G9 AAA",
                "LA5,6(CS901)-G9/AAA": "L A5,A6 CS901 G9 AAA",
                "TB1-B3,B7(CS901)-G9/AAA": "T B1,B2,B3,B7 CS901 G9 AAA",
                "TB1-3(CS901)-G9/AAA": "T B1,B2,B3 CS901 G9 AAA",
                "LB1 to B3(CS901)-G9/AAA": "L B1,B2,B3 CS901 G9 AAA",
                "PF1F2F10(CS901)-G9/AAA": "P F1,F2,F10 CS901 G9 AAA",
                "LF1-F2F5-F7(CS901)-G9/AAA": "L F1,F2,F5,F6,F7 CS901 G9 AAA",
                "LB1-B2, LB7(CS901)-G9/AAA": "L B1,B2,B7 CS901 G9 AAA",
                "LBCA1-3(CS901)-G9/AAA": "L BCA1,BCA2,BCA3 CS901 G9 AAA",
                "LBCA1BCA12(CS901)-G9/AAA": "L BCA1,BCA12 CS901 G9 AAA",
                "LBCA 3 &BCA 4(CS901)-G9/AAA": "L BCA3,BCA4 CS901 G9 AAA",
                "LMCA-1,2(CS901)-G9/AAA": "L MCA1,MCA2 CS901 G9 AAA",
                "L:A-1,A-2(CS901)-G9/AAA": "L A1,A2 CS901 G9 AAA",
                "la1,a2 (cs901)-G9/AAA": "L A1,A2 cs901 G9 AAA",
            }
        )

    def test_a_letter_is_all_its_batches_and_none_is_everyone(self):
        self.check(
            {
                "LAB(CS901)-G9/AAA": "L A,B CS901 G9 AAA",
                "LA1-A2,C(CS901)-G9/AAA": "L A1,A2,C CS901 G9 AAA",
                "LFE(CS901)-G9/AAA": "L F,E CS901 G9 AAA",
                "LALL BATCHES(CS901)-G9/AAA": "L - CS901 G9 AAA",
                "LEALL(CS901)-G9/AAA": "L E CS901 G9 AAA",
                "LALL(CS901)-G9/AAA": "L - CS901 G9 AAA",
                "L(CS901)-G9/AAA": "L - CS901 G9 AAA",
                "PMinor-128(CS901)-G9/AAA": "P - CS901 G9 AAA",
                "LMinorC1-C2(CS901)-G9/AAA": "L C1,C2 CS901 G9 AAA",
                "LBCA1-2 Major-III (CS901)-G9/AAA": "L BCA1,BCA2 CS901 G9 AAA",
            }
        )

    def test_a_code_is_kept_as_written(self):
        self.check(
            {
                "LA1(30B11EC903)-G9/AAA": "L A1 30B11EC903 G9 AAA",
                "LA1(30B11EC903 + 30B21EC904)-G9/AAA": "L A1 30B11EC903 + 30B21EC904 G9 AAA",
                "PA1(KNOT LAB )-G9/AAA": "P A1 KNOT LAB G9 AAA",
                "O2M91-G1/AAA": "L - O2M91 G1 AAA",
                "LV1A91-G1/AAA": "L - V1A91 G1 AAA",
                "L-D4B91(ALL)-G1/AAA": "L - D4B91 G1 AAA",
                "LO3BT9-G1/AAA": "L - O3BT9 G1 AAA",
                "LD7B91(B7-B9)-FF1/AAA": "L B7,B8,B9 D7B91 FF1 AAA",
                "LD1D12(CS901)-G9/AAA": "L D1,D12 CS901 G9 AAA",
            }
        )

    def test_rooms_and_teachers_are_parted_in_many_ways(self):
        self.check(
            {
                "PA1 (CS901) \u2013 256C/ AAA": "P A1 CS901 256C AAA",
                "PA1(CS901)/WS04/AAA": "P A1 CS901 WS04 AAA",
                "PA1(CS901)-CL09,10/AAA, BBB": "P A1 CS901 CL09,10 AAA,BBB",
                "PA1(CS901)\n-CL4//AAA\\BBB/": "P A1 CS901 CL4 AAA,BBB",
                "PA1(CS901)-CL4/AAA.BBB": "P A1 CS901 CL4 AAA,BBB",
                "PA1(CS901)/EDD/CADD03/AAA": "P A1 CS901 EDD/CADD03 AAA",
                "PA1(CS901)-KNOT LAB(CR105)/AAA": "P A1 CS901 KNOT LAB(CR105) AAA",
                "PA1(CS901)-3.14/AAA;BBB and CCC": "P A1 CS901 3.14 AAA,BBB,CCC",
                "PA1(CS901)-/AAA": "P A1 CS901 - AAA",
                "PA1(CS901)-G1/": "P A1 CS901 G1 -",
                "PA1(CS901)-G1/NF1 (AAA), TA-9": "P A1 CS901 G1 NF1,TA-9",
            }
        )


REPAIRS = {
    "stray_mark": (".LA1(CS901)-G9/AAA", "L A1 CS901 G9 AAA"),
    "batch_or_code": ("LA1B11CS901)-G9/AAA", "L A1,B11 CS901 G9 AAA"),
    "leading_mark": ("*LA1(CS901)-G9/AAA", "L A1 CS901 G9 AAA"),
    "all_in_brackets": ("(LA1(CS901)-G9/AAA)", "L A1 CS901 G9 AAA"),
    "type_in_words": ("Tut A1(CS901)-G9/AAA", "T A1 CS901 G9 AAA"),
    "lab_in_words": ("Lab B3(CS901)-G9/AAA", "P B3 CS901 G9 AAA"),
    "batches_in_brackets": ("L(A1,A2)(CS901)-G9/AAA", "L A1,A2 CS901 G9 AAA"),
    "mark_for_dash": ("LA1_A3(CS901)-G9/AAA", "L A1,A2,A3 CS901 G9 AAA"),
    "letter_for_zero": ("LB1O(CS901)-G9/AAA", "L B10 CS901 G9 AAA"),
    "other_brackets": ("LA1[CS901]-G9/AAA", "L A1 CS901 G9 AAA"),
    "doubled_opening": ("LA1((CS901)-G9/AAA", "L A1 CS901 G9 AAA"),
    "doubled_closing": ("LA1(CS901))-G9/AAA", "L A1 CS901 G9 AAA"),
    "zero_for_bracket": ("LA1(CS9010-G9/AAA", "L A1 CS901 G9 AAA"),
    "zero_after_bracket": ("LA1(CS901)0-G9/AAA", "L A1 CS901 G9 AAA"),
    "late_bracket": ("PA1(30B15CS901 CL306,)AAA,BBB", "P A1 30B15CS901 CL306 AAA,BBB"),
    "unclosed_code": ("LA1(CS901-G9/AAA", "L A1 CS901 G9 AAA"),
    "unclosed_name": ("LA1(Major-I (Knots)-G9/AAA", "L A1 Major-I (Knots) G9 AAA"),
    "unopened_code": ("LC1-C3CS901)-G9/AAA", "L C1,C2,C3 CS901 G9 AAA"),
    "no_brackets": ("LA1,A2 CS901-G9/AAA", "L A1,A2 CS901 G9 AAA"),
    "dot_for_comma": ("LA5.A6(CS901)-G9/AAA", "L A5,A6 CS901 G9 AAA"),
    "missing_letter": ("L17A18(CS901)-G9/AAA", "L A17,A18 CS901 G9 AAA"),
    "doubled_letter": ("LA16-AA18(CS901)-G9/AAA", "L A16,A17,A18 CS901 G9 AAA"),
    "stray_letter": ("PBG1(CS901)-G9/AAA", "P G1 CS901 G9 AAA"),
    "glued_numbers": ("PF2122(CS901)-G9/AAA", "P F21,F22 CS901 G9 AAA"),
    "extra_digit": ("PF7F82(CS901)-G9/AAA", "P F7,F8 CS901 G9 AAA"),
    "dash_chain": ("LA5-A6-A10(CS901)-G9/AAA", "L A5,A6,A10 CS901 G9 AAA"),
    "dash_between_letters": ("LA10-B3(CS901)-G9/AAA", "L A10,B3 CS901 G9 AAA"),
    "part_of_batch": ("PA16A3(CS901)-G9/AAA", "P A16 CS901 G9 AAA"),
}


class Guesses(CellTest):
    def test_each_repair_mends_its_slip_and_says_so(self):
        for repair in CELL_REPAIRS + AUDIENCE_REPAIRS:
            with self.subTest(repair.name):
                text, expected = REPAIRS[repair.name]
                [item], [note] = read_cell(text)
                self.assertEqual(
                    (shown(item), note["kind"], note["why"]), (expected, "guess", repair.doubt.why)
                )

    def test_a_muddled_room_and_teacher_are_sorted_out(self):
        cases = {
            "PA1(CS901)-BBB,CCC/CL17,18": "P A1 CS901 CL17,18 BBB,CCC",
            "LA1(CS901)-FF4BBB": "L A1 CS901 FF4 BBB",
            "LA1(CS901)-G1.BBB": "L A1 CS901 G1 BBB",
            "LA1(CS901)-244BCCC": "L A1 CS901 244B CCC",
            "PA1(CS901)-PL1BBB/CCC": "P A1 CS901 PL1 BBB,CCC",
            "PA1(CS901)/ CL01,BBB,CCC": "P A1 CS901 CL01 BBB,CCC",
            "LA1(CS901)-G7(BBB)": "L A1 CS901 G7 BBB",
            "LA1(CS901)-G7/BBB, G8/CCC": "L A1 CS901 G7/G8 BBB,CCC",
            "LA1(CS901)-BBB/A-204": "L A1 CS901 A-204 BBB",
            "LA1(CS901)G7/BBB": "L A1 CS901 G7 BBB",
            "PA1(CS901)-AAA/BBB": "P A1 CS901 - AAA,BBB",
            "LA1(CS901)-G3/BBB/3/5": "L A1 CS901 G3 BBB",
        }
        self.check(cases, ("guess",))

    def test_what_the_cell_leaves_open_is_noted(self):
        cases = {
            "F1F2(30B15CS901)/CL2/AAA": "P F1,F2 30B15CS901 CL2 AAA",
            "LA1(30B11CS901/30B11CA901-G1/AAA": "L A1 30B11CS901/30B11CA901 G1 AAA",
            "LA1 30B11CS901/30B11CA901)-G1/AAA": "L A1 30B11CS901/30B11CA901 G1 AAA",
            "PF7(XXXXXXX)-CL4/AAA": "P F7 XXXXXXX CL4 AAA",
            "LA1(CS901)-G1/AAA (alternate weeks)": "L A1 CS901 G1 AAA",
            "LA1(CS901)-G1/AAA (A2 also)": "L A1 CS901 G1 AAA",
            "LB1-B3 except B2(CS901)-G1/AAA": "L B1,B3 CS901 G1 AAA",
            "LD4B91(30B12CS901)-G1/AAA": "L - 30B12CS901 G1 AAA",
            "LVLSI(CS901)-G4/AAA": "L VLSI CS901 G4 AAA",
            "LA9-A2(CS901)-G4/AAA": "L A9-A2 CS901 G4 AAA",
        }
        self.check(cases, ("guess",))

    def test_two_classes_in_a_cell_are_both_read(self):
        cases = {
            "LF1(CS901)-111/AAA\nTF2(MA902) -112/BBB": "L F1 CS901 111 AAA; T F2 MA902 112 BBB",
            "PF5(PH901)-027/AAAPE3(HS902)-246/BBB": "P F5 PH901 027 AAA; P E3 HS902 246 BBB",
            "LA1(CS901)-G1/AAA\nPA2(KNOT LAB)-CL1/BBB": "L A1 CS901 G1 AAA; P A2 KNOT LAB CL1 BBB",
            "LA1(CS901)-G1/AAA\nt a2 (ma902)-G2/BBB": "L A1 CS901 G1 AAA; T A2 ma902 G2 BBB",
            "LD4B91-G1/AAA LD4B81-G2/BBB": "L - D4B91 G1 AAA; L - D4B81 G2 BBB",
        }
        self.check(cases, ("guess",))


class NoClass(CellTest):
    def test_labels_are_noted(self):
        texts = [
            "LUNCH",
            "Lunch for A10,B14",
            "BLOCKED",
            "L U N C H",
            "Open Elective - II",
            "DE4/1",
            "L HSS-2",
            "(SE-1/2)",
            "OE3 (Z1)",
            ".",
            "BCA (TALK)-CS5",
        ]
        self.check(dict.fromkeys(texts, ""), ("label",))

    def test_what_cannot_be_read_is_noted_and_never_half_read(self):
        texts = [
            "NF1 (AAA)",
            "LA1-G9/AAA",
            "LA1(Blockchain)",
            "LA1 Free Software-G1",
            "TALK(Guest)-LT1/AAA",
            "LA1 Mentoring-G1/AAA",
            "CS901 is blocked",
            "LA1(CS901)-G9/AAA 30B11MA902-G1/BBB",
            "LA1(CS901)-G9/" + "A" * 100_000,
        ]
        self.check(dict.fromkeys(texts, ""), ("unread",))

    def test_an_unread_cell_says_whom_it_may_concern(self):
        self.assertEqual(read_cell("TB3,B4 see notice")[1][0]["batches"], ["B3", "B4"])
        self.assertEqual(read_cell("see notice")[1][0]["batches"], [])
