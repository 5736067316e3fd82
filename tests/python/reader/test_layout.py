import unittest

from sheets import HEADER, THIRD_YEAR, names, notes, read, read_lines, sheet_of, times
from timetable.reader import describe_other, read_sheets

LECTURE = "LA1(CS901)-G1/AAA"
LAB = "PA1(CS971)-CL1/AAA"


class Hours(unittest.TestCase):
    def test_every_spelling_of_a_time_is_read(self):
        spellings = {
            "12-12.50": "12:00-12:50",
            "12 NOON-12.50 PM": "12:00-12:50",
            "12-1PM": "12:00-13:00",
            "12-": "12:00-12:50",
            "3:00 PM - 3 :50 PM": "15:00-15:50",
            "11:55\u201312:45 P.M.": "11:55-12:45",
            "14:00 to 14:50": "14:00-14:50",
            "1400-1450": "14:00-14:50",
            "3 11-11.50": "11:00-11:50",
            "III (11-11,50)": "11:00-11:50",
            "11:00\n11:55": "11:00-11:55",
            "11.0-11.5": "11:00-11:50",
            "7:30 AM-8:20 AM": "07:30-08:20",
            "2:00:00 PM": "14:00-14:50",
        }
        for text, expected in spellings.items():
            with self.subTest(text):
                catalog = read_lines(f"|9-9.50|10-10.50|{text}", f"MON|||{LECTURE}")
                self.assertEqual(times(catalog), [f"Mon {expected}"])

    def test_a_lab_merged_over_three_slots_takes_three_hours(self):
        self.assertEqual(times(read(f"MON|{LAB}|<|<|{LAB}")), ["Mon 09:00-11:50", "Mon 12:00-12:50"])

    def test_a_column_headed_lunch_is_the_hour_between_its_neighbours(self):
        catalog = read_lines("|11-11.50|12-12.50|LUNCH|2-2.50", f"MON|||{LECTURE}")
        self.assertEqual(times(catalog), ["Mon 13:00-13:50"])

    def test_a_header_may_give_the_ends_in_a_second_row(self):
        for between in ([], ["|to|to|to"]):
            catalog = read_lines("|9:00|10:00|11:00", *between, "|9:55|10:55|11:55", f"MON||{LECTURE}")
            self.assertEqual((times(catalog), notes(catalog)), (["Mon 10:00-10:55"], []))

    def test_a_time_copied_from_its_neighbour_is_the_hour_after_it(self):
        catalog = read_lines("|9-9.50|10-10.50|10-10.50|12-12.50", f"MON|||{LECTURE}")
        self.assertEqual(times(catalog), ["Mon 11:00-11:50"])

    def test_a_blank_column_between_two_hours_is_the_first_ones(self):
        catalog = read_lines("|9-9.50||10-10.50||11-11.50", f"MON||{LECTURE}")
        self.assertEqual(times(catalog), ["Mon 09:00-09:50"])

    def test_a_second_table_beside_the_first_is_not_given_its_days(self):
        catalog = read_lines("|9-10|10-11|11-12||9-10|10-11|11-12", f"MON|{LECTURE}|||THU|{LECTURE}")
        self.assertEqual((times(catalog), notes(catalog)), (["Mon 09:00-10:00"], ["E2 label", "F2 unread"]))

    def test_an_end_or_a_date_in_the_cell_does_not_move_the_class(self):
        catalog = read(f"MON|{LECTURE} (till 10:30 AM)", f"TUE|{LECTURE} (w.e.f. 12.10.2030)")
        self.assertEqual(times(catalog), ["Mon 09:00-09:50", "Tue 09:00-09:50"])
        self.assertEqual(notes(catalog), ["B3 guess", "B4 guess"])

    def test_without_merges_a_lab_is_not_cut_short_by_what_follows_its_cells_second_class(self):
        catalog = read(f"MON|{LAB} LA2(MA902)-G2/BBB", f"|||{LECTURE}", hasMerges=False)
        self.assertEqual(times(catalog), ["Mon 09:00-10:50", "Mon 11:00-11:50", "Mon 11:00-11:50"])

    def test_two_classes_share_a_merge_and_the_lab_takes_two_slots(self):
        catalog = read(f"MON|{LECTURE} {LAB}|<|<", f"TUE|{LAB} {LECTURE}|<|<")
        self.assertEqual(
            times(catalog), ["Mon 09:00-09:50", "Mon 10:00-11:50", "Tue 09:00-10:50", "Tue 11:00-11:50"]
        )

    def test_two_classes_in_one_slot_are_both_kept_under_their_own_ids(self):
        catalog = read(f"MON||{LECTURE} LA1(MA902)-G2/BBB")
        self.assertEqual(times(catalog), ["Mon 10:00-10:50", "Mon 10:00-10:50"])
        self.assertEqual([item["id"] for item in catalog["classes"]], ["C3", "C3.1"])

    def test_a_time_in_the_cell_moves_the_class(self):
        catalog = read(
            f"MON|||||{LECTURE}(FROM 1:30 PM)",
            f"TUE|||||{LECTURE} (FROM 1:30 PM)|<",
            f"WED|{LECTURE} (9:15-10:45)",
        )
        self.assertEqual(times(catalog), ["Mon 13:30-14:20", "Tue 13:30-14:50", "Wed 09:15-10:45"])
        self.assertEqual(notes(catalog), ["F3 guess", "F4 guess", "B5 guess"])

    def test_without_merges_a_labs_length_is_a_guess_from_its_subject_and_the_free_slots(self):
        catalog = read(
            f"MON|{LAB}",
            "TUE|PA1(GE901)-WS1/AAA",
            f"WED|{LAB}",
            f"||{LECTURE}",
            f"THU||||||{LAB}",
            hasMerges=False,
        )
        expected = [
            "Mon 09:00-10:50",
            "Tue 09:00-11:50",
            "Wed 09:00-09:50",
            "Wed 10:00-10:50",
            "Thu 14:00-14:50",
        ]
        self.assertEqual(times(catalog), expected)
        self.assertEqual(notes(catalog), ["B3 guess", "B4 guess", "B5 guess", "G7 guess"])


