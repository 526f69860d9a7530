"""A shaft by cubic beam elements. It shares no code and no formula with the rule files."""

import math

import numpy as np
import scipy.linalg

AXIS = np.array([1.0, 0, 0])
GRAVITY = {"horizontal": [0, -1, 0], "left-end-down": [-1, 0, 0], "right-end-down": [1, 0, 0]}
STIFFNESS = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
MASS = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) / 420


def acceleration(shaft):
    return 9806.65 * np.array(GRAVITY.get(shaft.get("gravity"), [0, 0, 0]))


def tooth_force(load, outward, along):
    """Return the force on a tooth, as the torque needs: normal to its flank, and friction."""
    tangential = load["torque"] / (load["diameter"] / 2)
    ahead = math.copysign(1, tangential) * along
    if load["kind"] == "gear":
        cone, helix = load.get("cone", 0), load["helix"]
        line = math.cos(cone) * AXIS + math.sin(cone) * outward
        off_the_cone = math.cos(cone) * outward - math.sin(cone) * AXIS
        across = math.copysign(1, tangential) * (math.cos(helix) * along - math.sin(helix) * line)
        force = math.cos(load["pressure"]) * across - math.sin(load["pressure"]) * off_the_cone
    else:
        # A worm's thread, and a wheel's tooth, run at their helix angle to the axis.
        is_worm, lead = load["kind"] == "worm", abs(load["lead"])
        helix = math.pi / 2 - lead if is_worm else lead
        sideways = -math.copysign(1, tangential * load["lead"]) * AXIS
        across = math.cos(helix) * ahead + math.sin(helix) * sideways
        rubbing = (1 if is_worm else -1) * (math.sin(helix) * ahead - math.cos(helix) * sideways)
        force = math.cos(load["pressure"]) * across - math.sin(load["pressure"]) * outward
        force += load["friction"] * rubbing
    return force * abs(tangential) / (force @ ahead)


def applied(load, shaft):
    """Return the force and the moment about the axis point, as vectors, that a part puts on the
    shaft.
    """
    force = np.array(load["typed"], float) + load["mass"] * acceleration(shaft)
    moment = np.array([0, *load.get("couple", [0, 0])], float)
    if load["kind"] in ("force", "coupling"):
        return force, moment
    outward = np.array([0, math.cos(load["angle"]), math.sin(load["angle"])])
    if load["kind"] == "pulley":
        return force + load["pull"] * abs(2 * load["torque"] / load["diameter"]) * outward, moment
    mesh = tooth_force(load, outward, np.cross(AXIS, outward))
    return force + mesh, moment + np.cross(outward * load["diameter"] / 2, mesh)


class Beam:
    """Lengths are whole millimetres, and nodes stand at most `spacing` apart.

    A segment is a length, a diameter and a bore. `springs` and `shifts` are by support's position.
    """

    def __init__(self, shaft, modulus=210_000.0, density=7.85e-9, spacing=20):
        ends = np.cumsum([segment[0] for segment in shaft["segments"]])
        places = {*range(0, ends[-1], spacing), *ends.tolist(), *shaft["supports"]}
        self.nodes = sorted(places | {load["x"] for load in shaft["loads"]} | {*shaft["sections"]})
        size = 2 * len(self.nodes)
        stiffness, mass = np.zeros((size, size)), np.zeros((size, size))
        forces, self.elements, self.rings = np.zeros((size, 2)), [], []
        for at, h in enumerate(np.diff(self.nodes).astype(float)):
            _, outer, inner = shaft["segments"][np.searchsorted(ends, self.nodes[at] + h / 2)]
            area, inertia = (
                math.pi * (outer**2 - inner**2) / 4,
                math.pi * (outer**4 - inner**4) / 64,
            )
            scale, own = np.outer([1, h, 1, h], [1, h, 1, h]), slice(2 * at, 2 * at + 4)
            element = STIFFNESS * scale * modulus * inertia / h**3
            weight = density * area * h * acceleration(shaft)
            spread = np.outer([1 / 2, h / 12, 1 / 2, -h / 12], weight[1:])
            stiffness[own, own] += element
            mass[own, own] += MASS * scale * density * area * h
            forces[own] += spread
            self.elements.append((element, spread))
            self.rings.append((area, 2 * inertia / outer, weight[0]))
        for load in shaft["loads"]:
            force, moment = applied(load, shaft)
            row = self.row(load["x"])
            # A turn about +z raises y; one about +y lowers z.
            forces[row : row + 2] += [force[1:], [moment[2], -moment[1]]]
            mass[row, row] += load["mass"]
        self._solve(shaft, stiffness, mass, forces)

    def _solve(self, shaft, stiffness, mass, forces):
        held, pushes, self.moves = stiffness.copy(), forces.copy(), np.zeros(forces.shape)
        free = list(range(len(forces)))
        for x in shaft["supports"]:
            row, shift = self.row(x), np.array(shaft.get("shifts", {}).get(x, [0, 0]))
            if spring := shaft.get("springs", {}).get(x):
                held[row, row] += spring
                pushes[row] += spring * shift
            else:
                self.moves[row] = shift
                free.remove(row)
        part = np.ix_(free, free)
        self.moves[free] = np.linalg.solve(held[part], (pushes - held @ self.moves)[free])
        self.reactions = stiffness @ self.moves - forces
        flexibility = scipy.linalg.eigh(mass[part], held[part], eigvals_only=True)[-1]
        self.first_frequency = 1 / math.sqrt(flexibility) / math.tau

    def row(self, x):
        return 2 * self.nodes.index(x)

    def deflection(self, x):
        return math.hypot(*self.moves[self.row(x)])

    def slope(self, x):
        return math.hypot(*self.moves[self.row(x) + 1])

    def end_moments(self, element):
        """Return the resultant bending moments at the left and the right end of an element."""
        stiffness, spread = self.elements[element]
        forces = stiffness @ self.moves[2 * element : 2 * element + 4] - spread
        return math.hypot(*forces[1]), math.hypot(*forces[3])

    def moment(self, x):
        """Return the larger of the end moments of the elements that meet at x."""
        node, moments = self.nodes.index(x), []
        for element, end in ((node - 1, 1), (node, 0)):
            if 0 <= element < len(self.elements):
                moments.append(self.end_moments(element)[end])
        return max(moments)
