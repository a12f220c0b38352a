"""Drawings of plates and walls."""
