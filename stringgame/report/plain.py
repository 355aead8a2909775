"""A proof as plain text."""

import textwrap

from stringgame.report.sheet import Sheet, number
from stringgame.rulefile import children_text
from stringgame.text import columns


def _paragraph(text: str) -> str:
    return textwrap.fill(text.replace("$", ""), 88, break_on_hyphens=False)


def plain_text(sheet: Sheet) -> str:
    blocks = ["\n".join([sheet.title, *(f"  {key}: {value}" for key, value in sheet.notes())])]
    blocks += [_paragraph(f"Theorem. {sheet.theorem()}"), "Proof.", *map(_paragraph, sheet.setting())]
    for phase in sheet.phases:
        rows = [["", "string", "h", "secures", "before", "rule", "cuts"]]
        rows += [
            [
                "*" * row.changed,
                sheet.name(row.rule.string),
                *map(number, (row.worth, row.secured, row.handover)),
                f"-> {children_text(row.rule, sheet.k)}",
                ", ".join(sheet.cuts(row.rule)) * row.changed,
            ]
            for row in phase.rows
        ]
        blocks.append("\n".join([phase.title, *columns(rows)]))
    blocks += ["(* marks a new or replaced rule)", *map(_paragraph, sheet.conclusion())]
    return "\n\n".join(blocks) + "\n"
