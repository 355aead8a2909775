"""A proof as one offline web page, on which the reader plays the algorithm."""

import json
import re
from collections import Counter
from html import escape
from importlib import resources
from string import Template
from typing import Any

from stringgame.certificates.pools import greatest_debt
from stringgame.game.rules import Rule
from stringgame.game.strings import START, String, canonical, pieces
from stringgame.report import diagram
from stringgame.report.sheet import PhaseSheet, Sheet, number


def _prose(text: str) -> str:
    marked = re.sub(r"\$([^$]*)\$", r'<span class="math">\1</span>', escape(text))
    return re.sub(r"_(\w)", r"<sub>\1</sub>", marked)


def _section(sheet: Sheet, phase: PhaseSheet) -> str:
    def string(s: String) -> str:
        return f"<b>{sheet.name(s)}</b>" if sheet.k in s else sheet.name(s)

    rows = []
    for row in phase.rows:
        made = (
            ("" if m == 1 else f"{m}&nbsp;×&nbsp;") + string(t)
            for t, m in row.rule.children.items()
        )
        cells = [
            string(row.rule.string),
            "<br>".join(sheet.cuts(row.rule)),
            " + ".join(made) or "none",
        ]
        cells += map(number, (row.worth, row.secured, row.handover))
        marked = ' class="changed"' * (row.changed and phase.number > 1)
        rows.append(f"<tr{marked}>{''.join(f'<td>{cell}</td>' for cell in cells)}</tr>")
    picture = "<p>The diagram needs Graphviz, which was not installed when this page was made.</p>"
    if diagram.has_graphviz():
        drawn = diagram.svg(diagram.dot(sheet, [phase]))
        picture = re.sub(r' id="[^"]*"|<title>.*?</title>', "", drawn[drawn.index("<svg") :])
    head = "".join(
        f"<th>{x}</th>" for x in ("string", "cut (share)", "new strings", "h", "secures", "before")
    )
    return (
        f'<h3>{phase.title}</h3>\n<div class="wide">{picture}</div>\n'
        f'<div class="wide"><table><tr>{head}</tr>\n{"".join(rows)}</table></div>\n'
    )


def _game(sheet: Sheet) -> dict[str, Any]:
    """What the page's script plays from. Strings go by number, and `0` is number 0."""
    made = (
        t
        for phase in sheet.certificate.adversary.phases
        for r in phase
        for t in (r.string, *r.children)
    )
    index = {s: i for i, s in enumerate(dict.fromkeys([START, *made]))}

    def rule(r: Rule) -> dict[str, Any]:
        run = tuple(t + 1 for t in r.string)
        return {
            "cuts": [
                {
                    "share": float(share),
                    "text": text,
                    "pieces": [sheet.name(canonical(run[a:b])) for a, b in cut],
                }
                for (cut, share), text in zip(r.cuts.items(), sheet.cuts(r), strict=True)
            ],
            "children": [[index[t], float(m)] for t, m in r.children.items()],
        }

    phases = zip(sheet.certificate.adversary.phases, sheet.tables, sheet.worths, strict=True)
    return {
        "ratio": float(sheet.certificate.ratio),
        "strings": [
            {
                "name": sheet.name(s),
                "blocked": sheet.k in s,
                "needs": Counter(sheet.name(canonical(p)) for p in pieces(s)),
            }
            for s in index
        ],
        "phases": [
            {
                "rules": {index[r.string]: rule(r) for r in changes},
                "worths": {index[s]: round(float(x), 9) for s, x in h.items()},
                "margin": float(greatest_debt(table, h, sheet.certificate.model)),
            }
            for changes, table, h in phases
        ],
    }


def page(sheet: Sheet) -> str:
    def asset(name: str) -> str:
        return resources.files("stringgame.report").joinpath(name).read_text(encoding="utf-8")

    return Template(asset("page.html")).substitute(
        title=escape(sheet.title),
        notes=" · ".join(f"{escape(key)}: {escape(value)}" for key, value in sheet.notes()),
        theorem=_prose(sheet.theorem()),
        setting="\n".join(f"<p>{_prose(text)}</p>" for text in sheet.setting()),
        phases="".join(_section(sheet, phase) for phase in sheet.phases),
        conclusion="\n".join(f"<p>{_prose(text)}</p>" for text in sheet.conclusion()),
        game=json.dumps(_game(sheet), separators=(",", ":")),  # digits and brackets only
        script=asset("play.js"),
    )
