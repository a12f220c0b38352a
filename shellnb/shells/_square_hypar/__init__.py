"""A square hypar roof with edge beams and a tie."""
