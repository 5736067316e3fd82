"""What the browser's worker and the command line call: JSON in, JSON out.

Each answer is `{"value": ...}`, or `{"refusal": message}` where the input is at fault.
"""

import json

from timetable.creators import count_hours, create_plans
from timetable.reader import describe_other, is_other_document, read_sheets


def read(request: str) -> str:
    """Answer `{sheets, corrections, overrides}` with a catalog for each timetable."""
    given = json.loads(request)
    sheets = given["sheets"]
    if catalogs := read_sheets(sheets, given["corrections"], given["overrides"]):
        for catalog in catalogs:
            count_hours(catalog)
        return json.dumps({"value": catalogs})
    return json.dumps({"refusal": describe_other(sheets), "isOtherDocument": is_other_document(sheets)})


def plan(request: str) -> str:
    """Answer `{catalog, batches}` with a plan for each batch."""
    given = json.loads(request)
    return json.dumps({"value": create_plans(given["catalog"], given["batches"])})
