"""A rules engine for European Technical Assessments. The names exported here are the whole public interface."""

from etarules.errors import InputError
from etarules.result import Result, check
from etarules.studies.select import select
from etarules.studies.solve import solve
from etarules.tables.frames import check_table

__all__ = ["InputError", "Result", "check", "check_table", "select", "solve"]
