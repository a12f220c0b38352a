"""Sliders that move the hand methods and the modern solution together."""
