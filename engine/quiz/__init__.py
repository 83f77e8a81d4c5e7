"""Quiz questions, written and generated, and the judging of their answers."""
