"""Drawings of box girders, settling walls and waves."""
