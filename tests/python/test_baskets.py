import unittest

from sheets import create_plan, read
from timetable.creators import count_hours

CORE = "MON|LE1(30B11EC901)-G1/AAA|LF1(30B11CS901)-G1/BBB"


def column(day, *classes):
    """Classes that are all held at nine."""
    return [f"{'' if at else day}|{text}-G{at}/T{'ABCDEFG'[at]}" for at, text in enumerate(classes)]


def groups_of(batch, *lines):
    groups = {}
    for offer in create_plan(read(CORE, *lines), batch)["offers"]:
        if offer["role"] == "elective":
            title = offer["basket"] + ("?" if offer.get("optional") else "")
            groups.setdefault(title, []).append(offer["subjectId"][-5:])
    return groups


class OwnGroups(unittest.TestCase):
    def test_of_two_departments_groups_a_batch_has_that_of_its_core_subjects(self):
        lines = (
            *column("TUE", "LALL(30B12EC911)", "LALL(30B12EC912)"),
            *column("WED", "LALL(30B12CS911)", "LALL(30B12CS912)"),
            *column("THU", "LALL(30B12HS911)", "LALL(30B12HS912)"),
        )
        humanities = {"Humanities elective": ["HS911", "HS912"]}
        self.assertEqual(groups_of("E1", *lines), {"Electronics elective": ["EC911", "EC912"], **humanities})
        self.assertEqual(
            groups_of("F1", *lines), {"Computer science elective": ["CS911", "CS912"], **humanities}
        )

    def test_among_open_electives_another_departments_is_open_too(self):
        lines = column("TUE", "LALL(30B12EC911)", "LALL(30B12CS911)", "LALL(30B12PH911)")
        self.assertEqual(groups_of("E1", *lines), {"Open elective": ["CS911", "EC911", "PH911"]})

    def test_an_elective_that_its_own_department_cannot_attend_is_the_others(self):
        lines = ("TUE|LALL(30B12CS911)-G1/CCC", "|LALL(30B12EC911)-G2/DDD", "|LF1(30B11CS901)-G3/BBB")
        self.assertEqual(groups_of("E1", *lines), {"Open elective": ["CS911", "EC911"]})
        self.assertEqual(groups_of("F1", *lines), {})

    def test_an_elective_under_no_heading_is_a_group_of_the_batch_that_it_names(self):
        self.assertEqual(groups_of("F1", "TUE|LF1-F5(30B12CS911)-G1/CCC"), {"Department elective": ["CS911"]})
        self.assertEqual(groups_of("F1", "TUE|LALL(30B12CS911)-G1/CCC"), {"Other electives?": ["CS911"]})

    def test_two_groups_of_one_field_are_told_apart_by_a_subject(self):
        lines = (
            *column("TUE", "LALL(30B12CS911)", "LALL(30B12CS912)"),
            *column("WED", "LALL(30B12CS913)", "LALL(30B12CS914)"),
            "",
            "|30B12CS911|Fundamentals of Knot Theory and Practice",
            "|30B12CS913|Kites for Engineers",
        )
        self.assertEqual(
            list(groups_of("F1", *lines)),
            ["Computer science elective (Knot Theory…)", "Computer science elective (Kites…)"],
        )


class OneClass(unittest.TestCase):
    def offer(self, *lines):
        return create_plan(read(*lines), "A1")["offers"][0]

    def test_a_lab_typed_in_two_rooms_is_one_class_with_both(self):
        offer = self.offer("MON|PA1(CS971)-VDA/AAA", "|PA1(CS971)-CL1/AAA|<")
        self.assertEqual(
            (offer["classIds"], offer["choices"], offer["rooms"]), (["B4"], [], {"B4": "CL1, VDA"})
        )

    def test_two_teachers_in_two_rooms_are_still_a_question(self):
        offer = self.offer("MON|PA1(CS971)-CL2/BBB|<", "|PA1(CS971)-CL1/AAA|<")
        self.assertEqual((offer["classIds"], len(offer["choices"])), ([], 1))

    def test_a_class_typed_twice_with_one_more_teacher_is_held_once(self):
        self.assertEqual(self.offer("MON|LA1(CS911)-G1/AAA", "|LA1,A2(CS911)-G1/BBB,AAA")["classIds"], ["B3"])

    def test_the_lectures_teacher_is_the_tutorials(self):
        lines = (
            *column("MON", "LALL(30B1NHS901)", "LALL(30B1NHS901)"),
            *column("TUE", "TA1(30B1NHS901)", "TA1(30B1NHS901)"),
        )
        teachers = [
            [each.get("teacher") for each in choice["sections"]] for choice in self.offer(*lines)["choices"]
        ]
        self.assertEqual(teachers, [["TA", "TB"], ["TA", "TB"]])


class Hours(unittest.TestCase):
    def test_a_batch_that_lacks_only_this_subject_takes_it_with_no_hours(self):
        catalog = read("MON|LA1,A2,A3,C1(MA901)-G1/AAA|LA1,A2(CS901)-G1/BBB|PA1(CS901)-CL1/BBB|<")
        count_hours(catalog)
        self.assertEqual(
            catalog["subjects"][0]["takers"],
            [
                {"batches": ["A1"], "hours": {"L": 1, "T": 0, "P": 2}},
                {"batches": ["A2"], "hours": {"L": 1, "T": 0, "P": 0}},
                {"batches": ["A3"], "hours": {"L": 0, "T": 0, "P": 0}},
            ],
        )
