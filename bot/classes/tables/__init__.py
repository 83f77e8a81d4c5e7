"""Finding the table in a teacher's file, as a faculty keeps it."""
