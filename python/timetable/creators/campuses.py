"""How each campus and programme differs. The rules themselves are shared."""

from typing import NamedTuple


class Creator(NamedTuple):
    # A lab marked for the other campus, as in PMinor-128, is left out if the subject has another lab.
    other_campus: str | None = None
    # A16A3 is the third part of A16, and a student is in one part.
    splits_batches: bool = False
    # The sheet serves several streams, so a class that names nobody is not everyone's: students pick it.
    mixes_streams: bool = False
    # Batch letters that are departments, with their subjects' letters: D4B12 is for B batches.
    departments: tuple[tuple[str, tuple[str, ...]], ...] = ()


# BCA, B.Sc., Diploma and any new programme need nothing but the defaults.
_BY_CAMPUS = {
    "62": Creator(
        other_campus="MINOR-128",
        splits_batches=True,
        departments=(("A", ("EC",)), ("B", ("CS", "CI")), ("C", ("BT",))),
    ),
    "128": Creator(other_campus="MINOR-62"),
    "MTECH": Creator(mixes_streams=True),
}


def creator_for(campus: str | None) -> Creator:
    """The creator of a campus or programme, however its name is punctuated."""
    return _BY_CAMPUS.get("".join(filter(str.isalnum, campus or "")).upper(), Creator())
