"""A group as its teacher sees it: standings, statistics and spreadsheets. It knows no conversation."""
