"""The work of `verify` and `regenerate`. A check that fails raises ProofError."""
