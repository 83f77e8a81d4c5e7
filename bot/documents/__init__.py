"""Documents in and out: homework read from files, and reports set as Word files with their figures."""
