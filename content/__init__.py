"""Data a teacher could edit, and the loaders that validate it."""
