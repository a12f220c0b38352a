"""Drawings of barrel vaults."""
