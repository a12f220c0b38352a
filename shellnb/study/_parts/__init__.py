"""One module for each part, whose `STRUCTURES` describe its problems."""
