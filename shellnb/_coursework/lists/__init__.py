"""Class lists, as platforms export them and as people type them."""
