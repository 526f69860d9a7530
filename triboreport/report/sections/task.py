"""What is calculated, how the system looks, and what each method takes for granted."""

from collections.abc import Iterator

from triboreport.report.document import Block, Items, Paragraph, Span
from triboreport.report.drawing.sketches import sketch
from triboreport.report.pen import Pen


def section(pen: Pen) -> Iterator[Block]:
    yield pen.heading(pen.say("task"))
    for line in pen.record["title"].get("task", "").splitlines():
        if line.strip():
            yield Paragraph([line])
    for each in pen.record["sketches"].values():
        yield pen.picture(pen.text(each["caption"]), sketch(each))
    yield Paragraph([pen.say("methods_used")], "lead")
    for name, method in pen.record["methods"].items():
        title = Span([f"{pen.method_title(name)}. "], "strong")
        assumptions = [pen.text(assumption) for assumption in method["assumptions"]]
        yield Paragraph([title, *pen.text(method["purpose"])], "lead" if assumptions else "body")
        if assumptions:
            yield Items(assumptions)
