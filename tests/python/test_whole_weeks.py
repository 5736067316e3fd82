import unittest

from sheets import create_plan, read

FIRST_YEAR = "BCA I SEMESTER - ODD 2030"
SPLIT = (
    "MON|LBCA1,BCA2(CA901)-G1/AAA|TBCA1(CA901)-G1/AAA|PBCA11(CA971)-CL1/BBB|<|PBCA12(CA971)-CL1/BBB|<",
    "TUE|PBCA12(CA972)-CL1/BBB|<|PBCA11,BCA2(CA972)-CL1/BBB|<|PBCA2(CA971)-CL1/BBB|<",
    "WED|PBCA11,BCA12(CA973)-CL1/BBB|<|TBCA11(CA902)-G1/AAA|TBCA12 see notice|TBCA1 see notice",
)


def core_of(catalog, batch):
    offers = [offer for offer in create_plan(catalog, batch)["offers"] if offer["role"] == "core"]
    choices = [choice for offer in offers for choice in offer["choices"]]
    return (
        sorted(each for offer in offers for each in offer["classIds"]),
        [{section["id"]: section["classIds"] for section in choice["sections"]} for choice in choices],
    )


def week_of(lectures, labs):
    """Lines that give each batch so many lectures, and so many labs of two hours."""
    return [
        "|".join([day, *cells])
        for at, day in enumerate(("MON", "TUE", "WED", "THU"))
        for cells in (
            *([f"L{batch}(CS90{at})-G1/AAA"] for batch, count in lectures.items() if at < count),
            *(["", f"P{batch}(CS97{at})-CL1/AAA", "<"] for batch, count in labs.items() if at < count),
        )
    ]


def incomplete(lectures, labs):
    catalog = read(*week_of(lectures, labs), title="B.TECH I SEM")
    return {
        batch: why for batch in catalog["batches"] if (why := create_plan(catalog, batch).get("incomplete"))
    }


class LabGroups(unittest.TestCase):
    def setUp(self):
        self.catalog = read(*SPLIT, title=FIRST_YEAR)

    def test_names_with_only_labs_are_parts_of_the_batch_with_the_lectures(self):
        self.assertEqual(self.catalog["labGroups"], {"BCA11": "BCA1", "BCA12": "BCA1"})

    def test_a_lab_group_gets_its_batchs_classes_and_its_own(self):
        self.assertEqual(core_of(self.catalog, "BCA11"), (["B3", "B5", "C3", "D3", "D4", "D5"], []))
        self.assertEqual(core_of(self.catalog, "BCA12"), (["B3", "B4", "B5", "C3", "F3"], []))

    def test_the_batch_is_asked_for_its_lab_group_by_the_same_ids_in_each_subject(self):
        choices = [
            {"BCA11": ["D5"], "BCA12": []},
            {"BCA11": ["D3"], "BCA12": ["F3"]},
            {"BCA11": ["D4"], "BCA12": ["B4"]},
        ]
        self.assertEqual(core_of(self.catalog, "BCA1"), (["B3", "B5", "C3"], choices))

    def test_an_unread_cell_reaches_a_group_and_its_batch_but_not_the_other_group(self):
        sources = {name: create_plan(self.catalog, name)["unreadSources"] for name in self.catalog["batches"]}
        self.assertEqual(sources, {"BCA1": ["E5", "F5"], "BCA2": [], "BCA11": ["F5"], "BCA12": ["E5", "F5"]})

    def test_batches_whose_lectures_are_missing_are_no_lab_groups(self):
        sheets = {
            "they have lectures": ({"B1": 3, "B11": 3, "B12": 3}, {"B11": 1, "B12": 1}),
            "the batch has the same labs": ({"B1": 3}, {"B1": 1, "B11": 1, "B12": 1}),
            "a neighbour is a batch": ({"B1": 3, "B10": 3}, {"B10": 1, "B11": 1, "B12": 1}),
            "they are not numbered from 1": ({"B1": 3}, {"B14": 1, "B15": 1}),
            "there is only one": ({"B1": 3}, {"B11": 1}),
        }
        for why, (lectures, labs) in sheets.items():
            with self.subTest(why):
                self.assertNotIn("labGroups", read(*week_of(lectures, labs), title="B.TECH I SEM"))


class Incomplete(unittest.TestCase):
    def test_a_batch_without_labs_or_lectures_is_told_so(self):
        found = incomplete({"A1": 3, "A2": 3}, {"A1": 2, "B1": 2})
        self.assertEqual(list(found), ["A2", "B1"])
        self.assertIn("gives A2 no labs, where others have 4 hours", found["A2"])
        self.assertIn("gives B1 no lectures, where others have 3 hours", found["B1"])

    def test_under_half_of_its_letters_hours_is_incomplete_and_half_is_not(self):
        self.assertEqual(list(incomplete({"A1": 4, "A2": 4, "A3": 2, "A4": 1}, {})), ["A4"])

    def test_another_department_may_have_fewer_hours(self):
        self.assertEqual(incomplete({"A1": 4, "A2": 4, "C1": 1}, {"A1": 4, "A2": 4, "C1": 1}), {})

    def test_one_batch_with_a_lab_does_not_put_the_rest_in_doubt(self):
        self.assertEqual(incomplete(dict.fromkeys(["A1", "A2", "A3", "A4"], 3), {"A1": 1}), {})

    def test_a_split_batch_is_whole_unless_one_of_its_groups_is_not(self):
        self.assertEqual(incomplete({"BCA1": 3}, {"BCA11": 2, "BCA12": 2}), {})
        self.assertEqual(list(incomplete({"BCA1": 3}, {"BCA11": 3, "BCA12": 1})), ["BCA1", "BCA12"])

    def test_an_elective_whose_labs_leave_a_batch_out_says_so(self):
        catalog = read("MON|LB(30B12CS901)-G1/AAA|PB1(30B16CS901)-CL1/AAA|<|LB1,B2(MA902)-G1/AAA")
        told = [
            (batch, offer["subjectId"])
            for batch in ("B1", "B2")
            for offer in create_plan(catalog, batch)["offers"]
            if "incomplete" in offer
        ]
        self.assertEqual(told, [("B2", "30B12CS901")])
