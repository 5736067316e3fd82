import unittest

from sheets import create_plan
from timetable.model import DAYS


def catalog_of(*lines, campus="62", notes=()):
    """A line is a class and its id: "L A1,A2 X Mon 9-10 G1 AA". * marks an elective; - is everyone."""
    classes = []
    for line in lines:
        kind, batches, code, day, hours, room, teacher, *_ = line.split()
        start, end = (f"{int(hour):02}:00" for hour in hours.split("-"))
        classes.append(
            {
                "id": line,
                "text": line,
                "day": next(name for name in DAYS if name.startswith(day)),
                "start": start,
                "end": end,
                "type": kind,
                "subjectId": code.rstrip("*"),
                "batches": [] if batches == "-" else batches.split(","),
                "room": room,
                "teachers": [teacher],
                "elective": code.endswith("*"),
            }
        )
    subjects = {
        c["subjectId"]: {
            "id": c["subjectId"],
            "elective": c["elective"],
            "basket": None,
            "fullCode": None,
            "name": None,
        }
        for c in classes
    }
    return {
        "campus": campus,
        "batches": sorted({batch for item in classes for batch in item["batches"]}),
        "classes": classes,
        "subjects": list(subjects.values()),
        "notes": list(notes),
    }


def offer_of(batch, *lines, campus="62"):
    """The one subject's role, sure classes and choices. A class is given by its place in `lines`."""
    (offer,) = create_plan(catalog_of(*lines, campus=campus), batch)["offers"]
    choices = [
        {section["id"]: [lines.index(line) for line in section["classIds"]] for section in choice["sections"]}
        for choice in offer["choices"]
    ]
    return offer["role"], [lines.index(line) for line in offer["classIds"]], choices


def roles_of(batch, *lines, campus="62"):
    return [offer["role"] for offer in create_plan(catalog_of(*lines, campus=campus), batch)["offers"]]


class Core(unittest.TestCase):
    def test_a_batch_gets_what_names_it_its_letter_or_everyone(self):
        lines = (
            "L A1 X Mon 9-10 G1 AA",
            "L A X Tue 9-10 G1 AA",
            "L - X Wed 9-10 G1 AA",
            "L B X Thu 9-10 G1 AA",
        )
        self.assertEqual(offer_of("A1", *lines), ("core", [0, 1, 2], []))

    def test_a1_never_matches_a10(self):
        lines = ("L A1 X Mon 9-10 G1 AA", "L A10 X Tue 9-10 G1 AA")
        self.assertEqual(offer_of("A1", *lines), ("core", [0], []))
        self.assertEqual(offer_of("A10", *lines), ("core", [1], []))

    def test_the_letter_b_is_not_bca(self):
        self.assertEqual(
            roles_of("BCA1", "L B X Mon 9-10 G1 AA", "L BCA Y Mon 9-10 G2 BB"), ["other", "core"]
        )

    def test_a_duplicate_cell_shows_once(self):
        lines = ("T A1 X Mon 9-10 G1 AA", "T A1,A2 X Mon 9-10 g1 AA again")
        self.assertEqual(offer_of("A1", *lines), ("core", [0], []))

    def test_two_subjects_at_one_time_are_both_kept(self):
        self.assertEqual(roles_of("A1", "L A1 X Mon 9-10 G1 AA", "L A1 Y Mon 9-10 G2 BB"), ["core", "core"])

    def test_two_core_tutorials_are_both_attended(self):
        self.assertEqual(
            offer_of("A1", "T A1 X Mon 9-10 G1 AA", "T A X Tue 9-10 G1 BB"), ("core", [0, 1], [])
        )

    def test_a_batch_in_two_rooms_at_once_is_asked_for_its_group(self):
        lines = ("P A1 X Mon 9-11 C1 AA", "P A1,A2 X Mon 9-11 C2 BB", "P A1 X Tue 9-11 C1 AA")
        self.assertEqual(offer_of("A1", *lines), ("core", [2], [{"X.P.AA": [0], "X.P.BB": [1]}]))
        self.assertEqual(offer_of("A2", *lines), ("core", [1], []))

    def test_two_classes_in_one_room_at_once_are_a_clash(self):
        self.assertEqual(
            offer_of("A1", "L A1 X Mon 9-10 G1 AA", "L A1 X Mon 9-10 G1 BB"), ("core", [0, 1], [])
        )

    def test_hours_with_other_teachers_are_asked_about_apart(self):
        teachers = {"Mon": ("AA", "BB"), "Tue": ("AA", "BB"), "Wed": ("AA", "CC")}
        lines = [
            f"P A1 X {day} 9-11 C{at} {name}"
            for day, pair in teachers.items()
            for at, name in enumerate(pair)
        ]
        choices = [{"X.P.AA": [0, 2], "X.P.BB": [1, 3]}, {"X.P.C0": [4], "X.P.C1": [5]}]
        self.assertEqual(offer_of("A1", *lines), ("core", [], choices))

    def test_a_letters_lecture_in_two_rooms_puts_no_other_lecture_in_doubt(self):
        lines = ("L A X Mon 9-10 G1 AA", "L A X Mon 9-10 G2 BB", "L A1 X Tue 9-10 G1 BB")
        self.assertEqual(offer_of("A1", *lines), ("core", [2], [{"X.L.AA": [0], "X.L.BB": [1]}]))

    def test_another_batchs_lab_is_not_borrowed(self):
        self.assertEqual(offer_of("A1", "L A X Mon 9-10 G1 AA", "P A2 X Tue 9-11 C1 AA"), ("core", [0], []))

    def test_a_batch_split_in_parts_is_asked_for_its_part(self):
        lines = (
            "P A16 X Mon 9-11 C1 AA PA16A1",
            "P A16 X Tue 9-11 C1 AA PA16A2",
            "P A16 X Wed 9-10 C2 AA PA16A2",
        )
        self.assertEqual(offer_of("A16", *lines), ("core", [], [{"X.P.A16A1": [0], "X.P.A16A2": [1, 2]}]))


