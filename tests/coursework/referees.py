"""Each task's results from the package, which reaches them by other routes.

A referee takes the structure that the handout builds, and the variant for its further inputs.
"""

from dataclasses import replace
from math import pi, sqrt

import numpy as np
import pytest

from shellnb import (
    acoustics,
    cables,
    laboratory,
    members,
    plates,
    shells,
    stability,
    vaults,
)

REFEREES = {}


def referee(name, rel=1e-6):
    def register(function):
        REFEREES[name] = function, rel
        return function

    return register


@referee("laul-1952-stringers")
def vault(roof, v):
    beam, section = vaults.beam_theory(roof), vaults.cross_section(roof)
    assert 0.7 < beam.edge_force() / vaults.finite_strips(roof).edge_force() < 1
    return {
        "A": section.area, "y_0": section.centroid, "I": section.inertia,
        "M": beam.resultants().moment, "N": beam.edge_force(), "T": beam.longitudinal_force(0.0),
    }  # fmt: skip


@referee("sokolov-ring-stiffened-buckling")
def cylinder(bay, v):
    mode = stability.von_mises_pressure(replace(bay, yield_stress=355e6))
    return {"n": mode.waves, "q": mode.pressure, "sigma": abs(mode.hoop_stress)}


@referee("aare-1963-rib-compression")
def panel(plate, v):
    state = plates.aare_plate(plate, harmonics=0)
    return {
        "beta": plate.area_ratio, "p_star": plate.load_parameter, "A": state.stiffening,
        "w": state.deflection(), "membrane": state.membrane_stress(),
        "bending": state.bending_stress(),
    }  # fmt: skip


@referee("laul-leibur-1963-hypar")
def hypar(roof, v):
    strengths = {"steel_strength": 210e6, "tie_strength": 340e6, "concrete_strength": 15e6}
    design = shells.laul_leibur_hypar(roof, **strengths)
    assert not design.failed
    return {
        "z": design.arch_lever, "H": design.tie_force, "N": design.beam_compression,
        "zeta": design.neutral_depth, "x_0": design.tension_reach, "steel": design.steel_area,
    }  # fmt: skip


@referee("sumbak-1970-prestressed-domes")
def dome(shell, v):
    membrane, edge = shells.membrane_dome(shell), shell.edge_angle
    return {
        "R_i": shell.edge_radius, "T_1": membrane.meridional_force(edge),
        "T_2": membrane.hoop_force(edge), "Delta": membrane.horizontal_displacement(edge),
        "f": shells.sumbak_equations(shell).ring[0, 0], "N": shells.optimum_tendon_force(shell),
    }  # fmt: skip


@referee("kulbach-1963-cable-roofs")
def net(roof, v):
    state = cables.kulbach_central_cables(roof, simplified=True)
    return {
        "H_0": roof.carrying.thrust(roof.prestress),
        "loss": roof.prestress - state.contact_pressure,
        "H_1": state.carrying_thrust(), "H_2": state.stabilising_thrust(), "w": state.deflection(),
    }  # fmt: skip


@referee("soonurm-1963-closed-section-torsion")
def box(girder, v):
    found, middle = members.soonurm_torsion(girder), girder.span / 2
    return {
        "k": members.distortion_decay(girder), "sigma": found.corner_stress(middle),
        "M": found.corner_moment(middle), "gamma": found.distortion(middle),
    }  # fmt: skip


@referee("soonurm-1970-uneven-settlement")
def house(wall, v):
    found, middle = members.soonurm_settlement(wall), wall.length / 2
    return {
        "stiffness": wall.relative_stiffness, "y_1": found.settlement(0),
        "y_3": found.settlement(middle) - found.settlement(0), "M": found.moment(middle),
    }  # fmt: skip


@referee("laul-1952-stringers-ritz", 1e-3)  # Simpson's rule, on a table of five figures
def laul(roof, v):
    found = vaults.castigliano_ritz(roof, terms=2)
    a = found.parameters
    return {
        "b_I": a["a_I"] / a["a_2"], "b_1": a["a_1"] / a["a_2"], "a_2": a["a_2"],
        "N": found.edge_force(), "M": found.transverse_moment(0.0),
    }  # fmt: skip


