"""The validation suite: runs the solver, and writes the tables and plots of the manual."""
