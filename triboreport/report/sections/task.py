"""What is calculated, how the system looks, and what each method takes for granted."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Items, Paragraph, Span
from triboreport.report.drawing.sketches import sketch


def section(context: ReportContext) -> Iterator[Block]:
    yield context.numbering.heading(context.say("task"))
    for line in context.record["title"].get("task", "").splitlines():
        if line.strip():
            yield Paragraph([line])
    for each in context.record["sketches"].values():
        yield context.numbering.picture(context.text(each["caption"]), sketch(each))
    yield Paragraph([context.say("methods_used")], "lead")
    for name, method in context.record["methods"].items():
        title = Span([f"{context.method_title(name)}. "], "strong")
        assumptions = [context.text(assumption) for assumption in method["assumptions"]]
        yield Paragraph(
            [title, *context.text(method["purpose"])], "lead" if assumptions else "body"
        )
        if assumptions:
            yield Items(assumptions)
