"""Machine-checked lower bounds for online matching with recourse."""

__version__ = "0.1.0"
