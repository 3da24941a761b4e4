"""Reinforced beams at random. Most are sound; the others have screws in the wrong place, or too short."""

import math
from dataclasses import dataclass

import numpy as np

from solid_beams import Bearing, Hanger, Hole, Notch, ShearedBeam
from solid_joints import Screw

D = 8


@dataclass(frozen=True)
class Product:
    approval: str
    keys: dict
    lengths: list[int]
    plain: float  # A length without thread that a real screw of this kind may have, its head included.


UNIFIX = Product("ETA-25/0034", {"product": "WBS VG", "head": "countersunk"}, list(range(100, 601, 20)), 10)
SPAX = Product(
    "ETA-12/0114",
    {"product": "SPAX full thread", "steel": "carbon", "head": "hexagon", "tip": "CUT"},
    list(range(100, 601, 20)),
    15,
)
SIHGA = Product("ETA-11/0425", {"product": "GoFix S+"}, [125, 195, 245, 295, 330, 375, 400, 430, 480], 7)
BEFIX = Product("ETA-16/0902", {"product": "BeFIX SKV"}, [160, 200, 240, 300], 15)


def usually(rng, sound, others):
    return rng.choice(others if rng.random() < 0.2 else sound)


def grid(rng, product, depth, first, *, per_row, a1, wanted_length, lean=0, from_below=True):
    """The sizes of a beam with parallel screws in rows. The first heads lie at x = `first`."""
    rows, a2 = rng.choice([1, 2, 2, 3]), usually(rng, [40, 50], [15, 24])
    side = usually(rng, [40, 45, 60], [3, 20])
    width = (rows - 1) * a2 + side + usually(rng, [side], [40, 150])
    length = min(product.lengths, key=lambda listed: abs(listed - wanted_length))
    direction = np.array([math.sin(math.radians(lean)), 0, math.cos(math.radians(lean)) * (1 if from_below else -1)])
    level = 0 if from_below else depth
    heads = [np.array([first + i * a1, side + j * a2, level], float) for i in range(per_row) for j in range(rows)]
    screws = [Screw(head, direction, length, length - product.plain) for head in heads]
    return {"width": width, "depth": depth, "screws": screws, "d": D}


def bearing(rng, product):
    depth, start = rng.choice([240, 400, 600]), rng.choice([0, 25, 25, 900, 3000])
    per_row, a1 = rng.choice([1, 2, 3]), usually(rng, [60, 80], [30, 150])
    length = (per_row - 1) * a1 + rng.choice([130, 180])
    # The design can place the screws on the plate only if it names an end.
    first = start + (60 if start == 3000 else usually(rng, [85, 100], [-20, 2, 170, 400]))
    sizes = grid(rng, product, depth, max(first, 2), per_row=per_row, a1=a1, wanted_length=rng.choice([160, 300]))
    beam = Bearing(
        **sizes,
        slope=rng.choice([0, 0, 0, 10, 30]),
        plate_x=(start, start + length),
        plate_width=usually(rng, [sizes["width"], sizes["width"] + 40], [40, 80]),
        next_load=start + length + usually(rng, [5000], [40, 500]),
    )
    support = rng.choice(["discrete", "continuous"])
    return beam, {"member.support": support, "loads.F_90_Ed": beam.width * rng.choice([250, 400, 700])}


def sheared_beam(rng, product):
    depth, lean = rng.choice([280, 360, 400]), usually(rng, [45], [45, 30])
    sizes = grid(
        rng,
        product,
        depth,
        first=usually(rng, [30, 200, 3000], [-40, -10, 2]),
        per_row=usually(rng, [4, 6], [2, 3]),
        a1=usually(rng, [100, 150], [50, 500]),
        wanted_length=depth * usually(rng, [1.38], [0.8, 1.5]),
        lean=lean,
        from_below=False,
    )
    beam = ShearedBeam(**sizes, slope=0)
    return beam, {"loads.V_Ed": beam.width * depth * rng.choice([0.8, -0.9, 1.0, 1.2])}


