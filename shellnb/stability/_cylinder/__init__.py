"""A ring-stiffened cylinder under all-round pressure."""