@referee("laul-1952-supported-edge", 3e-3)  # the task integrates the longitudinal part exactly
def walls(roof, v):
    system = vaults.RitzSystem(roof, 1, basis="matched-sines", segments=4)
    found = system.minimise()
    return {
        "z": vaults.matched_wave_numbers(roof, 1)[0] * roof.arc_length,
        "M_0": vaults.beam_theory(roof).transverse_moment(0.0), "a": found.parameters["a_1"],
        "m": system.minimise({"a_1": 1.0}, loaded=False).transverse_moment(0.0),
        "sigma": found.edge_stress(), "r": found.wall_reaction(),
    }  # fmt: skip


@referee("sumbak-1963-prestressed-stringers")
def tendon(roof, v):
    system = vaults.EdgeWaveSystem(roof)
    u, _, w, _ = system.solve()
    stringer = roof.edge.area * system.wave**2 / (roof.radius * roof.thickness)
    return {
        "lam": system.wave, "nu": system.decay, "u": u, "w": -w,
        "u_0": np.linalg.solve(system.matrix - np.diag([stringer, 0, 0, 0]), system.right)[0],
        "N_s": -roof.youngs_modulus * roof.edge.area * u * pi / roof.span,
    }  # fmt: skip


@referee("laul-voltri-1970-minsk-22", 2e-3)  # the handout's table has five figures
def edge_beams(roof, v):
    system = vaults.RitzSystem(roof, 1, segments=4)
    found = system.minimise()
    return {
        "A": system.minimise({"a_1": 0.0}).parameters["a_I"], "a_1": found.parameters["a_1"],
        "T": found.longitudinal_force(0.0), "sigma": found.edge_stress(),
    }  # fmt: skip


@referee("laul-tarno-1970-ridge-hinge", 2e-3)  # the handout's table has five figures
def hinge(roof, v):
    least = vaults.castigliano_ritz(roof, segments=6)
    system = vaults.RitzSystem(replace(roof, ridge_hinge=False), segments=6)
    intact, unit = system.minimise(), system.minimise({"a_2": 1.0}, loaded=False)
    amount = -intact.transverse_moment(0.0) / unit.transverse_moment(0.0)
    return {
        "r_p": 1 / unit.parameters["a_1"],
        "T_p": intact.longitudinal_force(0.0) + amount * unit.longitudinal_force(0.0),
        "T_c": least.longitudinal_force(0.0), "M_c": least.transverse_moment(roof.edge_angle / 2),
        "n": amount**2 * unit.energy / (least.energy - intact.energy),
    }  # fmt: skip


@referee("otsmaa-rohtmaa-1970-shell-tests")
def shear(roof, v):
    section, support = vaults.cross_section(roof), roof.half_load * roof.span
    return {
        "A": section.area, "y_0": section.centroid, "I": section.inertia, "Q_p": support,
        "Q_b": roof.half_load * (roof.span - 2 * v.a) - v.Q_a,
        "tau_p": vaults.neutral_axis_shear_stress(roof, support),
        "tau_b": vaults.neutral_axis_shear_stress(roof, support - v.Q_a),
    }  # fmt: skip


@referee("aare-1970-plate-girders")
def girder(sized, v):
    converged = stability.web_buckling(sized, terms=6)
    assert 1 < v.K / converged.coefficient < 1.11  # two sines give an upper bound
    return {
        "t": sized.web_thickness, "F": sized.area, "sigma": v.M / sized.section_modulus,
        "sigma_cr": v.K * converged.stress / converged.coefficient,
    }  # fmt: skip


@referee("aare-1963-flexible-plates", 3e-4)  # the coefficients have five figures
def framed(plate, v):
    state = plates.aare_plate(replace(plate, corners="hinged"))  # the series has no joint
    return {
        "beta": plate.area_ratio, "iota": plate.inertia_ratio, "A": state.stiffening,
        "w": state.deflection(), "sigma": state.membrane_stress(),
    }  # fmt: skip


