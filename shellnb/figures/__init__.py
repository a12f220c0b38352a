"""The book's figure style, and the drawings that chapters share."""

from typing import TYPE_CHECKING

from shellnb.figures._lazy import on_demand
from shellnb.figures._style import COLOURS, GREY, INK, PRINTED, REFERENCE, legend_below, use_style

# Each is imported when first used, so that a chapter depends only on the parts that it draws.
if TYPE_CHECKING:
    from shellnb.figures._acoustics.hall import (
        direction_diagrams,
        image_lattice_sketch,
        useful_sound_sketch,
    )
    from shellnb.figures._acoustics.stand import choir_stand_sketch
    from shellnb.figures._cables.maps import cable_error_maps
    from shellnb.figures._cables.nets import cable_modes, cable_nets
    from shellnb.figures._cables.sketch import cable_roof_sketch
    from shellnb.figures._laboratory.load_cell import load_cell_sketch
    from shellnb.figures._members.box_girder import box_diagrams, box_girder_sketch, box_nomograms
    from shellnb.figures._members.pulsed_plate import (
        pulsed_plate_sketch,
        wave_histories,
        wave_snapshots,
    )
    from shellnb.figures._members.settling_wall import settlement_diagrams, settlement_sketch
    from shellnb.figures._plates.plane_diagrams import (
        heated_plate_maps,
        load_transfer_diagrams,
        stress_cuts,
    )
    from shellnb.figures._plates.plane_sketches import (
        deep_beam_sketch,
        heated_plate_sketch,
        stiffened_sheet_sketch,
    )
    from shellnb.figures._plates.ribbed_plate import (
        ribbed_plate_frames,
        ribbed_plate_sketch,
        ribbed_plate_stresses,
    )
    from shellnb.figures._plates.trajectories import stress_trajectories
    from shellnb.figures._shells.conoid import conoid_fields, conoid_sketch, diaphragm_diagrams
    from shellnb.figures._shells.dome import dome_diagrams, dome_hoop_forces, dome_sketch
    from shellnb.figures._shells.square_hypar import hypar_fields, hypar_sections, hypar_sketch
    from shellnb.figures._shells.thin_hypar import (
        hypar_generator_fields,
        hypar_generator_sketch,
        hypar_layer_profiles,
    )
    from shellnb.figures._sketch import Sketch, sketches
    from shellnb.figures._stability.cylinder import buckled_cylinders, cylinder_sketch
    from shellnb.figures._stability.girder import buckled_webs, girder_sketch
    from shellnb.figures._vaults.diagrams import vault_diagrams
    from shellnb.figures._vaults.shear_block import shear_block_sketch
    from shellnb.figures._vaults.sketch import vault_sketch
else:
    __getattr__, __dir__ = on_demand(globals())

__all__ = [
    "COLOURS",
    "GREY",
    "INK",
    "PRINTED",
    "REFERENCE",
    "Sketch",
    "box_diagrams",
    "box_girder_sketch",
    "box_nomograms",
    "buckled_cylinders",
    "buckled_webs",
    "cable_error_maps",
    "cable_modes",
    "cable_nets",
    "cable_roof_sketch",
    "choir_stand_sketch",
    "conoid_fields",
    "conoid_sketch",
    "cylinder_sketch",
    "deep_beam_sketch",
    "diaphragm_diagrams",
    "direction_diagrams",
    "dome_diagrams",
    "dome_hoop_forces",
    "dome_sketch",
    "girder_sketch",
    "heated_plate_maps",
    "heated_plate_sketch",
    "hypar_fields",
    "hypar_generator_fields",
    "hypar_generator_sketch",
    "hypar_layer_profiles",
    "hypar_sections",
    "hypar_sketch",
    "image_lattice_sketch",
    "legend_below",
    "load_cell_sketch",
    "load_transfer_diagrams",
    "pulsed_plate_sketch",
    "ribbed_plate_frames",
    "ribbed_plate_sketch",
    "ribbed_plate_stresses",
    "settlement_diagrams",
    "settlement_sketch",
    "shear_block_sketch",
    "sketches",
    "stiffened_sheet_sketch",
    "stress_cuts",
    "stress_trajectories",
    "use_style",
    "useful_sound_sketch",
    "vault_diagrams",
    "vault_sketch",
    "wave_histories",
    "wave_snapshots",
]
