"""Lessons: steps and rules over a student's work."""
