"""The strength of mortars against their water ratio."""
