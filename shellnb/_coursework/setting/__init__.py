"""Setting a task: who has which variant, their notebooks and the key."""
