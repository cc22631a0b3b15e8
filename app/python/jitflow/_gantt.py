"""A schedule as an SVG picture."""

import datetime
import html
import math
import re

from .result import Result

COLOURS = {"on-time": "#0072b2", "early": "#b08c00", "tardy": "#d55e00"}
LANE, TOP, LEFT, LETTER = 30, 30, 110, 7.5


def _text(x: float, y: float, text: str, style: str = "") -> str:
    return f'<text x="{x:.1f}" y="{y}" {style}>{_escaped(text)}</text>'


def _escaped(text: str) -> str:
    return html.escape(re.sub(r"[\x00-\x1f\ufffe\uffff]", " ", text))


def _ticks(end: float, start: datetime.datetime | None) -> list[tuple[float, str]]:
    if start is None:
        decade = 10 ** math.floor(math.log10(end / 8))
        step = next(decade * factor for factor in (1, 2, 5, 10) if end / (decade * factor) <= 10)
        return [(step * index, f"{step * index:.10g}") for index in range(int(end / step) + 1)]
    step = next(
        (minutes for minutes in (15, 60, 180, 360, 720) if end / minutes <= 7),
        1440 * math.ceil(end / 1440 / 8),
    )
    first = -(60 * start.hour + start.minute) % min(step, 1440)
    pattern = "%a %H:%M" if step < 1440 else "%a %d %b"
    return [
        (time, f"{start + datetime.timedelta(minutes=time):{pattern}}")
        for time in range(first, int(end) + 1, step)
    ]


def gantt_svg(result: Result, width: int) -> str:
    """Each bar has a tooltip, and its job's name if there is room."""
    lanes = {machine.name: TOP + LANE * index for index, machine in enumerate(result.plan.machines)}
    bottom = TOP + LANE * len(lanes)
    end = result.makespan or 1
    scale = (width - LEFT - 30) / end
    parts = [
        '<rect width="100%" height="100%" fill="white"/>',
        _text(8, 18, f"Penalty {result.penalty:.10g}", 'font-weight="bold"'),
    ]
    for index, (status, colour) in enumerate(COLOURS.items()):
        count = sum(job.status == status for job in result.jobs)
        parts.append(_text(width - 330 + 110 * index, 18, f"■ {count} {status}", f'fill="{colour}"'))
    for time, label in _ticks(end, result.plan.start):
        x = LEFT + scale * time
        parts += [
            f'<path d="M{x:.1f} {TOP}V{bottom}" stroke="#ddd"/>',
            _text(x, bottom + 15, label, 'text-anchor="middle"'),
        ]
    parts += [_text(8, top + 19, name[:13]) for name, top in lanes.items()]
    for row in result.jobs:
        for work in row.operations:
            x, y, length = (
                LEFT + scale * max(0, work.start),
                lanes[work.machine],
                scale * max(0, work.end - max(0, work.start)),
            )
            tip = _escaped(f"{row.job.name}: {work.start:.10g} to {work.end:.10g}, {row.status}")
            edge = 'stroke="white"' if length > 3 else ""
            parts.append(f'<rect x="{x:.1f}" y="{y + 3}" width="{length:.2f}" height="{LANE - 6}" ')
            parts.append(f'fill="{COLOURS[row.status]}" {edge}><title>{tip}</title></rect>')
            if length > LETTER * len(row.job.name) + 2:
                parts.append(_text(x + length / 2, y + 19, row.job.name, 'text-anchor="middle" fill="white"'))
    size = f'width="{width}" height="{bottom + 24}" font-family="sans-serif" font-size="12"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{"".join(parts)}</svg>'
