"""Rounds of the quiz in the conversation."""
