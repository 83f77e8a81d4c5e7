"""The rule engine: deterministic, with no network, database or clock."""
