"""The checks of `connection` under ETA-16/0902, model-written straight in numpy as the yardstick for speed.

It covers what `joints.varied_rows` holds: single shear, softwood, glulam or steel on the head side, no washers, no
pre-drilling. It gives the verdict, the utilisation, the governing check and the capacities. Unlike the engine it does
not validate its input, has no missing values to follow, and words no reasons. It is not meant for design.
"""

from __future__ import annotations

from typing import Any, TypeAlias

import numpy as np
import pandas as pd

Array: TypeAlias = Any
GAMMA_M, GAMMA_M2 = 1.3, 1.25
RHO_K: dict[str, float] = {"C18": 320, "C24": 350, "C30": 380, "C40": 400, "GL24h": 385, "GL28h": 425, "GL32h": 440}
RHO_K |= {"GL24c": 365, "GL30c": 390, "steel": np.nan}
K_MOD = {"permanent": 0.6, "long": 0.7, "medium": 0.8, "short": 0.9, "instantaneous": 1.1}
# By diameter: 6, 8, 10 and 12 mm.
M_Y = np.array([10e3, 20e3, 30e3, 42e3])
F_TENS = np.array([12e3, 21e3, 27e3, 36e3])
D_CORE = np.array([4.0, 5.2, 6.2, 7.0])
D_SHANK = np.array([4.25, 5.8, 7.0, 8.0])
NECK = np.array([12, 19, 20, 20.5])
T_MIN = np.array([30.0, 30.0, 40.0, 100.0])
D_HEAD = np.array([[12.0, 15.0, 18.5, 21.5], [15.0, 22.0, 25.0, 29.0], [8.0, 11.0, 13.0, 15.0]])
HEADS, THREADS = {"SK": 0, "TK": 1, "ZK": 2}, {"": 0, "D": 1, "V": 2}


def thread_lengths() -> Array:
    """By thread, diameter and length in mm; NaN where the screw is not listed."""
    table = np.full((3, 4, 1001), np.nan)
    x = np.nan
    listed = [
        (0, range(80, 121, 10), [52, 52, 52, x]),
        (0, range(130, 201, 10), [75, 80, 80, 80]),
        (0, range(220, 301, 20), [75, 100, 100, 100]),
        (0, range(320, 401, 20), [x, 100, 100, 100]),
        (0, range(420, 601, 20), [x, 100, 100, 120]),
        (1, range(165, 201), [75, 80, 80, x]),
        (1, range(201, 301), [75, 100, 100, x]),
        (1, range(301, 501), [x, 100, 100, x]),
    ]
    for thread, lengths, values in listed:
        table[thread, :, lengths] = values
    for size, (plain, longest) in enumerate(zip(NECK, (300, 500, 600, 1000), strict=True)):
        table[2, size, 100 : longest + 1] = np.arange(100, longest + 1) - plain
    return table


THREAD_LENGTH = thread_lengths()


def coded(column: pd.Series, *functions: Any) -> list[Array]:
    codes, words = pd.factorize(column)
    return [np.array([function(word) for word in words])[codes] for function in functions]


def at_least(a: Any, b: Any) -> Array:
    return a >= b * (1 - 1e-9)


