"""Drawings of hypars, conoids and domes."""
