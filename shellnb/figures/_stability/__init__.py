"""Drawings of cylinders and girder webs."""
