"""A thin hypar of any steepness on its straight edges."""
