"""One section of a shaft in plain Python, apart from the rule files. All is in N, mm and MPa."""

from dataclasses import dataclass
from math import hypot, inf, log10, pi, sqrt

# By notch and kind of load: A, B, C and z of the form factor.
FORM_CONSTANTS = {
    ("shoulder", "bending"): (0.62, 5.8, 0.2, 3),
    ("shoulder", "torsion"): (3.4, 19, 1, 2),
    ("groove", "bending"): (0.2, 2.75, 0, 1),
    ("groove", "torsion"): (0.7, 10.3, 0, 1),
}
FILLETS = ("shoulder", "groove")
HUBS = ("keyway", "press-fit")
LOADS = ("bending", "torsion")


def held(value, low, high):
    return min(max(value, low), high)


def inverse(value):
    return 1 / value if value else inf


@dataclass
class Section:
    """The fields have the names of the quantities."""

    notch: str
    shaft_diameter: float
    outer_diameter: float
    notch_radius: float
    blank_diameter: float
    roughness: float
    hardening_factor: float
    steel_group: str
    ultimate_strength: float
    yield_strength: float
    endurance_limit: float
    torsional_endurance_limit: float
    bending_moment: float
    torque: float
    torque_ratio: float
    mean_normal_stress: float
    peak_load_factor: float
    overload: str
    bore_diameter: float = 0

    def limit(self, load):
        return self.endurance_limit if load == "bending" else self.torsional_endurance_limit

    def amplitude(self, load):
        if load == "bending":
            return self.bending_moment * self.shaft_diameter / self.polar_moment()
        return self.shear() * (1 - self.torque_ratio) / 2

    def shear(self):
        return self.torque * self.shaft_diameter / 2 / self.polar_moment()

    def polar_moment(self):
        return pi * (self.shaft_diameter**4 - self.bore_diameter**4) / 32

    def mean(self, load):
        if load == "bending":
            return self.mean_normal_stress
        return self.shear() - self.amplitude("torsion")

    def strength_factor(self):
        if self.steel_group == "case-hardening":
            return 1 - 0.41 * log10(held(self.blank_diameter, 16, 150) / 16)
        if self.steel_group == "structural":
            return 1 - 0.23 * log10(held(self.blank_diameter, 100, 300) / 100)
        return 1 - 0.26 * log10(held(self.blank_diameter, 16, 300) / 16)

    def yield_at_size(self):
        if self.steel_group == "case-hardening":
            return self.strength_factor() * self.yield_strength
        slope, start = (0.26, 32) if self.steel_group == "structural" else (0.34, 16)
        factor = 1 - slope * log10(held(self.blank_diameter, start, 300) / start)
        return factor * self.yield_strength

    def safety_against_yield(self):
        normal = self.amplitude("bending") + abs(self.mean_normal_stress)
        equivalent = self.peak_load_factor * hypot(normal, sqrt(3) * self.shear())
        return self.yield_at_size() * inverse(equivalent)

    def form_factor(self, load):
        a, b, c, z = FORM_CONSTANTS[self.notch, load]
        d, big, r = self.shaft_diameter, self.outer_diameter, self.notch_radius
        t = (big - d) / 2
        total = a * r / t + 2 * b * r / d * (1 + 2 * r / d) ** 2 + c * (r / t) ** z * d / big
        return 1 + total**-0.5

    def gradient(self, load):
        d, big, r = self.shaft_diameter, self.outer_diameter, self.notch_radius
        half = 1.15 if self.notch == "shoulder" else 1
        if load == "torsion":
            return half / r
        phi = 1 / (4 * sqrt((big - d) / 2 / r) + 2) if d / big > 0.67 else 0
        return 2 * half * (1 + phi) / r

    def surface_factor(self, load, strength):
        if self.notch in HUBS:
            return 1
        factor = min(1, 1 - 0.22 * log10(self.roughness * 1000) * (log10(strength / 20) - 1))
        return factor if load == "bending" else 0.575 * factor + 0.425

    def hub_factor(self, load, strength):
        if self.notch == "keyway":
            factor = 3 * (strength / 1000) ** 0.38
            return factor if load == "bending" else 0.56 * factor + 0.1
        factor = 2.7 * (strength / 1000) ** 0.43
        return factor if load == "bending" else 0.65 * factor

    def gost_reduction(self, load):
        d, strength = self.shaft_diameter, self.ultimate_strength
        nu = 0.025 if strength > 1300 else 0.211 - 0.000143 * strength
        if load == "torsion":
            nu *= 1.5
        size = min(1, (1 + (d / 7.5) ** (-2 * nu)) / 2)
        if self.notch in FILLETS:
            theta = pi * d / (self.gradient(load) + 2 / d) / 88.3
            ratio = max(2 * self.form_factor(load) / (1 + theta**-nu), 1 / size)
        elif self.notch in HUBS:
            ratio = self.hub_factor(load, strength) / size
        else:
            ratio = 1 / size
        return (ratio + 1 / self.surface_factor(load, strength) - 1) / self.hardening_factor

    def gost_safety(self, friction_factor=1):
        # `friction_factor` is the endurance limit with friction over that without.
        blank = 1
        if self.steel_group in ("alloy", "case-hardening"):
            blank = 1 - 0.2 * log10(held(self.blank_diameter, 7.5, 150) / 7.5)
        shares = []
        for load, weight, factor in (("bending", 2, friction_factor), ("torsion", 1, 1)):
            psi = weight * (0.01 + 1e-4 * self.ultimate_strength)
            stress = self.gost_reduction(load) * self.amplitude(load)
            stress += psi * max(self.mean(load), 0)
            shares.append(stress / (blank * factor * self.limit(load)))
        return inverse(hypot(*shares))

    def din_endurance(self, load):
        def size(diameter):
            return 0.2 * log10(held(diameter, 7.5, 150) / 7.5) / log10(20)

        d, strength = self.shaft_diameter, self.strength_factor() * self.ultimate_strength
        beta = 1
        if self.notch in FILLETS:
            support = sqrt(self.gradient(load)) * 10 ** -(0.33 + self.yield_at_size() / 712)
            beta = max(1, self.form_factor(load) / (1 + support))
        elif self.notch in HUBS:
            at_40 = self.hub_factor(load, strength)
            beta = at_40 * (1 - log10(at_40) * size(40)) / (1 - log10(at_40) * size(d))
        total = beta / (1 - size(d)) + 1 / self.surface_factor(load, strength) - 1
        return self.strength_factor() * self.limit(load) * self.hardening_factor / total

    def din_yield_limit(self, load):
        if self.hardening_factor > 1:
            return self.yield_at_size() / (sqrt(3) if load == "torsion" else 1)
        if load == "torsion":
            return (1 if self.bore_diameter else 1.2) * self.yield_at_size() / sqrt(3)
        steps = 0
        if self.notch in FILLETS:
            steps = sum(self.form_factor("bending") >= start for start in (1.5, 2, 3))
        return (1.1 if self.bore_diameter else 1.2) * (1 + 0.05 * steps) * self.yield_at_size()

    def din_fatigue_safety(self):
        # None where an amplitude acts and none is admissible.
        equivalent = hypot(self.mean("bending"), sqrt(3) * self.mean("torsion"))
        strength = self.strength_factor() * self.ultimate_strength
        shares = []
        for load, mean in (("bending", equivalent), ("torsion", equivalent / sqrt(3))):
            amplitude = self.amplitude(load)
            if not amplitude:
                continue
            endurance, flow = self.din_endurance(load), self.din_yield_limit(load)
            psi = endurance / (2 * strength - endurance)
            if self.overload == "proportional":
                ratio = mean / amplitude
                admissible = min(endurance / (1 + psi * ratio), flow / (1 + ratio))
            else:
                admissible = min(endurance - psi * mean, flow - mean)
            if admissible <= 0:
                return None
            shares.append(amplitude / admissible)
        return inverse(hypot(*shares))

    def din_yield_safety(self):
        normal = abs(self.mean_normal_stress) / self.yield_at_size()
        normal += self.amplitude("bending") / self.din_yield_limit("bending")
        shear = self.shear() / self.din_yield_limit("torsion")
        return inverse(self.peak_load_factor * hypot(normal, shear))