class Member:
    """One side's inputs, and what depends on that side alone."""

    def __init__(self, frame: pd.DataFrame, side: str, d: Array, size: Array) -> None:
        self.side, self.d, self.size = side, d, size
        self.frame, get = frame, self.get
        (self.rho,) = coded(frame[f"{side}.material"], lambda word: float(RHO_K[word]))
        (self.douglas,) = coded(frame[f"{side}.species"], lambda word: word == "douglas_fir")
        self.timber = ~np.isnan(self.rho)
        self.t, self.alpha, self.epsilon, self.per_row = map(get, ("thickness", "axis_angle", "load_angle", "per_row"))
        self.sin_a = np.sin(np.radians(self.alpha))
        self.inclination = frame["inclination"].to_numpy(float)
        self.sin_e, self.cos_e = np.sin(np.radians(self.epsilon)), np.cos(np.radians(self.epsilon))
        self.l_ef_min = 4 * d / self.sin_a
        self.density_factor = (self.rho / 350) ** 0.8
        nail = 0.082 * self.rho * d**-0.3
        bolt = 0.082 * (1 - 0.01 * d) * self.rho / ((1.35 + 0.015 * d) * self.sin_e**2 + self.cos_e**2)
        self.f_h = np.where(d <= 6, nail, np.minimum(nail, bolt))

    def get(self, name: str) -> Array:
        return self.frame[f"{self.side}.{name}"].to_numpy(float)

    def thread(self, l_ef: Array) -> tuple[Array, Array, Array]:
        """Withdrawal, pushing-in and buckling."""
        d, core = self.d, D_CORE[self.size]
        plain = np.where(d <= 8, 11.0, 10.0) * d * l_ef
        withdrawal = plain * self.density_factor / (1.2 - 0.2 * self.sin_a**2)
        n_pl = np.pi * core**2 / 4 * np.where(d <= 10, 1000.0, 900.0)
        c_h = (0.19 + 0.012 * d) * self.rho * (90 + self.alpha) / 180
        slenderness = np.sqrt(n_pl / np.sqrt(c_h * 210000 * np.pi * (core**2) ** 2 / 64))
        k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
        kappa = np.where(slenderness <= 0.2, 1.0, 1 / (k + np.sqrt(k**2 - slenderness**2)))
        return withdrawal, np.minimum(withdrawal, plain), kappa * n_pl

    def row_factor(self) -> Array:
        """The effective share of a row's screws."""
        d, m, a1 = self.d, self.per_row, self.get("a1")
        nail = m ** np.interp(a1 / d, [7 - 1e-8, 7, 10, 14], [0.7, 0.7, 0.85, 1.0], left=0.0)
        n_ef = np.where(d <= 6, nail, np.minimum(nail, m**0.9 * (a1 / (13 * d)) ** 0.25))
        share = np.minimum(n_ef / (m * self.cos_e), (n_ef + (m - n_ef) * self.epsilon / 90) / m)
        return np.where(self.timber & (m > 1) & (self.epsilon != 90), share, 1.0)

    def leaning(self) -> tuple[Array, Array]:
        """The spacings between the axes as shares of those on the surface, along and across the grain."""
        sin_i = np.sin(np.radians(self.inclination))
        leans_across = (self.alpha > self.inclination) & (self.alpha + self.inclination != 90)
        return np.maximum(self.sin_a, sin_i), np.where(leans_across, np.sqrt(1 - self.sin_a**2 + sin_i**2), 1.0)

    def crossed_by_rows(self, other: Member, axial_only: Array) -> Array:
        """Where the grains cross, a row of the other member makes several rows in this one."""
        perpendicular = self.timber & other.timber & (self.alpha == 90) & (other.alpha == 90)
        oblique = (self.epsilon > 0) & (self.epsilon < 90)
        crossing = (self.epsilon != other.epsilon) | (oblique & (self.per_row != other.per_row))
        return perpendicular & ~axial_only & crossing & (other.per_row > 1)

    def detailing(
        self, other: Member, n: Array, penetration: Array, axial_only: Array, unloaded: Array, k_sheet: Any
    ) -> dict[str, Array]:
        """The rows that break each rule."""
        d = self.d
        a1, a2, a3_t, a3_c, a4_t, a4_c = map(self.get, ("a1", "a2", "a3_t", "a3_c", "a4_t", "a4_c"))
        k_lean_1, k_lean_2 = self.leaning()
        a1, a2 = k_lean_1 * a1, k_lean_2 * a2
        in_row, dense = self.per_row > 1, self.rho > 420
        rows = (n > self.per_row) | self.crossed_by_rows(other, axial_only)
        cos_e, k_grain = np.where(axial_only & ~unloaded, 1.0, self.cos_e), np.where(self.douglas, 1.5, 1.0)
        base, along = np.where(dense, 7.0, 5.0), k_grain * d
        least_end = np.where((d >= 8) & (self.t < 5 * d), 15 * along, 0.0)
        end, edge = np.minimum(a3_t, a3_c), np.minimum(a4_t, a4_c)
        a1_min = k_sheet * (base + np.where(dense, 8.0, 7.0) * cos_e) * along
        a2_min = k_sheet * base * d
        a3_c_table = np.where(dense, 15.0, 10.0)
        a3_c_min = np.maximum(a3_c_table * along, least_end)
        far_apart = (end >= 25 * along) & (~in_row | (a1 >= 25 * along))
        a4_c_min = np.where(far_apart, 3.0, base) * d
        general = (~in_row | at_least(a1, a1_min)) & (~rows | at_least(a2, a2_min))
        general &= at_least(end, a3_c_min) & at_least(edge, a4_c_min)
        axial_rule = axial_only & (self.t >= 12 * d) & ~general
        a1_min, a2_min = np.where(axial_rule, 7 * along, a1_min), np.where(axial_rule, 5 * d, a2_min)
        a3_c_min, a4_c_min = np.where(axial_rule, 10 * along, a3_c_min), np.where(axial_rule, 4 * d, a4_c_min)
        a3_t_min = np.where(axial_only, a3_c_min, np.maximum((a3_c_table + 5 * cos_e) * along, least_end))
        sin_e = np.sin(np.radians(np.maximum(self.epsilon, self.inclination - self.alpha)))
        a4_t_min = np.where(axial_only, a4_c_min, (base + 5 * sin_e) * d)
        in_side_grain = (self.alpha >= self.inclination) & (self.alpha + self.inclination != 90)
        run_across = penetration * np.sqrt(1 - k_lean_2**2)
        run_along = np.where(in_side_grain, penetration * np.cos(np.radians(self.alpha)), 0.0)
        broken = {
            "least_thickness": self.t < T_MIN[self.size],
            "a1_spacing": in_row & ~at_least(a1, a1_min),
            "a2_spacing": rows & ~at_least(a2, a2_min),
            "a3_t_distance": ~at_least(a3_t, a3_t_min),
            "a3_c_distance": ~at_least(a3_c, a3_c_min),
            "a4_t_distance": ~at_least(a4_t, a4_t_min),
            "a4_c_distance": ~at_least(a4_c, a4_c_min),
            "inside_edges": ~at_least(edge, run_across / 2),
            "inside_ends": ~at_least(end, run_along / 2),
        }
        return {f"{self.side}.{name}": self.timber & mask for name, mask in broken.items()}


