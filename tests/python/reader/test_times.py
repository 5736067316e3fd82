import unittest

from sheets import doubts, notes, read, read_lines, times

LECTURE = "LA1(CS901)-G1/AAA"
LAB = "PA1(CS971)-CL1/AAA"


def slots_of(*header):
    return " ".join(
        f"{slot['start']}-{slot['end']}" for slot in read_lines(*header, f"MON|{LECTURE}")["slots"]
    )


class Headers(unittest.TestCase):
    def test_a_headers_times_rise_from_left_to_right(self):
        headers = {
            "|7-7.50|8-8.50|9-9.50": "07:00-07:50 08:00-08:50 09:00-09:50",
            "|07:30-08:20|08:30-09:20|09:30-10:20": "07:30-08:20 08:30-09:20 09:30-10:20",
            "|6-7|7-8|8-9|9-10|10-11": "06:00-07:00 07:00-08:00 08:00-09:00 09:00-10:00 10:00-11:00",
            "|6-7 AM|7-8 AM|8-9 AM": "06:00-07:00 07:00-08:00 08:00-09:00",
            "|5-5.50|6-6.50|7-7.50|8-8.50": "17:00-17:50 18:00-18:50 19:00-19:50 20:00-20:50",
            "|6-7|7-8|8-9": "18:00-19:00 19:00-20:00 20:00-21:00",
            "|7-8 PM|8-9 PM|9-10 PM": "19:00-20:00 20:00-21:00 21:00-22:00",
            "|8-8.50 PM|9-9.50 PM|10-10.50 PM": "20:00-20:50 21:00-21:50 22:00-22:50",
            "|10-11AM|11-12PM|12-1AM": "10:00-11:00 11:00-12:00 12:00-13:00",
        }
        for header, expected in headers.items():
            with self.subTest(header):
                self.assertEqual(slots_of(header), expected)

    def test_a_day_from_seven_to_eight_has_both_ends(self):
        hours = [*range(7, 13), *range(1, 9)]
        slots = slots_of("".join(f"|{hour}-{hour}.50" for hour in hours)).split()
        self.assertEqual(slots, [f"{hour:02}:00-{hour:02}:50" for hour in range(7, 21)])

    def test_ends_in_a_second_row_follow_their_starts(self):
        self.assertEqual(
            slots_of("|6:00|7:00|8:00", "|7:00|8:00|9:00"), "18:00-19:00 19:00-20:00 20:00-21:00"
        )

    def test_a_time_in_a_cell_is_in_the_same_half_of_the_day_as_its_column(self):
        catalog = read_lines("|7-7.50|8-8.50|9-9.50", f"MON|{LECTURE} (7:15-8:05)")
        self.assertEqual(times(catalog), ["Mon 07:15-08:05"])

    def test_a_time_may_have_a_short_minute_and_a_mark_before_its_half(self):
        header = "|8:0:AM-8:55:AM|9.00.AM - 9.55.AM|10:0 AM-10:55 AM|11:5:00-12:0:PM"
        self.assertEqual(slots_of(header), "08:00-08:55 09:00-09:55 10:00-10:55 11:05-12:00")

    def test_one_cell_over_two_columns_may_give_the_time_of_each(self):
        for both in ("3:00 PM - 3 :50 PM\n4:00 PM -4:50", "3-3.50 4-4.50", "3 to 3.50 / 4 to 4.50"):
            for rest in ("|<|5-5.50", "||5-5.50", ""):
                with self.subTest(both + rest):
                    catalog = read_lines(f"|2-2.50|{both}{rest}", f"MON||{LECTURE}|{LECTURE}")
                    self.assertEqual(
                        (times(catalog), notes(catalog)), (["Mon 15:00-15:50", "Mon 16:00-16:50"], [])
                    )

    def test_two_times_over_one_column_leave_its_classes_unread(self):
        catalog = read_lines("|1-1.50|2-2.50|3-3.50 4-4.50|5-5.50", f"MON|||{LECTURE}")
        self.assertEqual((times(catalog), notes(catalog)), ([], ["D2 unread"]))


class Continued(unittest.TestCase):
    def test_a_lab_goes_on_into_a_cell_that_repeats_it_or_says_so(self):
        cells = [
            LAB,
            "PA1 (CS971) - CL1/AAA",
            f"{LAB} (contd.)",
            "Lab continued",
            "(contd)",
            "CS971 cont.",
            "-->",
        ]
        for text in cells:
            for has_merges in (True, False):
                with self.subTest(text, has_merges=has_merges):
                    catalog = read(f"MON|{LAB}|{text}", hasMerges=has_merges)
                    self.assertEqual((times(catalog), doubts(catalog)), (["Mon 09:00-10:50"], []))
                    self.assertEqual(notes(catalog), ["B3 guess", "C3 guess"])

    def test_it_may_take_three_columns_or_another_row(self):
        catalog = read(f"MON|{LAB}|{LAB}|continued", f"TUE||{LAB}", f"|{LAB}", hasMerges=False)
        self.assertEqual(times(catalog), ["Mon 09:00-11:50", "Tue 09:00-10:50"])

    def test_a_ditto_may_mean_the_cell_above_so_it_is_a_doubt(self):
        catalog = read(f"MON|{LAB}|-do-")
        self.assertEqual((times(catalog), doubts(catalog)), (["Mon 09:00-10:50"], ["B3"]))

    def test_other_neighbours_stay_apart(self):
        catalog = read(f"MON|{LECTURE}|{LECTURE}", f"TUE|{LAB}|PA2(CS971)-CL1/AAA", f"WED|{LAB}||{LAB}")
        self.assertEqual(
            ([time[4:] for time in times(catalog)]),
            ["09:00-09:50", "10:00-10:50"] * 2 + ["09:00-09:50", "11:00-11:50"],
        )

    def test_words_that_fit_no_class_before_them_are_unread(self):
        catalog = read(f"MON|{LECTURE}|Lab continued", f"TUE|{LAB}||continued", f"WED|{LAB}|MA902 contd")
        self.assertEqual(notes(catalog), ["C3 unread", "D4 unread", "C5 unread"])
