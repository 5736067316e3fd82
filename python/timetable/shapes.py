"""The patterns that TypeScript shares. `npm run shapes` writes them to lib/model/shapes.json."""

import json
import re

from timetable.reader import codes
from timetable.reader.sheet.damage import BROKEN_END, BROKEN_START, NO_NAME_YET

_COMMENT_OR_SPACE = re.compile(r"(\[ \])|#.*|\s")


def _for_javascript(pattern: str) -> str:
    """JavaScript has no verbose patterns, so their comments and spaces go. `[ ]` is a real space."""
    return _COMMENT_OR_SPACE.sub(r"\1", pattern).replace("(?x:", "(?:")


def shapes_json() -> str:
    patterns = {
        "full": codes.FULL,
        "short": codes.SHORT,
        "tail": codes.TAIL,
        "slot": codes.SLOT,
        "anyProgramme": codes.ANY_PROGRAMME,
        "placeholder": codes.PLACEHOLDER,
        "electiveKind": codes.ELECTIVE_KIND,
        "labKind": codes.LAB_KIND,
        "damagedName": f"{BROKEN_START}|{BROKEN_END}|{NO_NAME_YET}",
    }
    shapes = {name: _for_javascript(pattern) for name, pattern in patterns.items()}
    return json.dumps({**shapes, "sameDepartment": codes.SAME_DEPARTMENT}, indent=2) + "\n"
