import unittest

from sheets import doubts, notes, read, read_cell, shown


class Minor(unittest.TestCase):
    def test_a_slip_with_one_reading_has_a_minor_note(self):
        texts = [
            "LA1(CS901))-G9/AAA",
            "LA1(CS901-G9/AAA",
            "LA5.A6(CS901)-G9/AAA",
            "LA1(CS901)G9/AAA",
            "LA1(CS901)-FF4BBB",
            "LA1(CS901)-229MMM",
            "LA1(CS901)-BBB/G9",
            "LA1(ZZ9990)-G9/AAA",
            "LA1(CS901)-AAA",
            "LA1(CS901)-G7(AAA)",
            "LA1(CS901)-G9/AAA (9:15-10:45)",
        ]
        for text in texts:
            with self.subTest(text):
                [_], [note] = read_cell(text)
                self.assertEqual((note["kind"], note.get("minor")), ("guess", True))

    def test_a_slip_with_two_readings_stays_a_doubt(self):
        texts = [
            "*LA1(CS901)-G9/AAA",
            "LA5-A6-A10(CS901)-G9/AAA",
            "PF82(CS901)-G9/AAA",
            "LA1(CS901)-244BCCC",
            "LA1(CS901)-VVV",
            "LA1(CS901)-G7(BBB)",
            "LA1(CS90111)-G9/AAA",
            "LA1(XXXXXXX)-G9/AAA",
            "A1(CS901)-G9/AAA",
            "LA1(CS901)-G9/AAA (FROM 9:30 AM)",
            "PA16A3(CS901)-G9/AAA",
        ]
        for text in texts:
            with self.subTest(text):
                [_], [note] = read_cell(text)
                self.assertEqual((note["kind"], note.get("minor")), ("guess", None))

    def test_one_real_doubt_outweighs_a_slip_and_is_told_first(self):
        [_], [note] = read_cell("LA1((XXXXXXX)-G9/AAA")
        self.assertNotIn("minor", note)
        self.assertRegex(note["why"], "^The sheet has a placeholder.* typed twice.$")

    def test_mended_batches_are_sure_if_another_class_has_the_same_ones(self):
        catalog = read("MON|LA5-A6-A10(CS901)-G9/AAA|LA5,A6,A10(CS902)-G9/AAA|LB1-B2-B5(CS901)-G9/AAA")
        self.assertEqual((notes(catalog), doubts(catalog)), (["B3 guess", "D3 guess"], ["D3"]))

    def test_a_part_of_a_batch_is_no_doubt_where_the_plan_asks_for_the_part(self):
        self.assertEqual(doubts(read("MON|PA16A1(CS901)-CL1/AAA|PA16A2(CS901)-CL1/AAA")), [])

    def test_two_classes_in_a_cell_are_sure_only_if_each_gets_its_usual_length(self):
        catalog = read(
            "MON|LA1(CS901)-G1/AAA PA1(CS971)-CL1/BBB|<|<|LA1(CS901)-G1/AAA LA2(CS902)-G2/BBB",
            "TUE|LA1(CS901)-G1/AAA PA1(CS971)-CL1/BBB|<||LA1(CS901)-G1/AAA LA1(CS902)-G2/BBB",
        )
        self.assertEqual(doubts(catalog), ["B4", "E4"])


class RoomsAndTeachers(unittest.TestCase):
    def test_teachers_in_brackets_are_read_wherever_they_stand(self):
        places = [
            "-(AB,EF)/CL1",
            "-CL1/(AB, EF)",
            "-(AB/EF)/CL1",
            "(AB+EF)-CL1",
            "-(CL1)/AB,EF",
            "-CL1(AB,EF)",
        ]
        for place in places:
            with self.subTest(place):
                [item], _ = read_cell(f"PBCA11(30B15CA901){place}")
                self.assertEqual((shown(item), item.get("remark")), ("P BCA11 30B15CA901 CL1 AB,EF", None))

    def test_after_teachers_in_brackets_any_word_is_the_room(self):
        [item], _ = read_cell("PA1(CS901)-(AB,EF)/STUDIO")
        self.assertEqual(shown(item), "P A1 CS901 STUDIO AB,EF")

    def test_a_sheet_that_writes_the_teacher_first_is_not_doubted(self):
        places = ["AB/G1", "CD,EF/226", "AB/CD/CL1", "EF-G2", "GH/STUDIO"]
        catalog = read("|".join(["MON", *(f"LA1(CS901)-{place}" for place in places)]))
        self.assertEqual(
            [(item["room"], ",".join(item["teachers"])) for item in catalog["classes"]],
            [("G1", "AB"), ("226", "CD,EF"), ("CL1", "AB,CD"), ("G2", "EF"), ("STUDIO", "GH")],
        )
        self.assertEqual(doubts(catalog), [])

    def test_in_such_a_sheet_unknown_initials_come_last_as_a_doubtful_room(self):
        catalog = read(
            "MON|LA1(CS901)-AB/G1|LA1(CS901)-CD/G1|LA1(CS901)-AB/G1|LA1(CS901)-AB/VVV|LA1(CS901)-AB/CD"
        )
        self.assertEqual(
            list(map(shown, catalog["classes"][3:])), ["L A1 CS901 VVV AB", "L A1 CS901 - AB,CD"]
        )
        self.assertEqual(doubts(catalog), ["E3"])

    def test_a_teacher_that_is_a_room_elsewhere_is_doubted(self):
        self.assertEqual(doubts(read("MON|PA1(CS901)-VVV/AB|PA2(CS901)-VVV/CD|PA3(CS901)-VVV/CL1")), ["D3"])

    def test_the_sheets_teachers_tell_a_rooms_letter_from_an_initial(self):
        catalog = read("MON|LA1(CS901)-311ABCD|LA1(CS901)-244BEFG|LA1(CS901)-G1/ABCD,EFG")
        self.assertEqual(
            list(map(shown, catalog["classes"][:2])), ["L A1 CS901 311 ABCD", "L A1 CS901 244B EFG"]
        )
        self.assertEqual(doubts(catalog), [])


class WhomANoteConcerns(unittest.TestCase):
    def test_a_doubt_about_one_class_of_a_cell_spares_the_other(self):
        [note] = read("MON|LA1(CS901)-G1/AAA LA2(CS90211)-G2/BBB|<")["notes"]
        self.assertEqual((note["batches"], note["classIds"]), (["A2"], ["B3.1"]))

    def test_an_unread_cell_concerns_the_batches_of_each_of_its_classes(self):
        self.assertEqual(read_cell("LA1/AAA\nTB3(CS901)-G1/AAA")[1][0]["batches"], ["A1", "B3"])
        self.assertEqual(read_cell("TB3 see notice\nL(CS901)-G1/AAA")[1][0]["batches"], [])

    def test_an_unread_cell_about_an_elective_names_it(self):
        catalog = read(
            "MON|LAB(HS901)-G1/AAA|LA1(CS901)-G1/AAA|HS901 see notice|CS901 see notice|HS901 or MA902"
        )
        self.assertEqual([note.get("subjectId") for note in catalog["notes"]], ["HS901", None, None])
