"""The web chat on 127.0.0.1."""
