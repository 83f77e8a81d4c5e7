"""The `gearbox-tutor` command."""
