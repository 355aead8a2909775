"""Adversaries that are written down rather than searched for."""
