"""The section on what is calculated, how the system looks, and what each method assumes."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Items, Paragraph, Span
from triboreport.report.sections import pictures


def section(context: ReportContext) -> Iterator[Block]:
    """Yield the heading, the user's task, the sketches, and the methods with their limits."""
    yield context.numbering.heading(context.say("task"))
    for line in context.title.get("task", "").splitlines():
        if line.strip():
            yield Paragraph([line])
    has_own_drawing = any("views" in data for data in context.record["sketches"].values())
    if not (context.is_compact and has_own_drawing):
        yield from pictures.fixed_sketches(context)
    yield Paragraph([context.say("methods_used")], "lead")
    for name in filter(context.places_of, context.methods):
        method = context.record["methods"][name]
        title = Span([f"{context.method_title(name)}. "], "strong")
        purpose = [title, *context.text(method["purpose"])]
        assumptions = [context.text(assumption) for assumption in method["assumptions"]]
        yield Paragraph(purpose, "lead" if assumptions else "body")
        if assumptions:
            yield Items(assumptions)
