"""Joints as solids: members are boxes with grain, and screws are line segments. Nothing here reads the rules.

The joint plane is z = 0, with the head side above it. `Joint.design` measures the inputs that the manual defines.
"""

import math
from dataclasses import dataclass, field, replace

import numpy as np

UP = np.array([0.0, 0.0, 1.0])


def in_plane(degrees):
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0.0])


def angle_between(line, other):
    """The angle between two lines, from 0 to 90 degrees."""
    return round(math.degrees(math.atan2(np.linalg.norm(np.cross(line, other)), abs(line @ other))), 6)


def overlap(first, second):
    return max(0.0, min(first[1], second[1]) - max(first[0], second[0]))


def least_gap(positions):
    gaps = [gap for gap in np.diff(np.sort(positions)) if gap > 1e-4]
    return float(min(gaps, default=0)) or "none"


@dataclass(frozen=True)
class Screw:
    head: np.ndarray
    direction: np.ndarray
    length: float
    thread_length: float
    second_thread: float = 0.0  # of a double thread: its length from the head

    def at(self, distance):
        return self.head + distance * self.direction

    def crossing(self, offset):
        """The other screw of a pair: it leans the other way, and passes the joint plane `offset` beside this one."""
        to_joint = self.head[2] / -self.direction[2]
        direction = self.direction * [-1, -1, 1]
        return replace(self, head=self.at(to_joint) + offset - to_joint * direction, direction=direction)

    def between(self, axis, bounds):
        """The stretch of the screw, measured from its head, that lies between two planes normal to `axis`."""
        start, rate = self.head @ axis, self.direction @ axis
        if abs(rate) < 1e-9:
            return (0.0, self.length) if bounds[0] <= start <= bounds[1] else (0.0, 0.0)
        enters, leaves = sorted((bound - start) / rate for bound in bounds)
        return max(enters, 0.0), min(leaves, self.length)

    def centre(self, levels, of_thread):
        """The middle of the part between two levels; with `of_thread`, of the thread there, if it has any."""
        enters, leaves = self.between(UP, levels)
        thread_starts = self.length - self.thread_length
        if of_thread and thread_starts < leaves:
            enters = max(enters, thread_starts)
        return self.at((enters + leaves) / 2)


@dataclass(frozen=True)
class Member:
    """A box with the axes `along`, `across` and UP. `ends`, `edges` and `levels` are its bounds on them."""

    stated: dict  # what cannot be measured: material, species, surface
    cut: str  # side, end, layered_edge or plate: what lies in the joint plane
    along: np.ndarray
    levels: tuple
    ends: tuple
    edges: tuple

    @property
    def across(self):
        return np.cross(UP, self.along)

    @property
    def width(self):
        return self.edges[1] - self.edges[0]

    @property
    def grains(self):
        """The grain of each layer that the manual asks the axis angle for."""
        return {"side": [self.along], "end": [UP], "layered_edge": [self.along, UP]}[self.cut]

    def holds(self, screw):
        """The stretch of the screw that is inside the box."""
        slabs = [(UP, self.levels), (self.along, self.ends), (self.across, self.edges)]
        enters, leaves = zip(*(screw.between(axis, bounds) for axis, bounds in slabs), strict=True)
        return max(enters), min(leaves)

    def measure(self, screws, force, axial_only, partners=()):
        """The member's inputs. The rows are those of `screws`; `partners` are the second screws of crossed pairs."""
        inputs = {**self.stated, "thickness": self.levels[1] - self.levels[0]}
        if self.cut == "plate":
            return inputs
        centres = np.array([screw.centre(self.levels, axial_only) for screw in [*screws, *partners]])
        along, across = centres @ self.along, centres @ self.across
        to_ends = along.min() - self.ends[0], self.ends[1] - along.max()
        to_edges = across.min() - self.edges[0], self.edges[1] - across.max()
        along, across = along[: len(screws)], across[: len(screws)]
        inputs |= {
            "width": round(self.width + 0.005, 2),
            "axis_angle": min(angle_between(screws[0].direction, grain) for grain in self.grains),
            "load_angle": angle_between(force, self.grains[0]),
            "per_row": int(np.unique(np.round(across, 4), return_counts=True)[1].max()),
            "a1": least_gap(along[np.abs(across - across[0]) < 1e-4]),
            "a2": least_gap(across),
            "a3_t": to_ends[0],
            "a3_c": to_ends[1],
            "a4_t": to_edges[0],
            "a4_c": to_edges[1],
        }
        if partners:  # spacings are those between the nearest screws of two pairs
            offset = partners[0].centre((-1, 1), False) - screws[0].centre((-1, 1), False)
            inputs["a_cross"] = float(np.linalg.norm(offset))
            for spacing, axis in [("a1", self.along), ("a2", self.across)]:
                if inputs[spacing] != "none":
                    inputs[spacing] -= abs(offset @ axis)
        if self.cut == "end":  # all four sides are edges
            inputs |= {"a3_t": "none", "a3_c": "none", "a4_c": min(to_edges[1], *to_ends)}
        return inputs


@dataclass(frozen=True)
class Joint:
    kind: str
    stated: dict  # what cannot be measured: approval, screw, loads, options
    members: dict
    screws: list
    force: np.ndarray
    partners: list = field(default_factory=list)

    @property
    def inclination(self):
        return round(90 - angle_between(self.screws[0].direction, UP), 6)

    def design(self):
        axial_only = self.stated["loads"].get("F_v_Ed") == 0
        members = {
            name: member.measure(self.screws, self.force, axial_only, self.partners)
            for name, member in self.members.items()
        }
        return {**self.stated, "n": len(self.screws), "inclination": self.inclination, **members}

    def thread_in(self, name):
        """The least length of thread that any screw has inside a member."""
        lengths = []
        for screw in [*self.screws, *self.partners]:
            inside = self.members[name].holds(screw)
            first_thread = (screw.length - screw.thread_length, screw.length)
            lengths.append(overlap(inside, first_thread) + overlap(inside, (0, screw.second_thread)))
        return min(lengths)
