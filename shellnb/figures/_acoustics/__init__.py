"""Drawings of halls and choir stands."""
