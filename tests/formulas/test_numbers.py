import pytest

from etarules.formulas.numbers import format_number, read_quantity
from etarules.formulas.units import UNITS


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("4,5 kN", "N", 4500),
        ("8.9kN", "N", 8900),
        ("6 cm", "mm", 60),
        ("010", "mm", 10),
        ("20 Nm", "Nmm", 20_000),
        ("1.5 kNm", "Nmm", 1_500_000),
        ("0,75 kN/m²", "N/mm^2", 0.00075),
        ("12 N/mm2", "N/mm^2", 12),
        ("45°", "deg", 45),
        ("\u22123 KN", "N", -3000),
        ("1\u00a0250,5", "N", 1250.5),
        ("1.250,5", "N", 1250.5),
        ("1,250,000", "N", 1_250_000),
        ("0,125 m", "mm", 125),
        ("1e3", "N", 1000),
    ],
)
def test_numbers_as_people_write_them(text, unit, value):
    assert read_quantity(text, UNITS[unit]) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,250", "ambiguous"),
        ("1.250", "ambiguous"),
        ("5 mm", "does not fit"),
        ("5 mN", "unknown unit"),
        ("5 kg", "unknown unit"),
        ("nan", "not a finite number"),
        (".inf", "not a finite number"),
        ("1e400", "not a finite number"),
        ("1 2", "not a number"),
        ("1.2.3", "not a number"),
    ],
)
def test_what_is_no_force_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        read_quantity(text, UNITS["N"])


def test_whole_digits_are_never_rounded_away():
    assert [format_number(x, 3) for x in (20057.3, 3.2115, 0.00075, 100.0, 0.0)] == [
        "20057",
        "3.21",
        "0.00075",
        "100",
        "0",
    ]
