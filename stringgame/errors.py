"""The two ways a request fails, which the command line reports as exit status 2 and 1."""


class InputError(ValueError):
    """Input that is unreadable, malformed or past a limit."""


class ProofError(Exception):
    """Well-formed input that does not prove what it should."""


class IllegalMove(ProofError):
    """A move that the rules of the game forbid."""
