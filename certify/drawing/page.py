"""A picture's page: the title, the panels side by side, and the small print."""

from matplotlib.colors import to_hex, to_rgb

from certify.drawing import scene
from certify.drawing.canvas import Canvas
from certify.drawing.destination import picture_format
from certify.drawing.lettering import text_width, wrapped
from certify.drawing.scene import FAINT, INK, MUTED, NAME_SIZE, PAPER, ROW, SMALL_SIZE, Node
from certify.formats.output import write_files

_MARGIN, _GUTTER, _LEAST_WIDTH = 22.0, 48.0, 460.0
_DASHES = (0, (2.2, 1.8))


def write_picture(
    path: str, picture: scene.Picture, title: str, subtitle: str = "", ink: str = INK
) -> list[str]:
    """Gives the notes for the user."""
    canvas, format = Canvas(), picture_format(path)
    boxes = [scene.bounds(panel.nodes) for panel in picture.panels]
    zoom = max(1.0, sum(size.real for _, size in boxes) / 900)  # a large page is seen from afar
    margin, gutter = _MARGIN * zoom, _GUTTER * zoom
    widths = [
        max(size.real, text_width(panel.heading, 11 * zoom, bold=True))
        for panel, (_, size) in zip(picture.panels, boxes, strict=True)
    ]
    filled = sum(widths) + gutter * (len(widths) - 1)
    width, height = max(filled, _LEAST_WIDTH), max(size.imag for _, size in boxes)

    def paragraph(id: str, text: str, y: float, size: float, color: str, bold: bool) -> float:
        size *= zoom
        for number, line in enumerate(wrapped(text, size, width, bold)):
            at = complex(margin, y + 0.7 * size)
            canvas.text(at, line, size, color, id=f"{id}-{number}", bold=bold, align="left")
            y += 1.4 * size
        return y

    y = paragraph("title", title, margin - 4, 13, ink, True)
    y = paragraph("subtitle", subtitle, y + 2, 10, INK, False) + 12 * zoom
    top = y + 24 * zoom if any(panel.heading for panel in picture.panels) else y
    x = margin + (width - filled) / 2
    for panel, (corner, size), column in zip(picture.panels, boxes, widths, strict=True):
        if x > margin + (width - filled) / 2:
            rule = (complex(x - gutter / 2, y), complex(x - gutter / 2, top + height))
            canvas.lines([rule], edgecolor="#e3e7eb")
        if panel.heading:
            at = complex(x + column / 2, y + 6 * zoom)
            canvas.text(at, panel.heading, 11 * zoom, MUTED, bold=True)
        _draw_panel(canvas, panel, complex(x + column / 2, top + height / 2) - size / 2 - corner)
        x += column + gutter

    y = top + height + 14 * zoom
    y = paragraph("legend", " ".join(picture.legend), y, 9.5, MUTED, False)
    for number, note in enumerate(picture.notes):
        y = paragraph(f"note-{number}", f"Note: {note}.", y, 9.5, INK, False)
    write_files({path: canvas.encoded(complex(width + 2 * margin, y + margin - 6), format)})
    notes = list(picture.notes)
    if canvas.lacks_glyphs and format == "png":
        notes.append("the font lacks some characters of the names; an SVG keeps them")
    return [f"{path}: {note}" for note in notes]


def _draw_panel(canvas: Canvas, panel: scene.Panel, shift: complex) -> None:
    for lines in panel.lines:
        canvas.lines(
            [(start + shift, end + shift) for start, end in lines.ends()],
            gid=lines.id,
            edgecolor=lines.color,
            linewidth=lines.width,
            linestyle=_DASHES if lines.is_dashed else "solid",
            capstyle="butt" if lines.is_dashed else "round",
        )
    for node in panel.nodes:
        _draw_node(canvas, node, node.at + shift)


def _draw_node(canvas: Canvas, node: Node, at: complex) -> None:
    is_bag = node.cells is not None
    canvas.box(
        at,
        node.size,
        6 if is_bag else node.size.imag / 2,
        gid=node.id,
        facecolor=_tint(node.color, 0.1 if is_bag else 0.42) if node.color else PAPER,
        edgecolor=node.color or (FAINT if node.is_muted else MUTED),
        linewidth=1.5 if node.color and not is_bag else 1,
        linestyle=_DASHES if node.is_open else "solid",
    )
    ink, id = MUTED if node.is_muted else INK, f"{node.id}-name"
    if node.cells is not None:
        top = at - 1j * (node.size.imag / 2 - 4 - ROW / 2)
        canvas.text(top, node.text, SMALL_SIZE, node.color or MUTED, id=id)
        columns, width = node.grid
        for place, (text, cell_ink) in enumerate(node.cells):
            row, column = divmod(place, columns)
            offset = complex((column - (columns - 1) / 2) * width, (row + 1) * ROW)
            canvas.text(top + offset, text, NAME_SIZE, cell_ink, id=f"{node.id}-entry-{place}")
    elif node.detail:
        canvas.text(at - 4j, node.text, NAME_SIZE, ink, id=id)
        canvas.text(at + 6.5j, node.detail, SMALL_SIZE, ink, id=f"{node.id}-detail")
    else:
        canvas.text(at, node.text, NAME_SIZE, ink, id=id)
    if node.badge:
        at += node.badge_offset
        canvas.box(at, node.badge_size, 4, facecolor=INK, edgecolor=PAPER, linewidth=0.6)
        canvas.text(at, node.badge, SMALL_SIZE, PAPER, id=f"{node.id}-badge", bold=True)


def _tint(color: str, strength: float) -> str:
    red, green, blue = (1 - strength * (1 - channel) for channel in to_rgb(color))
    return to_hex((red, green, blue))
