"""The conversation: one incoming event gives its replies. Knows no transport."""
