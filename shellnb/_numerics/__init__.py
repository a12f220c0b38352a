"""Small numerical tools that several parts share."""