def across_a_crack(rng, product, depth, first, per_row, a1):
    wanted_length = depth * usually(rng, [0.9, 0.98], [0.3, 0.5, 1.2])
    direction = {"lean": usually(rng, [0], [0, 0, 10]), "from_below": rng.random() < 0.5}
    return grid(rng, product, depth, first, per_row=per_row, a1=a1, wanted_length=wanted_length, **direction)


def hanger(rng, product):
    depth, origin = rng.choice([280, 400, 480]), rng.choice([1000, 4000])
    per_row, a1 = rng.choice([1, 2, 2, 3, 4]), usually(rng, [100, 200], [30, 600, 1100])
    origin += (per_row - 1) * a1 / 2
    sizes = across_a_crack(rng, product, depth, origin - (per_row - 1) * a1 / 2, per_row, a1)
    beam = Hanger(**sizes, slope=0, origin=origin, highest_fastener=depth * rng.choice([0.3, 0.45, 0.7]))
    return beam, {"loads.F_90_Ed": rng.choice([6000, 12000, 30000])}


def beside(rng, product, depth, origin):
    first = origin + usually(rng, [80, 100], [2, 30, 700])
    return across_a_crack(rng, product, depth, first, rng.choice([1, 1, 2]), 70)


def notch(rng, product):
    depth = rng.choice([280, 400, 480])
    beam = Notch(**beside(rng, product, depth, 200), slope=0, origin=200, height=depth * rng.choice([0.2, 0.3, 0.45]))
    return beam, {"loads.V_Ed": rng.choice([8000, -15000, 40000])}


def hole(rng, product):
    depth, shape = rng.choice([360, 480]), rng.choice(["round", "rectangular"])
    height = rng.choice([60, 100, 140])
    beam = Hole(
        **beside(rng, product, depth, 1500),
        slope=0,
        origin=1500,
        shape=shape,
        level=depth * rng.choice([0.4, 0.5, 0.62]),
        height=height,
        length=height if shape == "round" else rng.choice([100, 250]),
        corners=rng.choice(["both", "both", "upper", "lower"]),
    )
    return beam, {"loads.V_Ed": rng.choice([8000, -15000, 40000]), "loads.M_Ed": rng.choice([0, 1e7, -2e7])}


KINDS = {
    bearing: [UNIFIX, SPAX, SIHGA, BEFIX],
    sheared_beam: [UNIFIX, SPAX],
    hanger: [UNIFIX, SPAX, SIHGA],
    notch: [UNIFIX, SPAX, SIHGA],
    hole: [UNIFIX, SPAX, SIHGA],
}
LVL = {"material": "LVL", "rho_k": 480, "f_v_k": 4.2, "f_m_k": 44}


def random_beam(rng, kind):
    """A beam, and its true design with every input stated."""
    product = rng.choice(KINDS[kind])
    beam, others = kind(rng, product)
    screw = product.keys | {"d": D, "length": beam.screws[0].length}
    if product is UNIFIX:
        screw["thread_length"] = beam.screws[0].thread_length
        screw |= usually(rng, [{}], [{}, {"washer": "WSH1", "h_washer": 5}])
    timber = usually(
        rng,
        [{"material": "GL24h", "species": "spruce"}, {"material": "C24", "species": "pine"}],
        [
            {"material": "C24", "species": "douglas_fir"},
            *(LVL | {"species": "spruce", "surface": s} for s in ("edge", "face")),
        ],
    )
    design = {"approval": product.approval, "service_class": 1, "load_duration": "medium"}
    design |= {"predrilled": rng.random() < 0.3}
    design |= {f"screw.{key}": value for key, value in screw.items()}
    design |= {f"member.{key}": value for key, value in timber.items()}
    return beam, design | beam.design() | others
