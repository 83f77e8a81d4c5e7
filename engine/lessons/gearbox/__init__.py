"""The kinematic design of a speed gearbox: a module for each step, holding its rules."""
