import json
import random
import unittest

from sheets import HEADER, read_cell, read_lines, sheet_of, shown, times
from timetable.model import DAYS
from timetable.reader import describe_other, read_sheets

SEED = 1
NOTATIONS = {
    "commas": lambda kind, batches, code, room, staff: (
        f"{kind}{','.join(batches)}({code})-{room}/{','.join(staff)}"
    ),
    "run together": lambda kind, batches, code, room, staff: (
        f"{kind}{''.join(batches)} ({code}) - {room}/{'/'.join(staff)}"
    ),
    "range": lambda kind, batches, code, room, staff: (
        f"{kind}{'-'.join(dict.fromkeys([batches[0], batches[-1]]))}({code})/{room}/ {', '.join(staff)}"
    ),
    "swapped": lambda kind, batches, code, room, staff: (
        f"{kind}{', '.join(batches)}({code})-{','.join(staff)}/{room}"
    ),
    "unclosed": lambda kind, batches, code, room, staff: (
        f"{kind}{','.join(batches)}({code}\u2013{room}/{','.join(staff)}"
    ),
}
PIECES = [
    *"LTPABF()/\\-,.&: \n0139",
    *[
        "CS901",
        "30B12CS901",
        "D4B12",
        "A1-A4",
        "BCA",
        "Minor",
        "ALL",
        "LUNCH",
        "DE-1",
        "G1/AAA",
        "LA1(",
        "(FROM 1:30 PM)",
    ],
    *[
        "(22:55-23:59)",
        " w.e.f. 12/01/2031",
        " CANCELLED",
        "contd",
        "7-7.50",
        "MON",
        "9-9.50",
        "Dr. X",
        "\u0939\u093f",
        "\u0663",
        "\xb2",
        "\xdf",
        "\u0131",
        "\U0001f600",
        "\0",
        "\u200b",
    ],
]


def random_class(rng):
    letter, first = rng.choice(["A", "B", "F", "H", "BCA"]), rng.randint(1, 20)
    batches = [f"{letter}{number}" for number in range(first, first + rng.randint(1, 4))]
    code = (
        rng.choice(["", "B11", "30B11", "30B1N"])
        + rng.choice(["CS", "MA", "HS"])
        + str(rng.randint(10, 99))
        + rng.choice("123")
    )
    room = rng.choice(["G9", "FF10", "CL09,10", "256C", "CR501", "3028"])
    return rng.choice("LTP"), batches, code, room, rng.sample(["AAA", "BB", "NF1", "PLA"], rng.randint(1, 3))


def random_text(rng):
    return "".join(rng.choices(PIECES, k=rng.randint(1, 14)))


class Properties(unittest.TestCase):
    def test_a_week_reads_back_the_same_in_each_notation(self):
        rng = random.Random(SEED)
        for name, write in NOTATIONS.items():
            lines, classes, hours = [HEADER], [], []
            for day in DAYS[:6]:
                for label in (day, "^", "^", "^"):
                    line = [label]
                    for hour in (9, 11, 13):
                        kind, batches, code, room, staff = item = random_class(rng)
                        line += [write(*item), "<" if kind == "P" else ""]
                        classes.append(f"{kind} {','.join(batches)} {code} {room} {','.join(staff)}")
                        hours.append(f"{day[:3]} {hour:02}:00-{hour + (kind == 'P'):02}:50")
                    lines.append("|".join(line))
            with self.subTest(name):
                catalog = read_lines(*lines)
                self.assertEqual(list(map(shown, catalog["classes"])), classes)
                self.assertEqual(times(catalog), hours)

    def test_any_text_gives_classes_or_a_note(self):
        rng = random.Random(SEED)
        for _ in range(600):
            text = rng.choice(["x", "LA1(CS901)", "LD4B12-"]) + random_text(rng)
            text = rng.choice([text, random_text(rng) + text])
            with self.subTest(text):
                classes, notes = read_cell(text)
                self.assertLessEqual(len(notes), 1)
                self.assertEqual(bool(classes), all(note["kind"] == "guess" for note in notes))
                self.assertTrue(all(item["start"] < item["end"] for item in classes))

    def test_any_sheet_gives_whole_catalogs_or_a_message(self):
        rng = random.Random(SEED)
        for _ in range(150):
            cells = ["", "", "MON", "TUE", "CS901", "Knots", "LA1(CS901)-G1/AAA"]
            rows = ["|".join(rng.choice([*cells, random_text(rng)]) for _ in range(5)) for _ in range(8)]
            sheets = [sheet_of(*(rng.choice([line, line, line, HEADER]) for line in rows))]
            catalogs = json.loads(json.dumps(read_sheets(sheets, [], {})))
            self.assertTrue(catalogs or describe_other(sheets))
            for catalog in catalogs:
                accounted = {each["source"] for each in catalog["classes"] + catalog["notes"]}
                self.assertLessEqual({cell["id"] for cell in catalog["cells"]}, accounted)
                subjects = [subject["id"] for subject in catalog["subjects"]]
                self.assertCountEqual(subjects, {item["subjectId"] for item in catalog["classes"]})
