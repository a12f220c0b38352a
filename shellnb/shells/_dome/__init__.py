"""A spherical dome on a prestressed ring plate."""
