"""Reads JIIT's timetable sheets and plans each batch's week."""