@referee("allikas-1963-deep-beams")
def deep_beam(wall, v):
    found = plates.allikas_ritz(wall, terms=2)
    values = [*found.coefficients, *found.stress_x(0.0, [-v.b, 0.0, v.b])]
    return dict(zip(("a_1", "a_2", "sigma_b", "sigma_c", "sigma_t"), values, strict=True))


@referee("allikas-1970-stiffened-half-plane")
def bar(sheet, v):
    found = plates.allikas_steps(sheet, elements=3)
    return {
        "lam": sheet.flexibility, "X_0": found.direct_force / sheet.force,
        "N_1": found.bar_force(v.L / 8), "N_2": found.bar_force(3 * v.L / 8),
        "q_1": found.contact_shear(v.L / 8),
    }  # fmt: skip


@referee("kulbach-1963-thermal-stress")
def heated(plate, v):
    found = plates.kulbach_stresses(plate, 1, harmonics=2)
    return {
        "omega": sqrt(plate.cooling), "t_c": found.temperature(0.0, 0.0),
        "sigma_1": found.stress_x(0.0, v.b), "sigma_2": found.stress_y(v.a, 0.0),
        "sigma_0": found.stress_x(0.0, 0.0),
    }  # fmt: skip


@referee("leibur-1963-hypar-tests")
def model(roof, v):
    small = roof.scaled(1 / v.n)
    reaction = (0.5 - v.share) * small.total_load
    places = [small.diagonal / 2, v.s_0]
    centre, zero = shells.hypar_cantilever_moment(small, places, high_reaction=reaction)
    return {
        "l": small.side, "g": small.edge_load, "Q": small.total_load, "M": centre,
        "s_0": v.s_0 - zero / reaction, "H_m": shells.membrane_hypar(small).tie_force,
        "H": shells.hypar_arch_tie(small),
    }  # fmt: skip


@referee("alumae-1970-asymptotic-edges")
def layer(shell, v):
    membrane, first = shells.alumae_membrane(shell), shells.alumae_layer(shell, terms=1)

    def added(distance):
        place = v.L - distance, v.L / 2
        return first.generator_force(*place) - membrane.generator_force(*place)

    # The package's G is not shallow, and is less by about half of (cL)². The far edge adds 0.1%.
    assert v.T / added(v.d) == pytest.approx(1 + v.slope**2 / 2, abs=0.03)
    assert abs(added(v.d)) > max(abs(added(0.99 * v.d)), abs(added(1.01 * v.d)))
    return {"k": shell.decay_rate, "T_m": membrane.generator_force(v.L, v.L / 2)}


@referee("lavrov-1970-conoid-diaphragms", 0.015)  # Simpson's rule on four segments, in a difference
def conoid(roof, v):
    arch = shells.lavrov_diaphragm(roof, "low", strip_width=1.0, terms=0)
    assert pytest.approx(arch.tie_force, rel=1e-3) == v.X
    return {
        "A": roof.corner_reaction, "X": arch.tie_force, "N": arch.axial_force(0.0),
        "M": arch.moment(0.0), "sigma": arch.corner_shear_stress,
    }  # fmt: skip


@referee(
    "kulbach-1970-deformable-contour", 1e-4
)  # the package finds the ring's flexibility numerically
def ring(roof, v):
    state = cables.kulbach_galerkin(roof)
    return {
        "w": state.deflection(),
        "H_x": state.carrying_thrust(),
        "H_y": state.stabilising_thrust(),
    }


@referee("engelbrecht-1970-cable-roof-dynamics")
def vibration(roof, v):
    def antisymmetric(net):
        return next(mode for mode in cables.shallow_modes(net) if mode.symmetry == "AA").frequency

    small, finite = (cables.engelbrecht_mode(roof, amplitude=a).frequency for a in (0, v.eta_0))
    assert antisymmetric(replace(roof, prestress=v.p)) == pytest.approx(small)
    return {
        "n": small, "Delta_k": 4 * pi**2 * v.mu * (finite**2 - small**2),
        "H_1": roof.carrying.thrust(roof.prestress), "n_A": antisymmetric(roof),
    }  # fmt: skip


