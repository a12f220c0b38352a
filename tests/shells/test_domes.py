import math
from dataclasses import replace

import mpmath
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.integrate import simpson

from shellnb import ValidityWarning
from shellnb.shells import (
    Dome,
    LanternRing,
    RingPlate,
    axisymmetric_shell,
    membrane_dome,
    optimum_tendon_force,
    sumbak_dome,
    sumbak_equations,
)

PLATE = RingPlate(width=1.5, thickness=0.3, youngs_modulus=35e9)
RING = LanternRing(angle=0.3, area=0.1, inertia=1e-3, load=8e3)
DOME = Dome(
    radius=30.0, thickness=0.07, edge_angle=0.7, youngs_modulus=30e9, poisson=0.2,
    surface_load=3e3, plate=PLATE,
)  # fmt: skip
FIELDS = (
    "meridional_force", "hoop_force", "meridional_moment", "horizontal_force",
    "horizontal_displacement", "rotation",
)  # fmt: skip
both_methods = pytest.mark.parametrize("method", [sumbak_dome, axisymmetric_shell])


def with_plate(dome, **changes):
    return replace(dome, plate=replace(dome.plate, **changes))


def hypergeometric_edge_moment(dome):
    """A clamped dome under pressure, from the closed solution of Meissner's equations."""
    nu, angle, slenderness = dome.poisson, dome.edge_angle, dome.radius / dome.thickness
    mu = 1j * math.sqrt(12 * (1 - nu**2) * slenderness**2 - nu**2)
    n = (1.25 - mu) ** 0.5 - 0.5

    def shear(at):
        return mpmath.sin(at) * mpmath.hyp2f1(1 - n, n + 2, 2, mpmath.sin(at / 2) ** 2)

    growth, cot = complex(mpmath.diff(shear, angle) / shear(angle)), 1 / math.tan(angle)
    amplitude = 1j / (mu + nu)  # so that the rotation, which is its real part, vanishes
    stretch = (amplitude * (nu * cot - growth)).real
    moment = (-1j * (growth + nu * cot)).real * dome.thickness / (12 * (1 - nu**2) * slenderness)
    return (1 - nu) * dome.pressure * dome.radius / 2 * moment / stretch


@pytest.mark.parametrize(
    ("slenderness", "angle"), [(30, math.radians(35)), (10, 0.1), (500, 1.2), (19_999, 1.57)]
)
def test_the_clamped_dome_matches_the_hypergeometric_solution(slenderness, angle):
    dome = Dome(
        radius=90.0, thickness=90 / slenderness, edge_angle=angle, youngs_modulus=3e6,
        poisson=1 / 6, pressure=1.0,
    )  # fmt: skip
    expected = hypergeometric_edge_moment(dome)
    assert axisymmetric_shell(dome).edge_moment == pytest.approx(expected, rel=1e-6)


def test_girkmanns_dome_on_its_deep_ring():
    # Szabó and Babuška, Finite Element Analysis, 2nd ed., Table 5.2 (second-hand): a solid model.
    angle = math.radians(40)
    inside, below = 0.03 * math.sin(angle), 0.03 * math.cos(angle)
    inner, outer = 15 - inside, 15.6 - inside
    bearing = 2 / 3 * (outer**3 - inner**3) / (outer**2 - inner**2)
    ring = RingPlate(
        width=0.6, thickness=0.5, eccentricity=0.25 - below, support_offset=bearing - 15
    )
    dome = Dome(
        radius=15 / math.sin(angle), thickness=0.06, edge_angle=angle, youngs_modulus=20.59e9,
        surface_load=32690 * 0.06, plate=ring,
    )  # fmt: skip
    forces = axisymmetric_shell(dome)
    weight = dome.surface_load * dome.radius * math.tan(angle / 2)
    shear = weight * math.cos(angle) - forces.thrust * math.sin(angle)
    assert shear == pytest.approx(943, rel=0.02)
    # Thin-shell theory has no joint, so both moments are judged against the peak.
    moments = forces.edge_moment, forces.headlines()["meridional_moment"]
    assert_allclose(moments, [-36.8, 254.9], atol=0.02 * 254.9)


def test_membrane_theory_warns_unless_a_tendon_makes_it_true():
    with pytest.warns(ValidityWarning, match="hoop tension"):
        slack = membrane_dome(DOME)
    assert axisymmetric_shell(DOME).hoop_force(0.7) > abs(slack.hoop_force(0.0))
    for tendon in ("inner", "outer"):
        taut = with_plate(DOME, **{f"{tendon}_tendon": optimum_tendon_force(DOME, tendon)})
        assert membrane_dome(taut).cautions == ()