class Electives(unittest.TestCase):
    def test_three_lectures_a_week_are_not_three_sections(self):
        lines = ("L A X* Mon 9-10 G1 AA", "L A X* Tue 9-10 G2 AA", "L A X* Wed 9-10 G3 BB")
        self.assertEqual(offer_of("A1", *lines), ("elective", [0, 1, 2], []))

    def test_two_rooms_at_once_are_a_choice_by_teacher(self):
        lines = (
            "L A X* Mon 9-10 G1 AA",
            "L A X* Mon 9-10 G2 BB",
            "L A X* Tue 9-10 G1 BB",
            "L A X* Tue 9-10 G2 AA",
        )
        self.assertEqual(offer_of("A1", *lines), ("elective", [], [{"X.L.AA": [0, 3], "X.L.BB": [1, 2]}]))

    def test_a_lecture_outside_the_parallel_ones_is_for_every_section(self):
        lines = ("L A X* Mon 9-10 G1 AA", "L A X* Mon 9-10 G2 AA", "L A X* Tue 9-10 G1 AA")
        self.assertEqual(offer_of("A1", *lines), ("elective", [2], [{"X.L.G1": [0], "X.L.G2": [1]}]))

    def test_six_lectures_by_two_teachers_are_two_sections(self):
        lines = [
            f"L A X* {day} {when}" for when in ("9-10 G1 AA", "14-15 G1 BB") for day in ("Mon", "Tue", "Wed")
        ]
        self.assertEqual(
            offer_of("A1", *lines), ("elective", [], [{"X.L.AA": [0, 1, 2], "X.L.BB": [3, 4, 5]}])
        )

    def test_several_tutorial_groups_are_a_choice(self):
        lines = ("L A X* Mon 9-10 G1 AA", "T A X* Tue 9-10 T1 AA", "T A X* Wed 9-10 T1 AA")
        self.assertEqual(
            offer_of("A1", *lines), ("elective", [0], [{"X.T.TUE0900": [1], "X.T.WED0900": [2]}])
        )

    def test_a_tutorial_that_names_the_batch_beats_those_that_do_not(self):
        lines = ("L A X* Mon 9-10 G1 AA", "T A X* Tue 9-10 T1 AA", "T A1 X* Wed 9-10 T1 AA")
        self.assertEqual(offer_of("A1", *lines), ("elective", [0, 2], []))
        self.assertEqual(offer_of("A2", *lines), ("elective", [0, 1], []))

    def test_two_single_lab_hours_add_up(self):
        self.assertEqual(
            offer_of("A1", "P - X* Mon 13-14 C1 AA", "P - X* Tue 13-14 C2 AA"), ("elective", [0, 1], [])
        )

    def test_two_full_labs_are_two_groups_but_a_minor_attends_both(self):
        lines = ("P - X* Mon 15-17 C1 AA", "P - X* Tue 15-17 C1 BB")
        self.assertEqual(offer_of("A1", *lines), ("elective", [], [{"X.P.AA": [0], "X.P.BB": [1]}]))
        self.assertEqual(offer_of("A1", *(f"{line} Pminor" for line in lines)), ("elective", [0, 1], []))

    def test_a_lab_that_names_nobody_opens_no_other_letters_lecture(self):
        self.assertEqual(roles_of("A1", "L C X* Mon 9-10 G1 AA", "P - X* Tue 9-11 C1 AA"), ["other"])

    def test_a_batch_with_its_own_tutorial_joins_the_letters_lecture(self):
        lines = ("L A,B X* Mon 9-10 G1 AA", "T G X* Tue 9-10 T1 AA", "T A X* Wed 9-10 T1 AA")
        self.assertEqual(offer_of("G1", *lines), ("elective", [0, 1], []))

    def test_a_departments_slot_is_offered_to_its_letter_and_can_be_added_by_others(self):
        lines = ("L - D4A91* Mon 9-10 G1 AA", "L - D4B91* Mon 9-10 G2 BB", "L - O2B91* Tue 9-10 G2 BB")
        self.assertEqual(roles_of("A1", *lines), ["elective", "other", "elective"])
        self.assertEqual(roles_of("B", *lines), ["other", "elective", "elective"])
        self.assertEqual(roles_of("G1", *lines), ["elective"] * 3)
        self.assertEqual(offer_of("A1", lines[1]), ("other", [0], []))

    def test_a_slot_stays_open_to_the_department_of_its_full_code(self):
        catalog = catalog_of("L - D7B91* Mon 9-10 G1 AA")
        catalog["subjects"][0]["fullCode"] = "30B12BT901"
        self.assertEqual(create_plan(catalog, "C1")["offers"][0]["role"], "elective")

    def test_a_lecture_for_named_batches_is_closed_to_the_rest(self):
        self.assertEqual(
            offer_of("A1", "L B1 X* Mon 9-10 G1 AA", "T A X* Tue 9-10 T1 AA"), ("other", [0, 1], [])
        )

    def test_a_minors_lab_is_the_one_on_the_students_campus(self):
        lines = ("P - X* Sat 11-13 C1 AA PMinor-62", "P - X* Sat 11-13 C2 BB PMinor-128")
        self.assertEqual(offer_of("A1", *lines), ("elective", [0], []))
        self.assertEqual(offer_of("F1", *lines, campus="128"), ("elective", [1], []))


