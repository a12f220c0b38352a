"""A referee with no shell theory in it: the cylinder as a solid of revolution.

Quadratic elements cover the wall and its rectangular rings, and the displacement varies as one
harmonic around the axis. The state before buckling is solved, not assumed, and the pressure follows
the whole wetted surface. Half of the length is meshed, so only symmetric modes are found.
"""

import numpy as np
from scipy.sparse.linalg import eigsh
from skfem import (
    Basis,
    BilinearForm,
    ElementQuad2,
    ElementVector,
    FacetBasis,
    LinearForm,
    MeshQuad,
    condense,
    solve,
)


def solid_pressure(cylinder, waves, ring_width, ring_height):
    """The buckling pressure with outside rings. Coordinates and components are x, r and θ."""
    inner, outer = (cylinder.radius + side * cylinder.thickness / 2 for side in (-1, 1))
    mesh, half = _mesh(cylinder, inner, outer, ring_width, ring_height), cylinder.length / 2
    element = ElementVector(ElementQuad2(), 3)
    basis = Basis(mesh, element, intorder=4)
    boundary = mesh.boundary_facets()
    x, r = mesh.p[:, mesh.facets[:, boundary]].mean(axis=1)
    end, middle = boundary[np.isclose(x, 0)], boundary[np.isclose(x, half)]
    wetted = FacetBasis(
        mesh, element, facets=boundary[(r > outer - 1e-9) & (x > 0) & (x < half - 1e-9)]
    )
    shear = cylinder.youngs_modulus / (2 + 2 * cylinder.poisson)
    lame = 2 * shear * cylinder.poisson / (1 - 2 * cylinder.poisson)

    def gradient(d, r, n):
        """For d = (U cos nθ, W cos nθ, V sin nθ), without the trigonometric factors."""
        u, w, v = np.asarray(d)
        around = np.array([-n * u, -n * w - v, n * v + w]) / r
        return np.concatenate([d.grad, around[:, None]], axis=1)

    def stress(g):
        trace = np.einsum("ii...", g) * np.eye(3)[:, :, None, None]
        return shear * (g + g.swapaxes(0, 1)) + lame * trace

    def stiffness(n):
        def form(d, e, w):
            return w.x[1] * np.einsum(
                "ij...,ij...", stress(gradient(d, w.x[1], n)), gradient(e, w.x[1], n)
            )

        return BilinearForm(form).assemble(basis)

    def dofs(facets, *components):
        return basis.get_dofs(facets).all([f"u^{component}" for component in components])

    on_wall = LinearForm(lambda e, w: -w.x[1] * (w.n[0] * e[0] + w.n[1] * e[1])).assemble(wetted)
    thrust = outer**2 / (outer**2 - inner**2)
    on_end = LinearForm(lambda e, w: w.x[1] * thrust * e[0]).assemble(
        FacetBasis(mesh, element, facets=end)
    )
    held = np.union1d(dofs(middle, 1), basis.split_indices()[2])
    before = basis.interpolate(solve(*condense(stiffness(0), on_wall + on_end, D=held)))
    prestress = stress(gradient(before, np.asarray(basis.global_coordinates())[1], 0))

    def geometric(d, e, w):
        g, h = (gradient(field, w.x[1], waves) for field in (d, e))
        return -w.x[1] * np.einsum("ij...,ki...,kj...", prestress, g, h)

    def follower(d, e, w):
        # The change of the area vector, n dA → (div d − ∇dᵀ) n dA, under a unit pressure.
        g, normal = gradient(d, w.x[1], waves), np.concatenate([w.n, 0 * w.n[:1]])
        change = np.einsum("ii...", g) * normal - np.einsum("ji...,j...->i...", g, normal)
        return -w.x[1] * np.einsum("i...,i...", change, np.asarray(e))

    load = BilinearForm(geometric).assemble(basis) + BilinearForm(follower).assemble(wetted)
    at_end = dofs(end, 1, 2, 3) if cylinder.ends == "clamped" else dofs(end, 2, 3)
    free = basis.complement_dofs(np.union1d(at_end, dofs(middle, 1)))
    load, elastic = ((load + load.T) / 2)[free][:, free], stiffness(waves)[free][:, free]
    return 1 / eigsh(load, 1, elastic.tocsc(), which="LA", v0=np.ones(free.size))[0][0]


def _mesh(cylinder, inner, outer, width, height):
    pitch, half = cylinder.pitch, cylinder.length / 2
    across_ring = width * np.array([-0.5, -0.35, 0, 0.35, 0.5])
    between = width / 2 + (pitch - width) * (1 - np.cos(np.linspace(0, np.pi, 11)[1:-1])) / 2
    x = (pitch * np.arange(cylinder.bays + 1)[:, None] + np.append(across_ring, between)).ravel()
    x = np.append(x[(x > -1e-12) & (x < half - 1e-6 * pitch)], half)
    r = np.append(
        np.linspace(inner, outer, 3),
        outer + height * np.array([0.08, 0.3, 0.65, 1] if height else []),
    )
    mesh = MeshQuad.init_tensor(x, r)
    centre_x, centre_r = mesh.p[:, mesh.t].mean(axis=1)
    nearest = np.round(centre_x / pitch)
    in_ring = (nearest > 0) & (abs(centre_x - nearest * pitch) < width / 2)
    return mesh.restrict(np.flatnonzero((centre_r < outer) | in_ring))
