"""Certificates and bounds for people: proofs, diagrams, a page to play on, tables and plots."""
