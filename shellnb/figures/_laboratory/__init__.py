"""Drawings of the laboratory's apparatus."""
