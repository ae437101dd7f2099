"""Solves the design on stdin with Meep and prints one line of JSON. Usage: meep_solve.py CELL_MM

Each ring comes as its width and its blocks. `bandGHz` lists further frequencies at which to gather the field.

Lengths are in millimetres, c = η₀ = 1 and time goes as e^{−iωt}. The cell should divide the probe's height and a
disc's thickness and radius, because conductors move to the grid. So do the tops of the rings: in cylindrical
coordinates Meep 1.25 smooths only the faces that are normal to ρ.
"""

import cmath
import json
import math
import sys
import time

import meep as mp
import numpy as np
from scipy.special import j0, j1

LIGHT_SPEED_MM_GHZ = 299.792458
DISC_THICKNESS_MM = 2
# In wavelengths: from the antenna to the contour, from there to the absorber, and the absorber's thickness.
CLEARANCE, MARGIN, ABSORBER = 0.1, 0.1, 0.5
# The run ends when |H|² beside the rim has fallen to this fraction of its peak.
DECAY = 1e-6
# In cells: conductors grow by this much to take in the grid points on their faces.
SKIN = 1e-3


def point(rho, z):
    return mp.Vector3(rho, 0, z)


def annulus(material, inner, outer, bottom, top):
    center = point((inner + outer) / 2, (bottom + top) / 2)
    return mp.Block(material=material, center=center, size=mp.Vector3(outer - inner, mp.inf, top - bottom))


def dielectric(block, omega, wire_factor=1):
    """Meep's lossy medium is ε(1 + iσ/ω), so σ = ω tan δ."""
    epsilon = block["permittivity"]
    return mp.Medium(
        epsilon_diag=mp.Vector3(epsilon / wire_factor, epsilon, epsilon),
        mu_diag=mp.Vector3(1, wire_factor, 1),
        D_conductivity=omega * block["lossTangent"],
    )


def ring_blocks(rings, omega):
    edges = np.cumsum([0] + [ring["widthMm"] for ring in rings])
    return [
        annulus(dielectric(block, omega), *edges[i : i + 2], block["bottomMm"], block["topMm"])
        for i, ring in enumerate(rings)
        for block in ring["blocks"]
    ]


def probe_blocks(design, omega, cell, core):
    """A conductor of radius `core`, a whole number of cells or none, standing one cell above the ground.

    The fields beside a wire of radius a go as 1/ρ, so across the next cell they integrate to ln((core + Δ)/a) where
    the grid takes Δ/(core + Δ/2). Multiplying μ_φ and dividing ε_ρ there by the ratio of the two gives the grid's
    wire the inductance and capacitance of the true one.
    """
    height = design["probe"]["heightMm"]
    factor = (core / cell + 0.5) * math.log((core + cell) / design["probe"]["radiusMm"])
    air = {"permittivity": 1, "lossTangent": 0, "bottomMm": 0, "topMm": height}
    blocks = [air, *(block for ring in design["rings"][:1] for block in ring["blocks"])]
    spans = [(block, max(cell, block["bottomMm"]), min(height, block["topMm"])) for block in blocks]
    sleeves = [annulus(dielectric(block, omega, factor), core, core + cell, *z) for block, *z in spans if z[0] < z[1]]
    # Meep reads the material on the axis at ρ = Δ/4, and averages the conductor's μ into the sleeve's.
    metal = mp.Medium(epsilon=-mp.inf, mu_diag=mp.Vector3(1, factor, 1))
    return [*sleeves, annulus(metal, -cell, core + 0.3 * cell, (1 - SKIN) * cell, height + SKIN * cell)]


class Feed:
    """The voltage across the gap and the current around it, transformed as Meep does: Σ f e^{iωt} δt/√(2π)."""

    def __init__(self, gap, cell, omega):
        self.gap, self.loop, self.cell, self.omega = gap, gap + point(cell / 2, 0), cell, omega
        self.voltage = self.current = 0

    def sample(self, simulation):
        step = simulation.fields.dt
        weight = cmath.exp(1j * self.omega * simulation.meep_time()) * step / math.sqrt(2 * math.pi)
        self.voltage -= weight * self.cell * simulation.get_field_point(mp.Ez, self.gap)
        weight *= cmath.exp(-0.5j * self.omega * step)  # H is half a step behind E
        self.current += weight * 2 * math.pi * self.loop.x * simulation.get_field_point(mp.Hp, self.loop)

    def power(self):
        return (self.voltage * self.current.conjugate()).real / 2


