"""A shaft by cubic beam elements. It shares no code and no formula with the rule files."""

import math

import numpy as np
import scipy.linalg


def applied(load):
    """The force and the moment about the axis point, as vectors, that a part puts on the shaft."""
    axis = np.array([1.0, 0, 0])
    force, moment = np.array(load["typed"], float), np.zeros(3)
    if load["kind"] in ("gear", "pulley"):
        outward = np.array([0, math.cos(load["angle"]), math.sin(load["angle"])])
        tangential = load["torque"] / (load["diameter"] / 2)
        if load["kind"] == "pulley":
            return force + load["pull"] * abs(tangential) * outward, moment
        normal = abs(tangential) / math.cos(load["helix"]) / math.cos(load["pressure"])
        mesh = tangential * (np.cross(axis, outward) - math.tan(load["helix"]) * axis)
        mesh -= normal * math.sin(load["pressure"]) * outward
        force, moment = force + mesh, np.cross(outward * load["diameter"] / 2, mesh)
    return force, moment


class Beam:
    """Lengths are whole millimetres, and nodes stand at most `spacing` apart."""

    def __init__(self, shaft, modulus=210_000.0, density=7.85e-9, spacing=20):
        ends = np.cumsum([length for length, _ in shaft["segments"]])
        places = {*range(0, ends[-1], spacing), *ends.tolist(), *shaft["supports"]}
        self.nodes = sorted(places | {load["x"] for load in shaft["loads"]} | {*shaft["sections"]})
        size = 2 * len(self.nodes)
        stiffness, mass, self.elements = np.zeros((size, size)), np.zeros((size, size)), []
        for at, h in enumerate(np.diff(self.nodes).astype(float)):
            diameter = shaft["segments"][np.searchsorted(ends, self.nodes[at] + h / 2)][1]
            scale = np.outer([1, h, 1, h], [1, h, 1, h])
            k = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
            m = np.array(
                [[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]
            )
            self.elements.append(k * scale * modulus * math.pi * diameter**4 / 64 / h**3)
            own = slice(2 * at, 2 * at + 4)
            stiffness[own, own] += self.elements[-1]
            mass[own, own] += m * scale * density * math.pi * diameter**2 / 4 * h / 420
        forces = np.zeros((size, 2))
        for load in shaft["loads"]:
            force, moment = applied(load)
            row = self.row(load["x"])
            # A turn about +z raises y; one about +y lowers z.
            forces[row : row + 2] += [force[1:], [moment[2], -moment[1]]]
            mass[row, row] += load["mass"]
        free = np.setdiff1d(np.arange(size), [self.row(x) for x in shaft["supports"]])
        part = np.ix_(free, free)
        self.moves = np.zeros((size, 2))
        self.moves[free] = np.linalg.solve(stiffness[part], forces[free])
        self.reactions = stiffness @ self.moves - forces
        flexibility = scipy.linalg.eigh(mass[part], stiffness[part], eigvals_only=True)[-1]
        self.first_frequency = 1 / math.sqrt(flexibility) / math.tau

    def row(self, x):
        return 2 * self.nodes.index(x)

    def deflection(self, x):
        return math.hypot(*self.moves[self.row(x)])

    def slope(self, x):
        return math.hypot(*self.moves[self.row(x) + 1])

    def moment(self, x):
        """The larger of the end moments of the elements that meet at x."""
        node, moments = self.nodes.index(x), []
        for element, end in ((node - 1, 3), (node, 1)):
            if 0 <= element < len(self.elements):
                forces = self.elements[element] @ self.moves[2 * element : 2 * element + 4]
                moments.append(math.hypot(*forces[end]))
        return max(moments)