def test_the_headlines_find_a_peak_inside_the_shell():
    forces = sumbak_dome(with_plate(DOME, support_offset=0.0, eccentricity=0.02))
    angles, found = np.linspace(0, 0.7, 5001), forces.headlines()
    for name in ("meridional_force", "hoop_force", "meridional_moment"):
        assert found[name] == pytest.approx(np.abs(getattr(forces, name)(angles)).max(), rel=1e-3)


@both_methods
def test_the_lantern_ring_stretches_and_rolls_as_a_ring_does(method):
    # Half a ring under line loads has the tension Hr and the bending moment Mr.
    forces, radius = method(replace(DOME, lantern=RING)), 30 * math.sin(0.3)
    strain, curvature = forces.horizontal_displacement(0.3) / radius, forces.rotation(0.3) / radius
    assert forces.horizontal_force(0.3) * radius == pytest.approx(30e9 * 0.1 * strain, rel=1e-2)
    assert forces.meridional_moment(0.3) * radius == pytest.approx(30e6 * curvature, rel=1e-2)


def test_an_almost_flat_dome_is_a_clamped_circular_plate():
    dome = replace(DOME, thickness=3.0, edge_angle=0.02, plate=None)
    forces, total = axisymmetric_shell(dome), dome.surface_load * dome.edge_radius**2
    assert forces.edge_moment == pytest.approx(-total / 8, rel=1e-3)
    assert forces.meridional_moment(0.0) == pytest.approx(1.2 * total / 16, rel=1e-3)


@pytest.mark.parametrize("lantern", [None, replace(RING, angle=0.1)])
def test_far_from_its_edges_the_exact_shell_is_a_membrane(lantern):
    dome = replace(DOME, thickness=0.005, pressure=1e3, lantern=lantern)
    exact, membrane = axisymmetric_shell(dome), membrane_dome(dome)
    for name in set(FIELDS) - {"meridional_moment"}:
        assert getattr(exact, name)(0.4) == pytest.approx(getattr(membrane, name)(0.4), rel=1e-4)


@pytest.mark.parametrize("offset", [None, 0.0, 0.2, 1.5])
def test_every_field_of_the_edge_effect_is_near_the_exact_one(offset):
    def errors(thickness):
        dome = replace(DOME, thickness=thickness, lantern=RING, pressure=500.0)
        dome = with_plate(
            dome, support_offset=offset, eccentricity=0.1, inner_tendon=1e5, outer_tendon=2e5
        )
        angles = np.linspace(RING.angle, dome.edge_angle, 400)
        exact, simple = axisymmetric_shell(dome), sumbak_dome(dome)
        pairs = [(getattr(simple, name)(angles), getattr(exact, name)(angles)) for name in FIELDS]
        pairs.append((simple.plate_hoop_force([0, 1, 1.5]), exact.plate_hoop_force([0, 1, 1.5])))
        return np.array([np.abs(a - b).max() / np.abs(b).max() for a, b in pairs])

    # The error is of the order of cot φ/λ, which is 0.1 and 0.025 at this lantern.
    # The method's lever-arm rule for the support errs by offset/2R_i, however thin the shell.
    lever = (offset or 0.0) / (2 * DOME.edge_radius)
    assert errors(0.05).max() < 2 * 0.1 + lever
    assert errors(0.05 / 16).max() < 2 * 0.025 + lever


def test_the_error_of_the_edge_effect_is_of_first_order_in_one_over_lambda():
    clamped = replace(DOME, plate=None, surface_load=0.0, pressure=1e3)
    domes = [replace(clamped, thickness=thickness) for thickness in (0.016, 0.004)]
    thick, thin = (
        1 - sumbak_dome(d).edge_moment / axisymmetric_shell(d).edge_moment for d in domes
    )
    assert thick / thin == pytest.approx(2, rel=0.03)


@both_methods
def test_the_plate_balances_thrust_and_tendons_across_a_diameter(method):
    dome = with_plate(DOME, inner_tendon=3e5, outer_tendon=1e5, support_offset=0.4)
    forces, offsets = method(dome), np.linspace(0, 1.5, 31)
    total = simpson(forces.plate_hoop_force(offsets), x=offsets)
    assert total == pytest.approx(forces.thrust * dome.edge_radius - 4e5, rel=1e-7)


def test_hoop_forces_of_the_exact_shell_balance_its_thrust():
    forces, angles = axisymmetric_shell(DOME), np.linspace(0, DOME.edge_angle, 2001)
    total = DOME.radius * simpson(forces.hoop_force(angles), x=angles)
    assert total == pytest.approx(-forces.thrust * DOME.edge_radius, rel=1e-7)


