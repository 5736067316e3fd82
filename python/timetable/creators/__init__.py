"""From a catalog and a batch to that batch's plan."""

from timetable.creators.core_weeks import count_hours
from timetable.creators.offers import create_plans
from timetable.creators.plan import Plan

__all__ = ["Plan", "count_hours", "create_plans"]
