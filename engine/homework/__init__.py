"""Checking homework that is already written: its arithmetic, and its design by the lessons' own rules."""
