"""The application: one tutor, its store, and three front ends."""
