"""A net in OpenSees, the outside referee: prestressed corotational trusses."""

from dataclasses import dataclass

import numpy as np
import pytest

from shellnb.cables._mesh import lay_out

try:
    import openseespy.opensees as ops

    MISSING = ""
except (ImportError, RuntimeError) as error:  # it raises the second where its binary will not load
    MISSING = f"OpenSeesPy cannot be imported on this platform: {error}"

needs_opensees = pytest.mark.skipif(bool(MISSING), reason=MISSING)


@dataclass(frozen=True)
class SetUp:
    """How OpenSees solves.

    It stops when no displacement changes by more than `tolerance`, m. Trusses that may `push` suit
    only a net that ends taut, but can get there sooner.
    """

    system: str = "SparseSYM"
    numberer: str = "Plain"
    algorithm: tuple = ("Newton",)
    steps: int = 1
    push: bool = False
    tolerance: float = 1e-9


class Model:
    """A roof with a rigid contour. Only its layout, prestress and nodal loads come from us."""

    def __init__(self, roof, cells):
        mesh = lay_out(roof, cells)
        stiffness = mesh.widths * [roof.carrying.stiffness, roof.stabilising.stiffness]
        # OpenSees measures strain on the prestressed length, and we on the unstressed one.
        moduli = stiffness[mesh.direction] + mesh.pretension
        self.nodes, self.segments = mesh.nodes.tolist(), (mesh.segments + 1).tolist()
        self.materials = np.column_stack([moduli, mesh.pretension / moduli]).tolist()
        loads = roof.surface_load * mesh.area + roof.one_sided_load * mesh.loaded_area
        self.loads = loads.tolist()

    def build(self, set_up):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 3)
        for tag, place in enumerate(self.nodes, 1):
            ops.node(tag, *place)
        for tag in range(len(self.loads), len(self.nodes)):
            ops.fix(tag + 1, 1, 1, 1)
        for tag, (modulus, strain) in enumerate(self.materials, 1):
            ops.uniaxialMaterial("Elastic", 2 * tag, modulus, 0.0, modulus * set_up.push)
            ops.uniaxialMaterial("InitStrainMaterial", 2 * tag + 1, 2 * tag, strain)
            ops.element("corotTruss", tag, *self.segments[tag - 1], 1.0, 2 * tag + 1)
        ops.timeSeries("Linear", 1)
        ops.pattern("Plain", 1, 1)
        for tag, load in enumerate(self.loads, 1):
            ops.load(tag, 0.0, 0.0, -load)

    def analyse(self, set_up, iterations=100):
        """Whether the model, which must be newly built, reached equilibrium."""
        ops.constraints("Plain")
        ops.numberer(set_up.numberer)
        ops.system(*set_up.system.split())
        ops.test("NormDispIncr", set_up.tolerance, iterations, 0, 0)
        ops.algorithm(*set_up.algorithm)
        ops.integrator("LoadControl", 1 / set_up.steps)
        ops.analysis("Static")
        return ops.analyze(set_up.steps) == 0

    def solve(self, set_up):
        self.build(set_up)
        assert self.analyse(set_up), "OpenSees found no equilibrium"
        return self.displacements(), self.tensions()

    def displacements(self):
        return np.array([ops.nodeDisp(tag + 1) for tag in range(len(self.nodes))])

    def tensions(self):
        return np.array([ops.basicForce(tag + 1)[0] for tag in range(len(self.segments))])
