"""Sound in a closed hall."""
