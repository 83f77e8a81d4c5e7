"""The explanatory note as data: sections, equations, tables and figures, in one language."""