def lateral_capacity(head: Member, point: Member, t_1: Array, t_2: Array, m_y: Array, rope: Array) -> Array:
    d, f_1, f_2 = head.d, head.f_h, point.f_h

    def roped(johansen: Array) -> Array:
        return johansen + np.minimum(rope, johansen)

    b, r = f_2 / f_1, t_2 / t_1
    mode_a, mode_b = f_1 * t_1 * d, f_2 * t_2 * d
    mode_c = mode_a / (1 + b) * (np.sqrt(b + 2 * b**2 * (1 + r + r**2) + b * (b * r) ** 2) - b * (1 + r))
    mode_d = 1.05 * mode_a / (2 + b) * (np.sqrt(2 * b * (1 + b) + 4 * b * (2 + b) * m_y / (mode_a * t_1)) - b)
    root_e = np.sqrt(2 * b**2 * (1 + b) + 4 * b * (1 + 2 * b) * m_y / (f_1 * d * t_2**2))
    mode_e = 1.05 * f_1 * t_2 * d / (1 + 2 * b) * (root_e - b)
    mode_f = 1.15 * np.sqrt(2 * b / (1 + b)) * np.sqrt(2 * m_y * f_1 * d)
    hinged = np.minimum(np.minimum(mode_c, mode_d), np.minimum(mode_e, mode_f))
    timber = np.minimum(np.minimum(mode_a, mode_b), roped(hinged))
    root = np.sqrt(m_y * f_2 * d)
    thin = np.minimum(0.4 * mode_b, roped(1.15 * np.sqrt(2) * root))
    thick = np.minimum(mode_b, roped(np.minimum(mode_b * (np.sqrt(2 + 4 * m_y / (mode_b * t_2)) - 1), 2.3 * root)))
    return np.where(head.timber, timber, thin + (thick - thin) * np.clip(2 * head.t / d - 1, 0, 1))


