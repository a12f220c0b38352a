"""The hand calculations that can be set, one module for each part of the book."""

from shellnb._coursework.tasks import cables, members, plates, shells, stability, vaults

TASKS = {
    task.name: task
    for task in (
        vaults.STRINGERS,
        stability.RING_CYLINDER,
        plates.RIBBED_PLATE,
        shells.HYPAR,
        shells.DOME,
        cables.CABLE_ROOF,
        members.BOX_GIRDER,
        members.SETTLEMENT,
    )
}
