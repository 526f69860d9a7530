"""The section on what is calculated, how the system looks, and what each method assumes."""

from collections.abc import Iterator

from triboreport.report.context import ReportContext
from triboreport.report.document import Block, Items, Paragraph, Picture, Span
from triboreport.report.drawing.sketches import sketch


def section(context: ReportContext) -> Iterator[Block]:
    """Yields the heading, the user's task, the sketches, and the methods with their limits."""
    yield context.numbering.heading(context.say("task"))
    for line in context.title.get("task", "").splitlines():
        if line.strip():
            yield Paragraph([line])
    has_own_drawing = any("views" in data for data in context.record["sketches"].values())
    if not (context.is_compact and has_own_drawing):
        yield from sketches(context, to_scale=False)
    yield Paragraph([context.say("methods_used")], "lead")
    for name in context.methods:
        method = context.record["methods"][name]
        title = Span([f"{context.method_title(name)}. "], "strong")
        purpose = [title, *context.text(method["purpose"])]
        assumptions = [context.text(assumption) for assumption in method["assumptions"]]
        yield Paragraph(purpose, "lead" if assumptions else "body")
        if assumptions:
            yield Items(assumptions)


def sketches(context: ReportContext, to_scale: bool) -> Iterator[Picture]:
    """Yields the sketches drawn from the user's tables, which the summary shows, or the others."""
    for data in context.record["sketches"].values():
        if ("views" in data) == to_scale:
            caption = context.text(data["caption"])
            if data.get("case"):
                caption.append(context.say("drawn_in_case", name=data["case"]))
            yield context.numbering.picture(caption, sketch(data, context.language))
