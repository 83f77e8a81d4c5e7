"""Pictures of a design. Import this package only where pictures are drawn: matplotlib is slow to load."""
