"""Times one screw's lateral capacity in ourocode 2.1. It runs in that library's own environment.

For each line on standard input it prints the seconds that one calculation takes, so that the two sides can take turns.
"""

from __future__ import annotations

import contextlib
import sys
import time
import warnings
from importlib.metadata import version

from ourocode.eurocode.ec5.assemblage import Tirefond_inf_7  # type: ignore[import-not-found]
from ourocode.eurocode.ec5.element_droit import Barre  # type: ignore[import-not-found]

REPEATS = 20


def lateral_capacity(thickness: float) -> float:
    """The members and screw of examples/connection.yaml: both members are set up anew, as in a check."""
    head = Barre(b=thickness, h=180, section="Rectangulaire", classe="C24", cs=1)
    point = Barre(b=140, h=280, section="Rectangulaire", classe="GL24h", cs=1)
    screw = Tirefond_inf_7(
        d=8, d1=5.2, ds=5.8, dh=22, l=180, n=2, rho_a=350, fhead=9.4, ftensk=21000, MyRk=20000, alpha1=0, alpha2=90,
        percage=False, beam_1=head, beam_2=point, nfile=3, nCis=1,
    )  # fmt: skip
    screw.nef(100, 100)
    return float(screw.FvRk(effet_corde=False)[1].value)


def main() -> None:
    warnings.simplefilter("ignore")
    answers = sys.stdout
    with contextlib.redirect_stdout(sys.stderr):
        assert lateral_capacity(80) > 0
        print(version("ourocode"), file=answers, flush=True)
        for _ in sys.stdin:
            start = time.perf_counter()
            for step in range(REPEATS):
                lateral_capacity(70 + step)
            print((time.perf_counter() - start) / REPEATS, file=answers, flush=True)


if __name__ == "__main__":
    main()
