"""A conoid roof on two tied arches."""