class Days(unittest.TestCase):
    def days(self, catalog):
        return [item["day"][:3] for item in catalog["classes"]]

    def test_every_spelling_of_a_day_is_read(self):
        labels = ["M\nO\nN", "Tues.", "Wednesday 7 Jan", "THRUSDAY", "fri", "SATUR"]
        catalog = read(*(f"{label}|{LECTURE}" for label in labels))
        self.assertEqual(
            (self.days(catalog), notes(catalog)), (["Mon", "Tue", "Wed", "Thu", "Fri", "Sat"], [])
        )

    def test_classes_under_a_doubtful_label_always_have_a_note(self):
        weeks = {
            "MON|TEU|WDE|THU": "Mon Tue? Wed? Thu",
            "M|T|W|TH|F": "Mon? Tue? Wed? Thu Fri?",
            "MON|TUE|TUE|THU": "Mon Tue Wed? Thu",
            "Day 1 (MON)|TUE (alternate weeks only)": "Mon Tue",
            "MON|2ND DAY|WED/THU": "Mon Tue? Wed?",
            "MON|EXTRA CLASSES|TUE": "Mon Mon? Tue",
        }
        for labels, expected in weeks.items():
            with self.subTest(labels):
                catalog = read(*(f"{label}|{LECTURE}" for label in labels.split("|")))
                noted = notes(catalog)
                days = (
                    each["day"][:3] + "?" * (f"{each['cell']} guess" in noted) for each in catalog["classes"]
                )
                self.assertEqual(" ".join(days), expected)

    def test_a_whole_block_below_the_last_merge_is_guessed_to_be_the_next_day(self):
        catalog = read(f"MON|{LECTURE}", f"^|{LECTURE}", f"|{LECTURE}", f"|{LECTURE}")
        self.assertEqual(self.days(catalog), ["Mon", "Mon", "Tue", "Tue"])
        self.assertEqual(notes(catalog), ["B5 guess", "B6 guess"])

    def test_a_day_may_have_a_row_of_its_own_under_the_times(self):
        self.assertEqual(self.days(read("|MONDAY", f"|{LECTURE}", "|TUESDAY", f"|{LECTURE}")), ["Mon", "Tue"])

    def test_a_days_classes_run_past_its_merge(self):
        catalog = read(f"MON|{LECTURE}", "^", f"|{LECTURE}", "TUE", "^", f"|{LECTURE}")
        self.assertEqual((self.days(catalog), notes(catalog)), (["Mon", "Mon", "Tue"], []))

    def test_the_first_day_may_share_the_headers_row(self):
        self.assertEqual(
            self.days(read_lines(f"MON{HEADER}", f"^|{LECTURE}", f"TUE|{LECTURE}")), ["Mon", "Tue"]
        )

    def test_a_day_whose_label_is_garbled_or_missing_is_a_guess(self):
        for label in ("TEUS", ""):
            catalog = read(f"MON|{LECTURE}", "^", f"{label}|{LECTURE}", f"WED|{LECTURE}")
            self.assertEqual(self.days(catalog), ["Mon", "Tue", "Wed"])
            self.assertEqual(notes(catalog)[-1], "B5 guess")

    def test_labels_in_the_middle_of_their_rows_are_a_guess(self):
        catalog = read(*(f"{label}|{LECTURE}" for label in ("", "MON", "", "", "TUE", "")))
        self.assertEqual(self.days(catalog), ["Mon", "Mon", "Mon", "Tue", "Tue", "Tue"])
        self.assertEqual(len(notes(catalog)), 6)

    def test_a_row_above_the_first_label_does_not_move_the_days(self):
        periods = read("|I|II", f"MON|{LECTURE}", f"TUE|{LECTURE}", f"WED|{LECTURE}")
        self.assertEqual(self.days(periods), ["Mon", "Tue", "Wed"])
        early = read(*(f"{label}|{LECTURE}" for label in ("", "MON", "", "", "", "TUE")))
        self.assertEqual((self.days(early), notes(early)), (["Mon"] * 5 + ["Tue"], []))

    def test_classes_above_tuesdays_label_are_guessed_to_be_mondays(self):
        garbled = read(f"N O M|{LECTURE}", f"TUE|{LECTURE}")
        merged_from_above = read_lines("MON|Title", f"^{HEADER}", f"^|{LECTURE}", f"TUE|{LECTURE}")
        for catalog in (garbled, merged_from_above):
            self.assertEqual((self.days(catalog), notes(catalog)[-1]), (["Mon", "Tue"], "B3 guess"))


