"""From a catalog and a batch to that batch's plan."""

from timetable.creators.offers import create_plan
from timetable.creators.plan import Plan

__all__ = ["Plan", "create_plan"]