class Face:
    """One straight part of the contour, which runs clockwise in (ρ, z) from `start` to `end` along a grid line.

    Meep 1.25's own far-field transform stops its integral over φ too early at some angles, which leaves spikes of up
    to 30 % of the peak field. Here that integral is done exactly, with Bessel functions.
    """

    def __init__(self, simulation, frequencies, cell, start, end):
        count = round((end - start).norm() / cell)
        self.simulation, self.cell, self.tangent = simulation, cell, (end - start).unit()
        along = point(abs(self.tangent.x), abs(self.tangent.z))
        center = (start + end) / 2
        offsets = cell * (np.arange(count) - (count - 1) / 2)
        self.rho, self.z = center.x + along.x * offsets, center.z + along.z * offsets
        self.electric = mp.Er if along.x else mp.Ez
        # Meep rounds a monitor outward to cell centres, so this length gives one sample in each cell.
        size = along * (cell * (count - 1.5))
        self.monitor = simulation.add_dft_fields([self.electric, mp.Hp], frequencies, center=center, size=size)

    def far_field(self, index, k, theta):
        """r E_θ up to a phase, from J = n × H = −t H_φ and M = E × n = −φ E_t, with t the tangent."""
        e, h = (self.simulation.get_dft_array(self.monitor, part, index) for part in (self.electric, mp.Hp))
        j_rho, j_z, m_phi = -self.tangent.x * h, -self.tangent.z * h, -(self.tangent.x + self.tangent.z) * e
        sin, cos = np.sin(theta)[:, None], np.cos(theta)[:, None]
        u = k * self.rho * sin
        rings = -1j * j1(u) * (j_rho * cos + m_phi) - j0(u) * j_z * sin
        return k / 2 * self.cell * (rings * self.rho * np.exp(-1j * k * self.z * cos)).sum(axis=1)


def pattern_and_power(faces, index, k, has_image):
    theta_deg = np.arange(0, 180.1, 0.5)
    field = sum(face.far_field(index, k, np.radians(theta_deg)) for face in faces)
    if has_image:
        above = theta_deg <= 90
        theta_deg, field = theta_deg[above], (field + field[::-1])[above]  # the image adds F(π − θ)
    theta, intensity = np.radians(theta_deg), abs(field) ** 2 / 2
    density = 2 * math.pi * intensity * np.sin(theta)
    radiated = np.sum((density[1:] + density[:-1]) / 2 * np.diff(theta))
    directivity = np.maximum(4 * math.pi * intensity / radiated, 1e-10)
    return {"thetaDeg": theta_deg.tolist(), "directivityDbi": (10 * np.log10(directivity)).tolist()}, radiated


def solve(design, cell):
    frequency = design["frequencyGHz"] / LIGHT_SPEED_MM_GHZ
    omega, wavelength = 2 * math.pi * frequency, 1 / frequency
    rings, disc_radius = design["rings"], design["groundRadiusMm"]

    def on_grid(length):
        # An even number of cells, because Meep puts a grid line at the centre of the domain.
        return 2 * cell * math.ceil(length / (2 * cell))

    clearance, absorber = CLEARANCE * wavelength, on_grid(ABSORBER * wavelength)
    border = on_grid(MARGIN * wavelength) + absorber
    side = on_grid(max(sum(ring["widthMm"] for ring in rings), disc_radius or 0) + clearance)
    top = on_grid(max([design["probe"]["heightMm"], *(ring["blocks"][-1]["topMm"] for ring in rings)]) + clearance)
    core = cell * round(design["probe"]["radiusMm"] / cell)
    geometry = ring_blocks(rings, omega) + probe_blocks(design, omega, cell, core)
    absorbers = [mp.PML(absorber, direction=mp.R), mp.PML(absorber, direction=mp.Z, side=mp.High)]
    if disc_radius is None:
        floor = 0  # a wall without an absorber is a perfect conductor
        corners = [point(0, top), point(side, top), point(side, 0)]
    else:
        bottom, skin = -on_grid(DISC_THICKNESS_MM + clearance), SKIN * cell
        floor = bottom - border
        corners = [point(0, top), point(side, top), point(side, bottom), point(0, bottom)]
        geometry.append(annulus(mp.metal, -cell, disc_radius + skin, -DISC_THICKNESS_MM - skin, skin))
        absorbers.append(mp.PML(absorber, direction=mp.Z, side=mp.Low))

    feed = Feed(point(core, cell / 2), cell, omega)
    simulation = mp.Simulation(
        dimensions=mp.CYLINDRICAL,
        m=0,
        resolution=1 / cell,
        cell_size=point(side + border, top + border - floor),
        geometry_center=point(0, (top + border + floor) / 2),
        boundary_layers=absorbers,
        geometry=geometry,
        sources=[mp.Source(mp.GaussianSource(frequency, fwidth=frequency / 2), mp.Ez, center=feed.gap)],
    )
    frequencies = [frequency, *(ghz / LIGHT_SPEED_MM_GHZ for ghz in design["bandGHz"])]
    faces = [Face(simulation, frequencies, cell, start, end) for start, end in zip(corners, corners[1:])]
    decayed = mp.stop_when_fields_decayed(2 * wavelength, mp.Hp, point(side, cell / 2), DECAY)
    simulation.run(lambda running: feed.sample(running), until_after_sources=decayed)

    def radiate(index):
        return pattern_and_power(faces, index, 2 * math.pi * frequencies[index], disc_radius is None)

    pattern, radiated = radiate(0)
    edges = [radiate(index)[0] for index in (1, len(frequencies) - 1)] if design["bandGHz"] else []
    return {"pattern": pattern, "efficiency": radiated / feed.power(), "edges": edges}


if __name__ == "__main__":
    mp.verbosity(0)
    design_file = json.load(sys.stdin)
    started = time.process_time()
    result = solve(design_file, float(sys.argv[1]))
    print(json.dumps({**result, "cpuSeconds": time.process_time() - started}))
