"""Drawings of cable roofs."""
