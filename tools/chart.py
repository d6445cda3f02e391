"""Draws ratios as an SVG dot chart: a row per benchmark, a mark per VM, a logarithmic axis."""

import math
from collections.abc import Mapping
from html import escape

WIDTH, LEFT, RIGHT, TOP, ROW = 780, 130, 720, 78, 24
# Colours that colour-blind readers can tell apart; the shapes differ too.
STYLES = [
    ("#d55e00", '<circle r="6"/>'),
    ("#0072b2", '<path d="M-4-4h8v8h-8z"/>'),
    ("#009e73", '<path d="M0-5.5 5.5 0 0 5.5-5.5 0z"/>'),
    ("#cc79a7", '<path d="M0-5 5 4.5H-5z"/>'),
    ("#555555", '<path d="M0 5 5-4.5H-5z"/>'),
]


def mark(series: int, x: float, y: float) -> str:
    colour, shape = STYLES[series % len(STYLES)]
    return f'<g transform="translate({x:.1f} {y:.1f})" fill="{colour}">{shape}</g>'


def label(x: float, y: float, words: str, anchor: str = "start", bold: bool = False) -> str:
    weight = ' font-weight="bold"' if bold else ""
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{weight}>{escape(words)}</text>'


def draw(title: str, rows: Mapping[str, Mapping[str, float]]) -> str:
    """`rows` maps a benchmark to each VM's ratio. The last row is a summary, set in bold.

    The first VM is the subject: its marks are drawn on top, and its figures stand at the right.
    """
    names = list(dict.fromkeys(name for row in rows.values() for name in row))
    powers = [math.log2(ratio) for row in rows.values() for ratio in row.values()]
    low, high = math.floor(min(0, *powers) - 0.1), math.ceil(max(0, *powers) + 0.1)
    bottom = TOP + ROW * len(rows)
    height = bottom + 32

    def across(ratio: float) -> float:
        return LEFT + (math.log2(ratio) - low) / (high - low) * (RIGHT - LEFT)

    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}"'
        f' viewBox="0 0 {WIDTH} {height}" font-family="sans-serif" font-size="12">',
        f"<title>{escape(title)}</title>",
        f'<rect width="{WIDTH}" height="{height}" fill="white"/>',
        f'<g font-size="14">{label(WIDTH / 2, 26, title, "middle", bold=True)}</g>',
        label(WIDTH - 16, TOP - 6, names[0], "end"),
    ]
    for series, name in enumerate(names):
        x = LEFT + 6.0 + series * 120
        parts += [mark(series, x, 54), label(x + 11, 58, name)]
    for top in range(TOP, bottom, 2 * ROW):
        parts.append(f'<rect x="10" y="{top}" width="{WIDTH - 20}" height="{ROW}" fill="#f3f3f3"/>')
    for power in range(low, high + 1):
        x, colour = across(2.0**power), "#ccc" if power else "black"
        parts.append(f'<path d="M{x:.1f} {TOP}V{bottom}" stroke="{colour}"/>')
        parts.append(label(x, bottom + 18, f"{2.0**power:g}×", "middle"))
    for index, (benchmark, row) in enumerate(rows.items()):
        y, bold = TOP + ROW * (index + 0.5), index == len(rows) - 1
        parts.append(label(LEFT - 8, y + 4, benchmark, "end", bold))
        parts += [mark(names.index(name), across(row[name]), y) for name in reversed(list(row))]
        if subject := row.get(names[0]):
            parts.append(label(WIDTH - 16, y + 4, f"{subject:.2f}", "end", bold))
    return "\n".join([*parts, "</svg>\n"])
