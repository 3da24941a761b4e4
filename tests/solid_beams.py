"""Reinforced beams as solids, with screws as line segments. Nothing here reads the rules.

x runs along the beam from its end, y across it from one side, and z up from its underside. `design` measures the
inputs that the manual defines. Lengths of thread are found by walking along each screw.
"""

import math
from dataclasses import dataclass

import numpy as np

from solid_joints import Screw, angle_between, least_gap, overlap

STEP = 1
FAR = 2000  # The design may call an end none if it is further away than this.


@dataclass(frozen=True)
class Beam:
    """A beam with one end. If it slopes, its underside is a level seat and its end is a plumb cut."""

    width: float
    depth: float
    slope: float
    screws: list[Screw]
    d: float

    @property
    def grain(self):
        return np.array([math.cos(math.radians(self.slope)), 0.0, math.sin(math.radians(self.slope))])

    def is_cut_away(self, x, z):
        return x < 0

    def holds(self, points):
        x, y, z = points.T
        return (y >= 0) & (y <= self.width) & (z >= 0) & (z <= self.depth) & ~self.is_cut_away(x, z)

    def walk(self, screw, start=0.0):
        """Points along a screw between the beam's underside and its top."""
        points = screw.head + np.arange(start + STEP / 2, screw.length, STEP)[:, None] * screw.direction
        return points[(points[:, 2] >= 0) & (points[:, 2] <= self.depth)]

    def thread(self, screw):
        return self.walk(screw, screw.length - screw.thread_length)

    def thread_between(self, low=-math.inf, high=math.inf):
        """The shortest length of thread that any screw has in the timber between two levels."""
        threads = [points[self.holds(points)] for points in map(self.thread, self.screws)]
        return min(STEP * np.count_nonzero((points[:, 2] > low) & (points[:, 2] < high)) for points in threads)

    def screws_stay_inside(self):
        """No screw, with its thickness, breaks through a side or through end grain."""
        around = self.d / 2 * np.array([[1, 0, 0], [-1, 0, 0], [0, 1, 0], [0, -1, 0]])
        return all(self.holds(self.walk(screw) + offset).all() for screw in self.screws for offset in around)

    def point_comes_out(self):
        return any(not 0 <= screw.at(screw.length)[2] <= self.depth for screw in self.screws)

    def centres(self):
        return np.array([self.thread(screw).mean(axis=0) for screw in self.screws])

    def along_grain(self, run):
        return float(run / self.grain[0])

    def end_distance(self):
        nearest = self.along_grain(self.centres()[:, 0].min())
        return nearest if nearest < FAR else "none"

    def design(self):
        heads = np.array([screw.head for screw in self.screws])
        along, across = least_gap(heads[:, 0]), least_gap(heads[:, 1])
        return {
            "n": len(self.screws),
            "member.width": self.width,
            "member.depth": self.depth,
            "member.axis_angle": angle_between(self.screws[0].direction, self.grain),
            "member.per_row": len(set(heads[:, 0])),
            "member.a1": along if along == "none" else self.along_grain(along),
            "member.a2": across,
            "member.a1_CG": self.end_distance(),
            "member.a2_CG": float(min(heads[:, 1].min(), self.width - heads[:, 1].max())),
        }

    def faults(self):
        """What makes the reinforcement useless, whatever the load."""
        return set() if self.screws_stay_inside() else {"leaves the member"}

    def true_lengths(self):
        """The most that the rules may count, by the name of their quantity."""
        return {"member.l_ef": self.thread_between()}


