"""The stored records: the best certificate that the search has found for each k."""

from pathlib import Path

from stringgame.game.rules import LIMITED_DEPARTURE

_PACKAGE = Path(__file__).resolve().parent


def file_in(folder: Path, k: int, model: str = LIMITED_DEPARTURE) -> Path:
    """Where a folder keeps its certificate for k: the gzip file if there is one."""
    plain = folder / f"{model}-k{k:02}.json"
    packed = plain.with_suffix(".json.gz")
    return packed if packed.exists() else plain


def record_path(k: int) -> Path | None:
    """The record under limited departures, from the installed package or else the checkout."""
    installed = _PACKAGE / "_records"
    path = file_in(installed if installed.is_dir() else _PACKAGE.parent / "proofs" / "records", k)
    return path if path.is_file() else None
