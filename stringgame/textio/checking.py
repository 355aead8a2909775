"""The trusted base's verdicts, with its refusals raised as this package's errors."""

import hashlib
import marshal
from collections import deque

from stringgame import trusted
from stringgame.errors import InputError, ProofError
from stringgame.textio.files import StrPath
from stringgame.trusted import Json, Verdict

_BY_VALUE = 2  # the last version of marshal that writes equal values alike, shared or not

# The latest verdicts, each with the digest of its whole document. A proof is checked when it is
# made, loaded and saved, and a large one takes seconds.
_recent: deque[tuple[bytes, Verdict]] = deque(maxlen=8)


def read_document(path: StrPath) -> Json:
    """The JSON value in a file. Raises InputError if there is none."""
    try:
        return trusted.load(path)
    except trusted.Unreadable as error:
        raise InputError(f"{path}: {error}") from None


def require_valid(document: Json, source: str, *formats: str) -> Verdict:
    """The verdict on a valid proof, which must be in one of `formats` if any are given.

    Raises InputError if it is unreadable and ProofError if it is wrong. Both name `source`.
    """
    found = document.get("format") if isinstance(document, dict) else None
    if formats and found not in formats and isinstance(found, str) and found in trusted.FORMATS:
        raise InputError(f"{source}: format: {found!r} is not {' or '.join(map(repr, formats))}")
    try:
        verdict = _check(document)
    except trusted.Unreadable as error:
        raise InputError(f"{source}: {error}") from None
    if not verdict:
        raise ProofError(f"{source} is wrong: {verdict.failure}")
    return verdict


def _check(document: Json) -> Verdict:
    """Two documents share a digest only if they agree in every key, value and type."""
    try:
        digest = hashlib.sha256(marshal.dumps(document, _BY_VALUE)).digest()
    except ValueError:  # it is no plain value, and the trusted base says where
        return trusted.check(document)
    verdict = dict(_recent).get(digest)
    if verdict is None:
        verdict = trusted.check(document)
        _recent.append((digest, verdict))
    return verdict
