"""From an adversary to its best ratio, its exact potentials and a checked certificate."""