class Grid(unittest.TestCase):
    def test_a_class_merged_down_into_the_next_day_gets_a_note(self):
        catalog = read(f"MON|{LECTURE}", f"^|^|{LECTURE}", f"TUE||^|{LECTURE}", f"WED|{LECTURE}")
        self.assertEqual(notes(catalog), ["C4 guess"])
        self.assertIn("merged down into Tuesday", catalog["notes"][0]["why"])

    def test_a_batch_column_says_whom_a_class_without_batches_is_for(self):
        bare = "L(CS901)-G1/AAA"
        rows = (
            f"MON|A1-A2|{bare}",
            f"^|^||{bare}",
            f"^|B1|{bare}|{LECTURE}",
            f"^|Evening|{bare}",
            f"TUE||{bare}",
        )

        def classes_under(heading):
            catalog = read_lines(THIRD_YEAR, f"DAY|{heading}{HEADER}", *rows)
            guessed = [note["cell"] for note in catalog["notes"] if note["kind"] == "guess"]
            return [",".join(item["batches"]) for item in catalog["classes"]], guessed

        expected = ["A1,A2", "A1,A2", "B1", "A1", "", ""], ["C3", "D4", "C5", "C6"]
        self.assertEqual(classes_under("Batch"), expected)
        self.assertEqual(classes_under("Room"), (["", "", "", "A1", "", ""], []))

    def test_titles_above_and_an_empty_first_column_change_nothing(self):
        catalog = read_lines(
            "An Institute", "", f"|{THIRD_YEAR}", "", "", "", f"|Day{HEADER}", f"|MON||{LECTURE}"
        )
        self.assertEqual((times(catalog), catalog["year"]), (["Mon 10:00-10:50"], 3))
        self.assertEqual(catalog["classes"][0]["cell"], "D8")

    def test_a_repeated_header_gives_the_times_below_it(self):
        catalog = read(f"MON|{LECTURE}", "|8-9AM|9-10AM|10-11AM", f"TUE|{LECTURE}")
        self.assertEqual(times(catalog), ["Mon 09:00-09:50", "Tue 08:00-09:00"])
        self.assertEqual(notes(catalog), ["B4 label", "C4 label", "D4 label"])

    def test_stacked_timetables_are_offered_apart(self):
        week = [HEADER, f"MON|{LECTURE}", f"TUE|{LECTURE}"]
        found = read_sheets([sheet_of("BCA I SEMESTER", *week, "BCA III SEMESTER", *week)], [], {})
        self.assertEqual(
            [(each["sheet"], each["year"], len(each["classes"])) for each in found],
            [("Sheet", 1, 2), ("Sheet (2)", 2, 2)],
        )

    def test_examples_below_the_grid_are_not_classes(self):
        catalog = read(
            f"MON|{LECTURE}", "HOW TO READ TIMETABLE:", f"|Example:|{LECTURE}", f"||{LAB}|means practical"
        )
        self.assertEqual((len(catalog["classes"]), notes(catalog)), (1, []))

    def test_an_example_needs_no_heading(self):
        for example in (f"e.g.|{LAB}", f"|{LAB} means a lab", f"|{LAB}|Practical for batch A1"):
            with self.subTest(example):
                self.assertEqual(len(read(f"SAT|{LECTURE}", example)["classes"]), 1)

    def test_a_remark_among_the_last_days_classes_does_not_end_the_grid(self):
        catalog = read(f"SAT|{LECTURE}", "^|Note: bring a pen", f"^|{LECTURE}")
        self.assertEqual((len(catalog["classes"]), notes(catalog)), (2, ["B4 unread"]))

    def test_a_teacher_called_sun_is_not_a_day(self):
        catalog = read(f"SAT|{LECTURE}", "Faculty|Name|Code|Subject", "SUN|Sample Undername|CS901|Knots")
        self.assertEqual(
            (names(catalog), notes(catalog), catalog["teachers"]),
            (["Knots"], [], {"SUN": "Sample Undername"}),
        )

    def test_a_class_beside_or_below_the_grid_is_noted(self):
        catalog = read(f"MON|{LECTURE}||||||{LAB}|Backlog", "NOTE: extra classes", f"|{LAB}")
        self.assertEqual(notes(catalog), ["H3 unread", "I3 label", "B5 unread"])

    def test_a_struck_cell_gives_no_class(self):
        catalog = read(f"MON|{LECTURE}|~{LAB}")
        self.assertEqual((len(catalog["classes"]), notes(catalog)), (1, ["C3 struck"]))

    def test_a_partly_struck_cell_is_a_guess(self):
        sheet = sheet_of(HEADER, f"MON|{LECTURE}")
        sheet["cells"][-1]["struckText"] = ",A2"
        self.assertEqual(notes(read_sheets([sheet], [], {})[0]), ["B2 guess"])

    def test_a_file_without_addresses_gives_none(self):
        catalog = read(f"MON|{LECTURE}|LUNCH", hasAddresses=False)
        self.assertEqual(
            [each["cell"] for key in ("classes", "notes", "cells") for each in catalog[key]], [None] * 4
        )

    def test_a_correction_is_read_in_place_of_every_cell_with_its_text(self):
        corrections = [{"text": "see  notice", "replacement": LECTURE}, {"text": LAB, "replacement": " "}]
        [catalog] = read_sheets([sheet_of(HEADER, f"MON|see\nnotice|see notice |{LAB}")], corrections, {})
        self.assertEqual(
            (times(catalog), notes(catalog)), (["Mon 09:00-09:50", "Mon 10:00-10:50"], ["D2 label"])
        )
        self.assertEqual(
            (catalog["cells"][0]["text"], catalog["cells"][0]["retyped"]), ("see\nnotice", LECTURE)
        )


