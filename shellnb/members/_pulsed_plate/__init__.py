"""Elastic waves in a thick plate."""
