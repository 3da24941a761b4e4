"""Seeded random joints of the kinds that people build, from roomy to too tight."""

import math

import numpy as np

from solid_joints import UP, Joint, Member, Screw, in_plane

WASHER_HEIGHT = 5.4  # of the one washer below
CARBON = {"steel": "carbon"}
# The approval, the screw, and the length of the thread at its point.
SCREWS = [
    ("ETA-11/0425", {"product": "GoFix ZSS", "d": 8, "length": 200, "head": "S", "tip": "SSS2", **CARBON}, 100),
    ("ETA-11/0425", {"product": "GoFix ZSS", "d": 6, "length": 200, "head": "E", "tip": "N", **CARBON}, 70),
    ("ETA-11/0425", {"product": "GoFix XB", "d": 8, "length": 245, "head": "S", "tip": "B"}, 245),
    ("ETA-12/0114", {"product": "SPAX", "d": 8, "length": 180, "head": "countersunk", "tip": "4CUT",
                     "thread": "partial", "cutter": True, **CARBON}, 80),
    ("ETA-12/0114", {"product": "SPAX full thread", "d": 8, "length": 260, "head": "hexagon", "tip": "CUT",
                     "d_s": 5.7, **CARBON}, 235),
    ("ETA-16/0902", {"product": "BeFIX TK", "d": 8, "length": 180}, 80),
    ("ETA-16/0902", {"product": "BeFIX SK", "d": 8, "length": 200, "washer": "standard"}, 80),
    ("ETA-16/0902", {"product": "BeFIX SKV", "d": 8, "length": 260}, 241),
    ("ETA-19/0175", {"product": "PowerFast II", "d": 6, "length": 180, "head": "washer", "thread": "partial"}, 70),
    ("ETA-19/0175", {"product": "PowerFast II", "d": 5, "length": 120, "head": "countersunk", "thread": "partial"}, 70),
    ("ETA-25/0034", {"product": "WBS", "d": 8, "length": 160, "head": "wafer", "thread_length": 100}, 100),
    ("ETA-25/0034", {"product": "WBS VG", "d": 8, "length": 260, "head": "countersunk", "thread_length": 250}, 250),
    ("ETA-16/0902", {"product": "BeFIX SKD", "d": 8, "length": 220, "head_thread_length": 60}, 100),
    ("ETA-11/0425", {"product": "GoFix TS", "d": 8, "length": 225, "head": "S", "head_thread_length": 50,
                     **CARBON}, 100),
]  # fmt: skip
FULL_THREADS = [(approval, screw, thread) for approval, screw, thread in SCREWS if thread >= screw["length"] - 25]

TIMBERS = [{"material": name, "species": "spruce"} for name in ("C16", "C24", "GL24h", "GL28c")]
TIMBERS += [{"material": "C30", "species": "fir"}]
CLT = {"material": "CLT", "species": "spruce", "rho_k": 350}
LVL = {"material": "LVL", "species": "spruce", "rho_k": 480}
PANELS = [
    {"material": "OSB/3", "rho_k": 550, "surface": "face"},
    {"material": "plywood", "rho_k": 450, "surface": "face"},
]
STOCK = {
    "side": ("side", TIMBERS),
    "end": ("end", TIMBERS),
    "steel": ("plate", [{"material": "steel"}]),
    "panel": ("side", PANELS),
    "face": ("side", [CLT | {"surface": "face"}, LVL | {"surface": "face"}]),
    "CLT edge": ("layered_edge", [CLT | {"surface": "edge"}]),
    "LVL edge": ("side", [LVL | {"surface": "edge"}]),
}
# The members from the head to the point.
KINDS = {
    "side to side": ("side", "side"),
    "header to joist": ("side", "end"),
    "butt joint": ("end", "end"),
    "steel plate": ("steel", "side"),
    "sheathing": ("panel", "side"),
    "timber on a face": ("side", "face"),
    "face on timber": ("face", "side"),
    "floor on a wall": ("face", "CLT edge"),
    "wall on a floor": ("CLT edge", "face"),
    "timber on LVL": ("side", "LVL edge"),
    "LVL on timber": ("LVL edge", "side"),
    "double shear": ("side", "side", "side"),
}
# The two usual kinds come more often, since one approval covers little else.
INCLINED_KINDS = [kind for kind in KINDS if kind not in ("sheathing", "double shear")]
INCLINED_KINDS += 3 * ["side to side", "steel plate"]
CROSSED = "crossed pairs"


