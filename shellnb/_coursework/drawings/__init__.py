"""Drawings of a student's own structure, to scale, written directly as SVG.

Each takes the variant in SI and, by the same keys, the inputs as text such as "R = 3.75 m".
"""
