"""A rules engine for European Technical Assessments. The names exported here are the whole public interface."""

from etarules.errors import InputError
from etarules.result import Result, check

__all__ = ["InputError", "Result", "check"]
