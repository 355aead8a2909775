"""The search for strong adversaries."""

from stringgame.search.driver import SearchResult, search

__all__ = ["SearchResult", "search"]