@both_methods
def test_a_meridian_aimed_at_the_bearings_does_not_twist_the_plate(method):
    dome = with_plate(DOME, eccentricity=0.15, inner_tendon=optimum_tendon_force(DOME))
    aimed = with_plate(dome, support_offset=0.15 / math.tan(DOME.edge_angle))
    missed = with_plate(dome, support_offset=0.0)
    assert abs(method(aimed).edge_moment) < 0.02 * -method(missed).edge_moment


@pytest.mark.parametrize("tendon", ["inner", "outer"])
def test_under_pressure_the_optimum_tendon_leaves_a_pure_membrane(tendon):
    dome = replace(DOME, surface_load=0.0, pressure=3e3)
    force = optimum_tendon_force(with_plate(dome, inner_tendon=7e5), tendon)
    exact = axisymmetric_shell(with_plate(dome, **{f"{tendon}_tendon": force}))
    angles = np.linspace(0, dome.edge_angle, 50)
    assert_allclose(exact.hoop_force(angles), -45e3, rtol=1e-7)
    assert_allclose(exact.meridional_moment(angles), 0, atol=1e-3)


@given(size=st.floats(1e-3, 1e3), stiffness=st.floats(1e-6, 1e3))
def test_similar_domes_have_similar_forces(size, stiffness):
    small = replace(DOME, plate=RingPlate(width=1.5, thickness=0.3))
    large = replace(
        small, radius=30 * size, thickness=0.07 * size, youngs_modulus=30e9 * stiffness,
        plate=RingPlate(width=1.5 * size, thickness=0.3 * size),
    )  # fmt: skip
    for method in (sumbak_dome, axisymmetric_shell):
        assert method(large).edge_moment == pytest.approx(method(small).edge_moment * size**2)


@pytest.mark.parametrize("edge", ["lower", "upper"])
def test_the_equations_are_reciprocal_and_give_the_edge_forces(edge):
    dome = with_plate(replace(DOME, lantern=RING), support_offset=0.3, eccentricity=-0.1)
    equations = sumbak_equations(dome, edge)
    matrix = equations.shell + equations.ring
    assert_allclose(matrix, matrix.T)
    assert np.all(np.linalg.eigvalsh(matrix) > 0)
    angle, forces = {"lower": 0.7, "upper": 0.3}[edge], sumbak_dome(dome)
    found = forces.horizontal_force(angle), forces.meridional_moment(angle)
    assert_allclose(found, equations.solve(), rtol=1e-3)


@both_methods
def test_numbers_give_numbers_and_arrays_keep_their_shape(method):
    forces = method(DOME)
    assert type(forces.hoop_force(0)) is float
    assert type(forces.plate_hoop_force(1)) is float
    assert forces.rotation(np.full((2, 3), 0.1)).shape == (2, 3)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"lantern": replace(RING, angle=0.1)}, "upper edge"),
        ({"thickness": 1.5}, "lower edge"),
        ({"lantern": replace(RING, angle=0.65)}, "no room"),
    ],
)
def test_the_edge_effect_warns_outside_its_range(changes, reason):
    with pytest.warns(ValidityWarning, match=reason):
        sumbak_dome(replace(DOME, **changes))


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: replace(DOME, edge_angle=40), "degrees"),
        (lambda: replace(DOME, thickness=70.0), "thickness"),
        (lambda: replace(DOME, surface_load=math.nan), "surface_load"),
        (lambda: replace(DOME, plate=1.5), "plate must be RingPlate"),
        (lambda: replace(DOME, lantern=replace(RING, angle=0.8)), "lantern.angle"),
        (lambda: replace(RING, angle=10), "degrees"),
        (lambda: with_plate(DOME, width=1500.0), "plate.width"),
        (lambda: with_plate(DOME, inner_tendon=-1.0), "inner_tendon"),
        (lambda: with_plate(DOME, support_offset=2.0), "support_offset"),
        (lambda: with_plate(DOME, eccentricity=0.2), "eccentricity"),
        (lambda: sumbak_equations(DOME, "upper"), "LanternRing"),
        (lambda: optimum_tendon_force(replace(DOME, plate=None)), "RingPlate"),
        (lambda: optimum_tendon_force(replace(DOME, edge_angle=1.5)), "would have to push"),
        (lambda: optimum_tendon_force(DOME, "middle"), "tendon"),
        (lambda: axisymmetric_shell(PLATE), "dome must be Dome"),
        (lambda: sumbak_dome(replace(DOME, lantern=RING)).hoop_force(0.0), "angle"),
        (lambda: sumbak_dome(replace(DOME, plate=None)).plate_hoop_force(0.0), "RingPlate"),
    ],
)
def test_bad_input_is_refused_by_name(call, message):
    with pytest.raises(ValueError, match=message):
        call()
