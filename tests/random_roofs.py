"""Seeded roofs and jointed beams that exist, with every input stated and worked out apart from the rules."""

from math import cos, radians, sin

SIHGA, SPAX, BEFIX, FISCHER, UNIFIX = "ETA-11/0425", "ETA-12/0114", "ETA-16/0902", "ETA-19/0175", "ETA-25/0034"
SPAX_FULL = {"product": "SPAX other", "d": 8, "length": 300, "steel": "carbon", "head": "countersunk", "tip": "CUT",
             "thread": "full", "thread_length": 290, "d_1": 5, "d_s": 5.7, "d_h": 15}  # fmt: skip
POWERFAST = {"product": "PowerFast II", "d": 6, "head": "countersunk", "thread": "partial"}
FULL_THREADS = [
    (SIHGA, {"product": "GoFix X+", "d": 8, "length": 330, "head": "Z"}),
    (SPAX, SPAX_FULL),
    (UNIFIX, {"product": "WBS VG", "d": 8, "length": 280, "head": "countersunk", "thread_length": 270}),
]
GOFIX = {"product": "GoFix TSS", "d": 8, "length": 260, "steel": "carbon", "head": "T", "tip": "SSS2"}
SCREWS = {
    "insulation_parallel": [
        *FULL_THREADS,
        (SIHGA, GOFIX),
        (BEFIX, {"product": "BeFIX TK", "d": 8, "length": 300}),
        (BEFIX, {"product": "BeFIX SK", "d": 8, "length": 300, "washer": "standard"}),
        (FISCHER, POWERFAST | {"length": 280}),
        (UNIFIX, {"product": "WBS", "d": 8, "length": 300, "head": "wafer", "thread_length": 100}),
    ],
    "insulation_alternating": [(approval, screw | {"head_height": 5} if approval == UNIFIX else screw)
                               for approval, screw in FULL_THREADS],
    "insulation_perpendicular": [FULL_THREADS[0], (SIHGA, GOFIX), (FISCHER, POWERFAST | {"length": 200})],
    "jointed_beam": [*FULL_THREADS, (FISCHER, POWERFAST | {"length": 200})],
}  # fmt: skip

C24 = {"material": "C24", "species": "spruce"}
GLULAM = {"material": "GL24h", "species": "spruce"}
STRENGTHS = {"E_0_mean": 12000, "f_m_k": 36, "f_v_k": 2.3}
LVL = {"material": "LVL", "species": "spruce", "rho_k": 480, "rho_mean": 510}
PLYWOOD = {"material": "plywood", "rho_k": 450, "surface": "face", **STRENGTHS}


def situation(rng, application):
    approval, screw = rng.choice(SCREWS[application])
    return {
        "approval": approval,
        "application": application,
        "service_class": rng.choice([1, 2]),
        "load_duration": rng.choice(["medium", "short"]),
        "predrilled": rng.random() < 0.15,
        "screw": screw,
    }


def row_in(rng, member, application):
    """The distances of the one row of screws, which may stand off the centre line."""
    edge = member["width"] / 2 - rng.choice([0, 0, 0, 0, 20])
    end = rng.choice([60, 200, 200, 200, 200, 200])
    if member["material"] == "plywood":
        return member
    if application == "insulation_perpendicular":
        return member | {"a3_t": end, "a3_c": 200, "a4_c": edge}
    return member | {"a1_CG": end, "a2_CG": edge}


def random_roof(rng, application):
    roof = situation(rng, application)
    length, spacing = roof["screw"]["length"], rng.choice([500, 700])
    angle = 90 if application == "insulation_perpendicular" else rng.choice([50, 60, 70])
    batten = C24 | {"width": rng.choice([80, 100]), "thickness": rng.choice([40, 50])}
    if application != "insulation_alternating" and rng.random() < 0.2:
        batten = PLYWOOD | {"width": 120, "thickness": 40}
    if roof["approval"] == SPAX:
        batten |= {"b_batten_min": 50, "t_batten_min": 30}
    rafter = rng.choice([C24, C24, GLULAM, LVL | {"surface": "edge"}]) | {"width": 100, "thickness": 200}
    in_rafter, boarding = rng.choice([60, 80]), rng.choice([0, 20])
    insulation = {"thickness": int((length - in_rafter) * sin(radians(angle))) - batten["thickness"] - boarding}
    roof |= {
        "pitch": rng.choice([10, 30, 45, 90]),
        "rafter_spacing": rng.choice([600, 800]),
        "screw_spacing": spacing,
        "boarding_thickness": boarding,
        "batten": row_in(rng, batten, application),
        "rafter": row_in(rng, rafter, application),
        "insulation": insulation,
        "loads": {
            name: f"{rng.uniform(0.2, 0.8):.2f} kN/m^2" for name in ("g_k", "s_k", "w_pressure_k", "w_suction_k")
        },
    }
    if application == "insulation_alternating":
        run_to_thread = (length - in_rafter / 2) * cos(radians(angle))
        roof["rafter"]["a1"] = int(min(800 - 2 * run_to_thread, 150 + 2 * run_to_thread)) - 2
        screws = {"tension": {"inclination": angle}, "compression": {"inclination": angle}}
        return roof | screws | {"screw_spacing": 950, "pair_distance": 150}
    insulation |= {"sigma_10": rng.choice([0.06, 0.15]), "E": 3}
    roof["tile_batten_spacing"] = 340
    if application == "insulation_perpendicular":
        return roof | {"rope_effect": rng.random() < 0.6}
    return roof | {"inclination": angle, "suction_screw_spacing": rng.choice([spacing, spacing, "none"])}


def random_beam(rng):
    beam = situation(rng, "jointed_beam")
    angle, span, load = rng.choice([90, 90, 45, 60]), rng.choice([3000, 5000]), rng.uniform(1, 6)
    flat_lvl = LVL | STRENGTHS | {"f_c_0_k": 35, "f_t_0_k": 35, "surface": "face"}
    plank = rng.choice([C24, C24, C24, flat_lvl]) | {
        "width": rng.choice([140, 200]),
        "thickness": rng.choice([80, 100]),
    }
    web = rng.choice([C24, GLULAM, flat_lvl, flat_lvl | {"surface": "edge"}]) | {"width": 160, "thickness": 300}
    return beam | {
        "span": span,
        "support": rng.choice(["simple", "simple", "continuous"]),
        "inclination": angle,
        "spacing": rng.choice([130, 200]),
        "rows": rng.choice([1, 2]),
        "a2": rng.choice([20, 45, 45]),
        "a_cross": "none" if angle == 90 else rng.choice(["none", 12, 20]),
        "a3_t": rng.choice([60, 180, 180, 180]),
        "rope_effect": rng.random() < 0.7,
        "embedment_rule": rng.choice(["lower", "nail", "bolt"]),
        "head_side": plank,
        "point_side": web,
        "third": {"width": rng.choice(["none", "none", 100, 160])},
        "loads": {"M_Ed": load * span**2 / 8, "V_Ed": load * span / 2},
    }


def random_design(rng, application):
    return random_beam(rng) if application == "jointed_beam" else random_roof(rng, application)
