import unittest

from sheets import doubts, read, shown


def first_of(cell, *others):
    catalog = read(f"MON|{cell}", "|".join(["TUE", *(f"LA1(CS901)-{place}" for place in others)]))
    return shown(catalog["classes"][0]), doubts(catalog)


class RunTogether(unittest.TestCase):
    def test_a_space_parts_two_teachers_but_not_a_name(self):
        cases = {
            "AAA BBB": "AAA,BBB",
            "AAA CCC": "AAA,CCC",
            "ALPHA BBB": "ALPHA,BBB",
            "ALPHA BETA": "ALPHA BETA",
            "DR AAA": "DR AAA",
            "TA 9": "TA 9",
        }
        for typed, teachers in cases.items():
            with self.subTest(typed):
                self.assertEqual(
                    first_of(f"LC1 (BT901)-LT3/{typed}", "G1/AAA", "G1/BBB", "G1/ALPHA"),
                    (f"L C1 BT901 LT3 {teachers}", []),
                )

    def test_two_initials_that_no_other_cell_has_are_parted_in_doubt(self):
        self.assertEqual(first_of("LC1(BT901)-LT3/YYY ZZZ", "G1/AAA"), ("L C1 BT901 LT3 YYY,ZZZ", ["B3"]))

    def test_a_named_room_is_parted_from_its_teacher(self):
        cases = {
            "OLDKNOTLABAAA/BBB": ("OLD KNOT LAB AAA,BBB", []),
            "OLD KNOT LAB AAA": ("OLD KNOT LAB AAA", []),
            "VDAAAA/BBB": ("VDA AAA,BBB", []),
            "KITELABAAA/BBB": ("KITELAB AAA,BBB", []),
            "OLDKNOTLABZZZ/BBB": ("OLD KNOT LAB ZZZ,BBB", ["B3"]),
            "OLD KNOT LAB III/BBB": ("OLD KNOT LAB III BBB", []),
            "VDA,AAA/BBB": ("VDA,AAA BBB", []),
        }
        for typed, (place, doubted) in cases.items():
            with self.subTest(typed):
                self.assertEqual(
                    first_of(f"PA1(CS902)-{typed}", "OLD KNOT LAB/AAA", "VDA/BBB"),
                    (f"P A1 CS902 {place}", doubted),
                )


class Posts(unittest.TestCase):
    def test_a_legend_names_a_post_that_is_filled(self):
        legend = ["|AAA|Dr. Alpha", "|NF7|Eta Sample", "|NF-8|Theta", "|NF9|New Faculty", "|NF6|NF6"]
        self.assertEqual(
            read("MON|LA1(CS901)-G1/NF7", *legend, "|NF-5 : Dr. Iota")["teachers"],
            {"AAA": "Dr. Alpha", "NF-5": "Dr. Iota", "NF-8": "Theta", "NF7": "Eta Sample"},
        )

    def test_a_post_does_not_take_its_neighbours_name(self):
        legend = ["|AAA|Dr. Alpha|BBB|Dr. Beta", "|GGG|Dr. Gamma|NF7"]
        self.assertEqual(sorted(read("MON|LA1(CS901)-G1/NF7", *legend)["teachers"]), ["AAA", "BBB", "GGG"])

    def test_a_post_does_not_take_a_name_that_has_its_own_initials(self):
        legend = ["|AAA|Dr. Alpha|AAA", "|NF7|Dr. Beta|BBB"]
        self.assertEqual(sorted(read("MON|LA1(CS901)-G1/NF7", *legend)["teachers"]), ["AAA", "BBB"])


class Programme(unittest.TestCase):
    def test_the_classes_overrule_a_title_left_over_from_the_b_tech(self):
        def campus(*audiences):
            return read("|".join(["MON", *(f"L{each}(PH901)-G1/AAA" for each in audiences)]))["campus"]

        self.assertEqual([campus("MSc", "MSc", "M"), campus("MSc", "A1", "A2")], ["MSc", "62"])
