"""One way in for every file that describes an adversary."""

from stringgame import checker
from stringgame.certificates.certificate import Certificate, certify, from_document
from stringgame.errors import InputError, ProofError
from stringgame.files import StrPath, read_text
from stringgame.ladder import checker as ladder_checker
from stringgame.ladder.expand import expanded_certificate
from stringgame.rulefile import read_rules


def load_any(path: StrPath) -> Certificate:
    """A checked certificate from a certificate, a compact ladder certificate or a rule file."""
    try:
        document = checker.load(path)
    except checker.Unreadable as error:
        if str(error).startswith("not JSON") and read_text(path, checker.MAX_BYTES).lstrip()[
            :1
        ] not in ("{", "["):
            return certify(read_rules(path))
        raise InputError(f"{path}: {error}") from None
    if not ladder_checker.is_ladder(document):
        return from_document(document, str(path))
    try:
        verdict = ladder_checker.check(document)
    except ladder_checker.Unreadable as error:
        raise InputError(f"{path}: {error}") from None
    if not verdict:
        raise ProofError(f"{path} is wrong: {verdict.failure}")
    return expanded_certificate(verdict.k)