@dataclass(frozen=True)
class Bearing(Beam):
    plate_x: tuple[float, float]
    plate_width: float
    next_load: float

    def design(self):
        start, stop = self.plate_x
        return super().design() | {
            "application": "compression_reinforcement",
            "bearing.position": "end" if start < self.depth else "intermediate",
            "bearing.length": stop - start,
            "bearing.width": self.plate_width,
            "bearing.overhang": "none" if self.end_distance() == "none" else start,
            "bearing.clear_distance": self.next_load - stop,
        }

    def is_on_plate(self, screw):
        (x, y, _), radius = screw.head, self.d / 2
        along = self.plate_x[0] + radius <= x <= self.plate_x[1] - radius
        return along and abs(y - self.width / 2) + radius <= self.plate_width / 2

    def faults(self):
        return super().faults() | (set() if all(map(self.is_on_plate, self.screws)) else {"misses the plate"})

    def true_lengths(self):
        start, stop = self.plate_x
        thread = self.thread_between()
        places = [self.along_grain(screw.head[0]) for screw in self.screws]
        return super().true_lengths() | {
            "B": overlap((0, self.width), ((self.width - self.plate_width) / 2, (self.width + self.plate_width) / 2)),
            "l_ef_1": overlap((start - 30, stop + 30), (0, (stop + self.next_load) / 2)),
            "l_ef_2": overlap((min(places) - thread, max(places) + thread), (0, math.inf)),
        }


@dataclass(frozen=True)
class ShearedBeam(Beam):
    def design(self):
        return super().design() | {"application": "shear_reinforcement"}

    def faults(self):
        """The middle half of the depth has three quarters or more of the greatest shear stress."""
        levels = self.thread(self.screws[0])[:, 2]
        spans = levels.min() < self.depth / 4 and levels.max() > self.depth * 3 / 4
        return super().faults() | (set() if spans else {"leaves timber unreinforced"})

    def true_lengths(self):
        return {"member.l_ef": self.thread_between() / 2}


@dataclass(frozen=True)
class CrackedBeam(Beam):
    """A beam that may crack along the grain, from the place `origin` on, at the levels that `cracks` gives."""

    origin: float

    def cracks(self):
        raise NotImplementedError

    def from_below(self):
        return self.screws[0].head[2] == 0

    def anchorage(self):
        return min(min(self.thread_between(high=z), self.thread_between(low=z)) for z in self.cracks())

    def distance_from_origin(self):
        return float(np.abs(self.centres()[:, 0] - self.origin).min())

    def faults(self):
        found = {
            "misses the crack": self.anchorage() == 0,
            "far from the crack": self.distance_from_origin() > self.depth,
        }
        return super().faults() | {fault for fault, is_there in found.items() if is_there}

    def true_lengths(self):
        return {"member.l_ef": self.anchorage()}


@dataclass(frozen=True)
class Hanger(CrackedBeam):
    """A load hangs from the underside at `origin`."""

    highest_fastener: float

    def cracks(self):
        return [self.highest_fastener]

    def design(self):
        return super().design() | {
            "application": "cross_connection_reinforcement",
            "member.h_e": self.highest_fastener,
            "member.driven_from": "loaded_edge" if self.from_below() else "unloaded_edge",
        }


@dataclass(frozen=True)
class Notch(CrackedBeam):
    """The underside is cut away from the end to `origin`."""

    height: float

    def is_cut_away(self, x, z):
        return (x < 0) | ((x < self.origin) & (z < self.height))

    def cracks(self):
        return [self.height]

    def end_distance(self):
        return self.distance_from_origin()

    def design(self):
        return super().design() | {
            "application": "notch_reinforcement",
            "member.h_e": self.depth - self.height,
            "member.driven_from": "notched_edge" if self.from_below() else "opposite_edge",
        }


@dataclass(frozen=True)
class Hole(CrackedBeam):
    """The hole ends at `origin`, and the screws stand beyond it."""

    shape: str
    level: float
    height: float
    length: float
    corners: str

    def is_cut_away(self, x, z):
        along, up = np.abs(x - self.origin + self.length / 2), np.abs(z - self.level)
        if self.shape == "round":
            return np.hypot(along, up) < self.height / 2
        return (along < self.length / 2) & (up < self.height / 2)

    def cracks(self):
        reach = self.height * (0.35 if self.shape == "round" else 0.5)
        upper, lower = self.level + reach, self.level - reach
        return {"upper": [upper], "lower": [lower], "both": [upper, lower]}[self.corners]

    def end_distance(self):
        return self.distance_from_origin()

    def design(self):
        return super().design() | {
            "application": "hole_reinforcement",
            "member.driven_from": "bottom" if self.from_below() else "top",
            "hole.shape": self.shape,
            "hole.depth": self.height,
            "hole.length": self.length,
            "hole.h_ro": self.depth - self.level - self.height / 2,
            "hole.crack": self.corners,
        }