def random_joint(rng, application):
    inclined = application == "inclined_connection"
    kind = rng.choice(INCLINED_KINDS if inclined else list(KINDS))
    stocks = KINDS[kind]
    approval, product, thread_length = rng.choice(SCREWS)
    d, length = product["d"], product["length"]

    inclination = rng.choice([30, 45, 45, 60] if inclined else [90, 90, 90, 75, 60, 45, 45, 30])
    lean = in_plane(rng.choice([0, 0, 0, 90, rng.uniform(0, 90)]))
    direction = math.cos(math.radians(inclination)) * lean - math.sin(math.radians(inclination)) * UP
    force = lean if inclined else across_screw(direction, lean, rng.choice([0, 0, 90, rng.uniform(0, 90)]))

    crossing = 90 if "end" in stocks else rng.choice([0, 0, 90, rng.uniform(30, 90)])
    alongs = [in_plane(0), in_plane(crossing), in_plane(0)]
    if stocks[0] == "end":
        alongs[0] = alongs[1]
    levels = stack(rng, stocks, reach=length * -direction[2])

    # Rows run along the grain of both members. End grain and the edge of a panel take one line of screws.
    steps = in_plane(0) * d * rng.uniform(11, 30), in_plane(crossing or 90) * d * rng.uniform(6, 22)
    counts = rng.choice([(2, 1), (1, 2), (2, 2), (3, 2), (2, 3)])
    if "end" in stocks or "CLT edge" in stocks:
        counts = rng.choice([(2, 1), (3, 1)])
    top = levels[0][1] * UP - (WASHER_HEIGHT if "washer" in product else 0) * direction
    heads = [top + i * steps[0] + j * steps[1] for i in range(counts[0]) for j in range(counts[1])]
    screws = [Screw(head, direction, length, thread_length, product.get("head_thread_length", 0)) for head in heads]

    names = ["head_side", "middle", "point_side"] if len(stocks) == 3 else ["head_side", "point_side"]
    members = {
        name: member_around(rng, stock, along, level, screws, d)
        for name, stock, along, level in zip(names, stocks, alongs, levels, strict=False)
    }
    stated = {"approval": approval, "application": application, "screw": product}
    stated |= options(rng, approval, inclined) | {"loads": loads(rng, inclined, size=len(screws) * d**2)}
    return Joint(kind, stated, members, screws, force)


def random_crossed_joint(rng):
    """Crossed pairs between two timbers. The screws lean along or across each grain."""
    approval, product, thread_length = rng.choice(FULL_THREADS)
    d, length = product["d"], product["length"]
    lean, side = in_plane(0), in_plane(90)
    inclination = math.radians(rng.choice([30, 45, 45, 60]))
    direction = math.cos(inclination) * lean - math.sin(inclination) * UP
    levels = stack(rng, ("side", "side"), reach=length * -direction[2])

    a_cross = d * rng.uniform(1.2, 7)
    steps = lean * d * rng.uniform(8, 24), side * (a_cross + d * rng.uniform(4, 12))
    counts = rng.choice([(1, 1), (2, 1), (1, 2), (2, 2)])
    heads = [levels[0][1] * UP + i * steps[0] + j * steps[1] for i in range(counts[0]) for j in range(counts[1])]
    screws = [Screw(head, direction, length, thread_length) for head in heads]
    partners = [screw.crossing(a_cross * side) for screw in screws]

    members = {
        name: member_around(rng, "side", rng.choice([lean, side]), level, screws + partners, d)
        for name, level in zip(["head_side", "point_side"], levels, strict=True)
    }
    stated = {"approval": approval, "application": "inclined_connection", "screw": product, "arrangement": "crossed"}
    stated |= options(rng, approval, inclined=True) | {"loads": loads(rng, inclined=True, size=len(screws) * d**2)}
    return Joint(CROSSED, stated, members, screws, lean, partners)


def across_screw(direction, lean, turn):
    level = np.cross(UP, lean)
    return math.sin(math.radians(turn)) * level + math.cos(math.radians(turn)) * np.cross(direction, level)


def stack(rng, stocks, reach):
    """The lower and upper level of each member. Some points come out of the far side."""
    thin = {"steel": rng.choice([3, 6, 10]), "panel": rng.choice([15, 22])}
    share = (0.25, 0.35) if len(stocks) == 3 else (0.3, 0.55)
    above = [thin.get(stock, round(reach * rng.uniform(*share))) for stock in stocks[:-1]]
    point_side = round((reach - sum(above)) * rng.uniform(0.8, 2.0))
    tops = [sum(above[index:]) for index in range(len(above))]
    return [*((top - thickness, top) for top, thickness in zip(tops, above, strict=True)), (-point_side, 0)]


def member_around(rng, stock, along, levels, screws, d):
    """A box around the screws' centres, in which one distance may be short."""
    cut, materials = STOCK[stock]
    margins = [d * rng.uniform(*limits) for limits in [(20, 40), (15, 30), (11, 16), (7, 12)]]
    if rng.random() < 0.25:
        margins[rng.randrange(4)] *= rng.uniform(0.3, 0.7)
    if cut in ("end", "layered_edge"):  # the inputs cannot say which way a screw leans here, so it gets room
        enters, leaves = screws[0].between(UP, levels)
        run = (leaves - enters) * np.linalg.norm(screws[0].direction[:2])
        margins = [max(margin, run / 2 + d) for margin in margins]
    centres = np.array([screw.centre(levels, of_thread=False) for screw in screws])
    lengthwise, crosswise = centres @ along, centres @ np.cross(UP, along)
    ends = (lengthwise.min() - margins[0], lengthwise.max() + margins[1])
    edges = (crosswise.min() - margins[2], crosswise.max() + margins[3])
    return Member(rng.choice(materials), cut, along, levels, ends, edges)


def options(rng, approval, inclined):
    switches = ["tight_holes", "rope_effect", "fixes_rafter"]
    if approval in ("ETA-11/0425", "ETA-25/0034"):
        switches.append("thread_holds_both_sides")
    if inclined:
        switches.append("friction")
    return {name: rng.random() < 0.5 for name in switches} | {
        "predrilled": rng.random() < 0.3,
        "service_class": rng.choice([1, 2]),
        "load_duration": rng.choice(["permanent", "medium", "short"]),
        "embedment_rule": rng.choice(["lower", "nail", "bolt"]),
    }


def loads(rng, inclined, size):
    def force():
        return round(size * rng.choice([4, 8, 16, 40]))

    if inclined:
        return {"F_s_Ed": force()}
    across, along = rng.choice([(1, 0), (1, 0), (1, 1), (0, 1), (0, 1), (1, -1)])
    return {"F_v_Ed": across * force(), "F_ax_Ed": along * force()}