@np.errstate(all="ignore")
def check_rows(frame: pd.DataFrame) -> pd.DataFrame:
    names = ("screw.d", "screw.length", "n", "loads.F_v_Ed", "loads.F_ax_Ed")
    d, length, n, f_v, f_ax = (frame[name].to_numpy(float) for name in names)
    size = (d / 2 - 3).astype(int)
    shape, thread = coded(frame["screw.product"], lambda word: HEADS[word[6:8]], lambda word: THREADS[word[8:]])
    (k_mod,) = coded(frame["load_duration"], K_MOD.get)
    l_thread, f_tens, d_head = THREAD_LENGTH[thread, size, length.astype(int)], F_TENS[size], D_HEAD[shape, size]
    head, point = Member(frame, "head_side", d, size), Member(frame, "point_side", d, size)

    sin_inclination = np.sin(np.radians(head.inclination))
    t_1, path = head.t / sin_inclination, point.t / sin_inclination
    t_2 = np.minimum(length - t_1, path)
    l_point = np.maximum(0, np.minimum(t_2, l_thread - np.maximum(0, length - t_1 - path)))
    l_head = np.where(thread == 1, np.clip(t_1 - NECK[size], 0, 60), np.clip(t_1 + l_thread - length, 0, t_1))
    anchored = head.timber & at_least(l_head, head.l_ef_min)

    head_pull, head_push, head_buckling = head.thread(l_head)
    point_pull, point_push, point_buckling = point.thread(l_point)
    bears = (shape != 2) & at_least(d_head, 1.8 * np.where(thread == 2, D_CORE[size], D_SHANK[size]))
    pull_through = bears * 9.4 * d_head**2 * head.density_factor
    holds = np.where(anchored & (thread > 0), np.maximum(pull_through, head_pull), pull_through)
    # fmin passes over the NaN of a steel plate.
    pull, push = np.fmin(point_pull, holds), np.fmin(point_push, head_push)
    buckling, pushed = np.fmin(point_buckling, head_buckling), f_ax < 0
    tension = np.minimum(pull, f_tens)
    f_ax_rk = np.where(pushed, np.minimum(push, buckling), tension)
    factor = k_mod / GAMMA_M
    f_ax_rd = np.where(pushed, np.minimum(factor * push, buckling), np.minimum(factor * pull, f_tens / GAMMA_M2))
    f_v_rk = lateral_capacity(head, point, t_1, t_2, M_Y[size], np.where(pushed, 0.0, tension / 4))
    f_v_rd = factor * f_v_rk
    group_v = n * np.minimum(np.minimum(head.row_factor(), point.row_factor()), 1) * f_v_rd
    group_ax = n**0.9 * f_ax_rd

    limits = {
        "screw.catalogue": np.isnan(l_thread),
        "compression": pushed & ~((thread == 2) & (~head.timber | anchored)),
        "screw.corrosion": frame["service_class"].to_numpy() > 2,
        "head_side.species_in_scope": head.timber & head.douglas & (d >= 8),
        "head_side.least_angle": head.timber & (head.alpha < 30),
        "point_side.species_in_scope": point.douglas & (d >= 8),
        "point_side.least_angle": point.alpha < 30,
        "point_side.least_penetration": ~at_least(l_point, point.l_ef_min),
    }
    axial_only = f_v == 0
    unloaded = axial_only & (f_ax == 0)
    k_sheet = np.where(axial_only | head.timber | (d > 6), 1.0, 0.7)
    detailing = {"screw_count": n < 2} | head.detailing(point, n, t_1, axial_only, unloaded, 1.0)
    detailing |= point.detailing(head, n, t_2, axial_only, unloaded, k_sheet)
    lateral, axial = np.where(f_v > 0, f_v / group_v, 0.0), np.where(f_ax != 0, np.abs(f_ax) / group_ax, 0.0)
    combined = np.where((f_v > 0) & (f_ax != 0) & (group_ax > 0), lateral**2 + axial**2, np.nan)
    utilisation = np.fmax(np.fmax(lateral, axial), combined)

    uncovered, overloaded = np.logical_or.reduce(list(limits.values())), utilisation > 1 + 1e-9
    failed = overloaded | np.logical_or.reduce(list(detailing.values()))
    # The first mask that holds names the governing check.
    order = [*limits.items(), *((name, mask & ~overloaded) for name, mask in detailing.items())]
    order += [("lateral", at_least(lateral, utilisation)), ("axial", at_least(axial, utilisation))]
    first = np.select([mask for _, mask in order], np.arange(len(order), dtype=np.int8), len(order))
    verdict = np.select([length <= t_1, uncovered, failed], [0, 1, 2], 3)
    numbers = {"utilisation": utilisation, "group.F_v_Rd": group_v, "group.F_ax_Rd": group_ax, "F_v_Rd": f_v_rd}
    numbers |= {"F_ax_Rd": f_ax_rd, "F_v_Rk": f_v_rk, "F_ax_Rk": f_ax_rk}
    words = {
        "verdict": np.array(["error", "not_covered", "fail", "pass"], object)[verdict],
        "governing": np.array([*(name for name, _ in order), "combined"], object)[first],
    }
    columns: dict[str, Any] = {name: pd.Series(values, dtype=object, copy=False) for name, values in words.items()}
    columns |= {name: np.where(uncovered, np.nan, values) for name, values in numbers.items()}
    return pd.DataFrame(columns, copy=False)