@referee("poverus-raamet-1970-elastic-waves", 1e-3)  # the face's conditions reach along the radius
def waves(material, v):
    wide = members.PressurePulse(
        pressure=v.p, duration=v.steps * v.dt, core_radius=3 * v.h, outer_radius=5 * v.h
    )
    plate = members.PulsedPlate(thickness=v.h, material=material, pulse=wide)
    grid = members.poverus_raamet_waves(plate, [3 * v.dt, 6 * v.dt], cells=5)
    times = np.linspace(0, 6 * v.dt, 2001)
    impulse = np.trapezoid(v.p * np.sin(pi * times / wide.duration) ** 2, times)
    assert (
        pytest.approx(members.courant_limit(material), rel=0.025) == v.C
    )  # which keeps 2% in hand
    return {
        "A_11": material.stiffness[0, 0], "A_33": material.stiffness[2, 2],
        "dt": plate.transit_time / 10, "w_3": grid.deflection[0, 0, 0],
        "w_6": grid.deflection[1, 0, 0], "w": impulse / (v.m * material.normal_speed),
    }  # fmt: skip


@referee("jurgenson-1963-dynamometers")
def load_cell(cell, v):
    piston = laboratory.crest_rule(cell)
    force = piston.force(v.p)
    soft = v.c_s + laboratory.fluid_compliance(piston, volume=piston.area * v.s, bulk_modulus=v.K)
    return {
        "A": piston.area, "N": force, "sigma": cell.fold.crest_stress(v.p_max), "w": soft * force,
        "Delta_N": piston.scale(laboratory.Gauge(limit=v.p_max, accuracy_class=v.grade)).error,
        "N_0": force / laboratory.retained_force(bolt_compliance=v.c_b, cell_compliance=soft),
    }  # fmt: skip


@referee("kikas-otsman-1970-oil-shale-ash")
def mortar(series, v):
    law, water = laboratory.abrams_law(series), series.water_ratio_for_flow(v.d)
    return {
        "A": law.factor, "B": law.constant, "x": water, "R": law.strength(water),
        "R_w": law.strength(v.x_o), "x_s": law.water_ratio_for_strength(v.R_o),
    }  # fmt: skip


@referee("oruvee-1963-geometric-acoustics")
def decay(hall, v):
    images = acoustics.image_sources(hall, (3, 5, 1.5), (15, 8, 1.2), duration=0.4)
    assert v.n == pytest.approx(images.times.size / 0.4, rel=0.08)  # the mean rate is that at 0.2 s
    return {
        "L_1": hall.free_path, "L_2": hall.plan_free_path,
        "T_E": acoustics.eyring_decay(hall).time_to(60),
        "T_c": acoustics.oruvee_decay(hall, reading="continuous").time_to(60),
        "T_l": acoustics.oruvee_decay(hall, reading="literal").time_to(60),
    }  # fmt: skip


@referee("oruvee-1963-acoustic-balance")
def balance(hall, v):
    before = acoustics.diffuse_balance(hall)
    after = acoustics.oruvee_balance(hall, useful_time=v.tau_0)
    return {
        "d_0": before.critical_distance, "Q": before.ratio(v.r), "x": after.useful_share,
        "D_0": after.critical_distance, "Q_u": after.ratio(v.r),
        "x_e": 1 - 10 ** (acoustics.sabine_decay(hall).level(v.tau_0) / 10),
    }  # fmt: skip


@referee("oruvee-1963-acoustic-screens")
def open_air(stand, v):
    seats = [(v.x_1, 0, 0), (v.x_2, 0, v.z_2)]
    first, second = acoustics.solid_angle_levels(stand, seats, reference=(v.x_0, 0, 0))
    return {"L_1": first, "L_2": second}


@referee("oruvee-1963-choir-statistics")
def delays(stand, v):
    heard = acoustics.choir_arrivals(stand, (v.x_0, 0, 0), divisions=40)
    assert v.t_s == pytest.approx(heard.centre_time(), abs=0.004)  # six dots for the whole stand
    trial = acoustics.Arrivals(
        times=[0, v.t_1, v.t_2], energies=10 ** (np.array([0, v.L_1, v.L_2]) / 10)
    )
    return {"t_B": heard.delays[-1], "t_e": trial.centre_time(), "C": trial.clarity()}
