"""LTI 1.3: launches from a learning system, and marks sent back to it."""
