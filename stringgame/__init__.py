"""Machine-checked lower bounds for online matching with recourse."""
