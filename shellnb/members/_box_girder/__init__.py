"""A box girder under torque."""
