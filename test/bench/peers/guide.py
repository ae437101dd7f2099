"""Meep at azimuthal order 1, for a waveguide in an infinite ground. It reads {design, cellMm} and prints JSON. Lengths are in mm."""
import json, sys, time
import meep as mp, numpy as np
from scipy.special import jv, jvp

given = json.load(sys.stdin)
design, cell = given["design"], given["cellMm"]
frequency = design["frequencyGHz"] / 299.792458
wavelength, k = 1 / frequency, 2 * np.pi * frequency
radius, filling = design["waveguide"]["radiusMm"], design["waveguide"]["permittivity"]
cut = 1.8411838 / radius
beta = np.sqrt(filling * k * k - cut * cut)
cells = lambda length: 2 * cell * np.ceil(length / cell / 2)  # even, since Meep puts a grid line at the middle

corners = np.array([[radius, 0]] + [point for part in design["parts"] for point in part["outlineMm"]])
wall, lid = (cells(extent + wavelength / 5) for extent in corners.max(0))
absorber, depth = cells(wavelength / 2), cells(wavelength)
beside = max(absorber, cells(lid / 8))  # waves graze a long side, and a rod's own reaches far into the air
outer, top, bottom = wall + 2 * beside, lid + 4 * cell + absorber, -depth - 3 * absorber
at = lambda rho, z: mp.Vector3(rho, 0, z)


def body(outline, material):
    points = [at(rho or -cell, z) for rho, z in outline]
    return mp.Prism(points, height=mp.inf, axis=mp.Vector3(y=1), material=material)


def material_of(part):
    if part.get("metal"):
        return mp.metal
    return mp.Medium(epsilon=part["permittivity"], D_conductivity=k * part["lossTangent"])


def block(inner, beyond, material):
    return mp.Block(at(beyond - inner, -2 * bottom), center=at((inner + beyond) / 2, bottom), material=material)


radial, round_ = (lambda rho: jv(1, cut * rho + 1e-9) / (cut * rho + 1e-9)), (lambda rho: jvp(1, cut * rho))
pulse = mp.GaussianSource(frequency, fwidth=0.3 * frequency, cutoff=4)
mp.verbosity(0)
simulation = mp.Simulation(
    cell_size=at(outer, top - bottom),
    geometry_center=at(0, (top + bottom) / 2),
    dimensions=mp.CYLINDRICAL,
    m=1,
    resolution=1 / cell,
    boundary_layers=[mp.PML(beside, mp.R), mp.PML(absorber, mp.Z, mp.High), mp.PML(2.5 * absorber, mp.Z, mp.Low)],
    geometry=[block(-radius, radius, mp.Medium(epsilon=filling)), block(radius - cell / 100, 2 * outer, mp.metal)]
    + [body(part["outlineMm"], material_of(part)) for part in design["parts"]],
    sources=[
        mp.Source(pulse, name, center=at(radius / 2, -depth), size=at(radius, 0), amp_func=lambda p, f=shape: f(p.x + radius / 2))
        for name, shape in ((mp.Er, radial), (mp.Ep, lambda rho: 1j * round_(rho)))
    ],
)
NAMES = [mp.Er, mp.Ep, mp.Ez, mp.Hr, mp.Hp, mp.Hz]
watch = lambda center, size: simulation.add_dft_fields(NAMES, [frequency], center=center, size=size)
planes = [-cells(depth * 0.3), -cells(depth * 0.3) - cells(np.pi / 2 / beta)]
in_guide = [watch(at(radius / 2, z), at(radius, 0)) for z in planes]
on_lid, on_wall = watch(at(wall / 2, lid), at(wall, 0)), watch(at(wall, lid / 2), at(0, lid))
start = time.process_time()
simulation.run(until_after_sources=3 * top + 8 * wavelength)


def read(monitor, is_upright=False):
    """The six components as e^{+jwt} amplitudes of cos(phi) or sin(phi), and the middles of the cells along the monitor."""
    turns = (1, -1j, 1, -1j, 1, -1j)
    fields = [turn * np.conj(simulation.get_dft_array(monitor, name, 0)) for name, turn in zip(NAMES, turns)]
    if not is_upright:  # Meep's values beside the axis are unsound for these two, which there mirror their partners
        fields[1][0], fields[3][0] = -fields[0][0], fields[4][0]
    return fields, cell * (np.arange(len(fields[0])) + (-0.5 if is_upright else 0.5))


def lengths(points, end):
    """The part of each point's cell that lies between 0 and the end."""
    return np.clip(points + cell / 2, 0, end) - np.clip(points - cell / 2, 0, end)


def voltage(monitor):
    (e_rho, e_phi, *_), rho = read(monitor)
    return np.sum((e_rho * radial(rho) - e_phi * round_(rho)) * rho * lengths(rho, radius))


forward, backward = np.linalg.solve(np.exp(1j * beta * np.outer(planes, [-1, 1])), [voltage(each) for each in in_guide])


def far_field(theta):
    """From the currents n x H and E x n on the lid and the wall, without their images."""
    sine, cosine = np.sin(theta)[:, None], np.cos(theta)[:, None]
    cones = lambda rho, z, weight: [
        weight * np.exp(1j * k * z * cosine) * f
        for x in [k * rho * sine]
        for f in (1j * sine * jv(1, x), jvp(1, x), (jv(0, x) + jv(2, x)) / 2)
    ]
    (e, e_phi, _, h, h_phi, _), rho = read(on_lid)
    _, slope, ratio = cones(rho, lid, rho * lengths(rho, wall))
    of_lid = [e_phi * ratio - e * slope - cosine * (h_phi * slope + h * ratio), h_phi * ratio + h * slope + cosine * (e * ratio - e_phi * slope)]
    (_, e_phi, e, _, h_phi, h), z = read(on_wall, True)
    up, slope, ratio = cones(wall, z, wall * lengths(z, lid))
    of_wall = [cosine * h * ratio + e * slope - h_phi * up, -h * slope - cosine * e * ratio - e_phi * up]
    return np.sum(of_lid, 2) + np.sum(of_wall, 2)


degrees = np.arange(91)
theta = np.radians(degrees)
power = abs(far_field(theta) + [[1], [-1]] * far_field(np.pi - theta)) ** 2
directivity = 10 * np.log10(np.maximum(4 * power / np.trapz(power.sum(0) * np.sin(theta), theta), 1e-10))
s11 = backward / forward
cuts = [{"thetaDeg": degrees.tolist(), "directivityDbi": plane.tolist()} for plane in directivity]
print(json.dumps({"cuts": cuts, "s11": {"re": s11.real, "im": s11.imag}, "cpuSeconds": time.process_time() - start}))