class Facts(unittest.TestCase):
    def test_the_title_gives_term_campus_and_year(self):
        titles = {
            "B.Tech IV SEMESTER-EVEN SEM 2031": ("EVEN31", "62", 2),
            "B.TECH. I Yr(II SEMESTER) TIMETABLE EVEN SEMESTER 2031, JIIT-128": ("EVEN31", "128", 1),
            "B. Tech VII SEM TIME TABLE_ODD 2030": ("ODD30", "62", 4),
            "Time Table BCA II SEMESTER -EVEN_ 2030-2031": ("EVEN31", "BCA", 1),
            "BCA IV SEMESTER -ODD_2030": (None, "BCA", 2),
            "B.Sc. (Honours) Fifth Semester, Odd 2030-31": ("ODD30", "BSc", 3),
            "M.TECH (CSE) I/III SEMESTER - JULY 2030": ("ODD30", "MTech", 1),
            "B.TECHVI SEM EVEN'31": ("EVEN31", "62", 3),
            "B.Tech Final Year ODDSEM2030": ("ODD30", "62", 4),
            "M.C.A. II Sem 2030-31": ("EVEN31", "MCA", 1),
            "Revised 5 Jan: B.Tech V SEM ODD (2028-32 Batch) w.e.f. 28.12.2029, 2030": ("ODD30", "62", 3),
            "Sector 62 & 128 B.Tech VII Sem Autumn 2030": ("ODD30", "62", 4),
            "MCA Semester 3": (None, "MCA", 2),
            "DIPLOMA IN KNOTS": (None, "Diploma", None),
            "Year 2": (None, None, 2),
        }
        for title, expected in titles.items():
            with self.subTest(title):
                catalog = read("MON|L(CS901)-G1/AAA", title=title)
                self.assertEqual((catalog["term"], catalog["campus"], catalog["year"]), expected)

    def test_another_programme_is_not_taken_for_a_sector_by_its_batch_letters(self):
        week = HEADER, f"MON|{LECTURE}"
        sheets = {
            "MSc": sheet_of("M.Sc. (Physics) 1 SEM", *week),
            "MTech": sheet_of("B.TECH TIME TABLE", "Master of Technology I SEM", *week),
            "BSc": sheet_of("I SEMESTER", *week, name="B.Sc. Physics"),
            "MBA": sheet_of(f"MBA 1 SEM{HEADER}", f"MON|{LECTURE}"),
            "BCom": sheet_of(HEADER, "B.Com. (Hons) Sem I", f"MON|{LECTURE}"),
            "MA": sheet_of("M.A. (English) 1 SEM", *week),
            "PhD": sheet_of("Ph.D. course work, Semester 1", *week),
            "62": sheet_of("B.Tech and Integrated M.Tech I SEM", *week, name="M.Tech"),
        }
        for campus, sheet in sheets.items():
            with self.subTest(campus):
                [catalog] = read_sheets([sheet], [], {})
                self.assertEqual((catalog["campus"], catalog["year"]), (campus, 1))

    def test_batch_letters_give_the_campus_where_the_title_does_not(self):
        campuses = [
            read(f"MON|L{batch}(CS901)-G1/AAA", title="")["campus"] for batch in ("B1", "F1", "BCA1", "H1")
        ]
        self.assertEqual(campuses, ["62", "128", "BCA", None])

    def test_overrides_win_over_the_title_and_decide_electives(self):
        sheet = sheet_of(THIRD_YEAR, HEADER, "MON|LAB(30B12CS901)-G1/AAA")
        [catalog] = read_sheets([sheet], [], {"term": "EVEN31", "campus": "128", "year": 1})
        self.assertEqual((catalog["term"], catalog["campus"], catalog["year"]), ("EVEN31", "128", 1))
        self.assertFalse(catalog["classes"][0]["elective"])

    def test_a_gap_in_a_wide_range_is_not_a_batch(self):
        catalog = read("MON|LA1-A5(HS901)-G1/AAA|LA10,A2(CS901)-G1/AAA|LA4,C(CS901)-G1/AAA")
        self.assertEqual(catalog["batches"], ["A1", "A2", "A4", "A5", "A10", "C"])

    def test_a_fourth_year_lists_its_letters(self):
        catalog = read("MON|LD4A91-G1/AAA|LB(CS901)-G1/AAA|LB1-B2(CS902)-G1/AAA", title="B.TECH VII SEM")
        self.assertEqual(catalog["batches"], ["A", "B", "B1", "B2"])

    def test_a_sheet_of_streams_has_no_batches(self):
        catalog = read(
            "MON|LCSE,DD10(CS901)-G1/AAA|LECE-VLSI(EC901)-G1/AAA|LBT1, C3(BT901)-G1/AAA", title="M.TECH"
        )
        self.assertEqual((catalog["batches"], notes(catalog)), ([], []))
        self.assertEqual([item["batches"] for item in catalog["classes"]], [[], [], []])


class OtherFiles(unittest.TestCase):
    def test_a_file_without_a_timetable_is_named_for_what_it_is(self):
        files = {
            "is empty": sheet_of(" "),
            "hidden sheets": sheet_of(HEADER, f"MON|{LECTURE}", hidden=True),
            "a faculty list": sheet_of("AAA: Dr. Alpha", "BBB: Dr. Beta", "CCC: Dr. Gamma"),
            "a list of subjects": sheet_of("CS901|Knots", "CS902|Kites", "CS903|Maps"),
            "an exam schedule": sheet_of("T1 Examination", HEADER, "MON|30B11CS901 Knots"),
            "an academic calendar": sheet_of("Academic Calendar", "26 January|Holiday"),
            "no row of times": sheet_of(f"MON|{LECTURE}"),
            "but no days": sheet_of(HEADER, f"|{LECTURE}"),
            "no class in JIIT's notation": sheet_of(HEADER, "MON|Yoga", "TUE|Chess", "WED|Yoga"),
            "No timetable was found": sheet_of("Milk|2", "Eggs|12"),
        }
        for expected, sheet in files.items():
            with self.subTest(expected):
                self.assertEqual(read_sheets([sheet], [], {}), [])
                self.assertIn(expected, describe_other([sheet]))
