"""A large choir on an open-air stand."""