class OtherStudents(unittest.TestCase):
    def test_another_batchs_subject_offers_its_groups(self):
        lines = ("L B1,B2 X Mon 9-10 G1 AA", "L B1,B2 X Tue 9-10 G1 AA", "L B3 X Wed 9-10 G1 AA")
        self.assertEqual(offer_of("A1", *lines), ("other", [], [{"X.L.B1": [0, 1], "X.L.B3": [2]}]))

    def test_a_section_is_labelled_with_what_tells_it_apart(self):
        plan = create_plan(catalog_of("L B1,B2 X Mon 9-10 G1 AA", "L B3 X Wed 9-10 G2 BB"), "A1")
        labels = [section["label"] for section in plan["offers"][0]["choices"][0]["sections"]]
        self.assertEqual(labels, ["B1, B2 · Mon 09:00 · G1 · AA", "B3 · Wed 09:00 · G2 · BB"])

    def test_a_bare_letter_is_any_batch_of_it(self):
        lines = ("L B1 X* Mon 9-10 G1 AA", "L B8 X* Mon 9-10 G2 BB", "L A1 X* Mon 9-10 G3 CC")
        self.assertEqual(offer_of("B", *lines), ("elective", [], [{"X.L.B1": [0], "X.L.B8": [1]}]))

    def test_one_cohort_without_batches_gets_its_week_unasked(self):
        lines = ("L - X Mon 9-10 G1 AA", "L - Y Mon 10-11 G1 AA", "L - Z* Tue 9-10 G1 AA")
        self.assertEqual(roles_of(None, *lines, campus="B.Sc."), ["core", "core", "elective"])

    def test_several_cohorts_on_one_sheet_pick_their_subjects(self):
        lines = [f"L - {code} {day} 9-10 G{code} AA" for code in "XY" for day in ("Mon", "Tue", "Wed")]
        self.assertEqual(roles_of(None, *lines, campus="MCA"), ["elective", "elective"])

    def test_mtech_streams_get_only_what_names_them(self):
        lines = ("L - X Mon 9-10 G1 AA", "L DD10 Y Tue 9-10 G1 AA")
        self.assertEqual(roles_of("DD10", *lines, campus="M.Tech"), ["elective", "core"])

    def test_only_unread_cells_that_may_be_the_batchs_are_listed(self):
        notes = [
            {"source": "mine", "kind": "unread", "batches": ["A1"]},
            {"source": "anyone's", "kind": "unread", "batches": []},
            {"source": "A10's", "kind": "unread", "batches": ["A10"]},
            {"source": "lunch", "kind": "label", "batches": []},
        ]
        self.assertEqual(create_plan(catalog_of(notes=notes), "A1")["unreadSources"], ["mine", "anyone's"])
