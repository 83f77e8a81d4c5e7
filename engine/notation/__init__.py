"""Typed text to exact values. Every reader raises `UnreadableError` with the cause."""
