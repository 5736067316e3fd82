import unittest
from pathlib import Path

from timetable.shapes import shapes_json


class Shapes(unittest.TestCase):
    def test_typescript_has_the_engines_patterns(self):
        self.assertEqual(Path("/model/shapes.json").read_text(), shapes_json(), "Run `npm run shapes`.")
