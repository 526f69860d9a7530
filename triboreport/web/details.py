"""What the page asks for after the answer to an edit: the summary, or a trace."""

import re
from collections import deque
from contextlib import suppress

from triboreport.api.calculate import Record
from triboreport.api.write import ReportRenderer
from triboreport.common.errors import input_error
from triboreport.record.rows import RowKey, row_names
from triboreport.report.chains import Chains
from triboreport.report.context import ReportContext
from triboreport.report.document import Inlines, Paragraph, Table
from triboreport.report.entries import PrintedCase
from triboreport.report.sections import summary
from triboreport.web import nodes
from triboreport.web.nodes import Json, Node

_MAX_LINKS = 80
"""Beyond those that are asked for. The page asks again as a deeper one is opened."""
_ROW = re.compile(r"/cases/\d+(?:/rows/[^/]+/\d+)+")


def summary_blocks(record: Record, language: str) -> Json:
    """Return the report's summary, without what the answer to an edit has shown already."""
    context = ReportContext(ReportRenderer(record, language, length="full").data)
    all_blocks = list(summary.section(context))
    checks = summary.checks(context).rows if context.record["checks"] else None
    blocks = []
    for block in all_blocks:
        is_verdict = isinstance(block, Paragraph) and block.role == "verdict"
        is_shown = isinstance(block, Table) and len(context.cases) == 1 and block.rows == checks
        if not (is_verdict or is_shown):
            blocks.append(nodes.block(block, language))
    return {"blocks": list(filter(None, blocks))}


def trace(record: Record, ref: str, language: str) -> Json:
    """Return the `roots` that a printed number or a table's row stands for, and their `links`."""
    data = record.to_dict()
    in_case = re.match(r"/cases/(\d+)/", ref)
    case = int(in_case[1]) if in_case else None
    if case is not None and case >= len(data["cases"]):
        raise input_error("web.no_trace")
    chains = Chains(data, language, case)
    title, roots = "", []
    if _ROW.fullmatch(ref):
        *outer, last = (
            RowKey(table, int(at)) for table, at in re.findall(r"rows/([^/]+)/(\d+)", ref)
        )
        with suppress(LookupError):
            place = chains.context.cases[0].at(tuple(outer))
            title = row_names(chains.context.record, place.data, last.table)[last.row] or str(
                last.row + 1
            )
            roots = _of_row(chains, place, last.table, last.row)
    else:
        known = set(chains.refs)
        while ref and ref not in known:
            ref = ref.rpartition("/")[0]
        roots = [ref] if ref else []
    if not roots:
        raise input_error("web.no_trace")
    links = _links(chains, roots, language)
    return {"title": title, "roots": roots, "links": links, "references": _references(chains)}


def _references(chains: Chains) -> list[list[Node]]:
    """Return the sources that the links cite by number."""
    context, references = chains.context, []
    for ref, citation in context.record["sources"].items():
        line: Inlines = [context.sources.reference(ref), " ", context.translate(citation)]
        references.append(nodes.inlines(line, context.language))
    return references


def _of_row(chains: Chains, case: PrintedCase, table: str, index: int) -> list[str]:
    """Return the row's checks, and then all that is given or computed for it, in order."""
    quantities = chains.context.record["quantities"]
    checks, values = [], []
    for name in case.data["columns"]:
        entry = case.find(name, index)
        if quantities[name].get("table") == table and entry and not entry.is_blank:
            values.append(entry.ref)
    for row in case.rows.get(table, [])[index : index + 1]:
        for name, outcome in row.data["checks"].items():
            if outcome["holds"] is not None:
                checks.append(f"{row.ref}/checks/{name}")
        for name, value in row.data["values"].items():
            if "step" in value and value["origin"] != "default":
                values.append(f"{row.ref}/values/{name}")
    return checks + values


def _links(chains: Chains, roots: list[str], language: str) -> dict[str, Json]:
    """Return the nearest links first, so that the page can open a few levels without asking."""
    links: dict[str, Json] = {}
    limit = len(roots) + max(_MAX_LINKS, len(chains.link(roots[0]).uses))
    waiting = deque(roots)
    while waiting and len(links) < limit:
        ref = waiting.popleft()
        if ref not in links:
            link = chains.link(ref)
            links[ref] = {
                "heading": nodes.inlines(link.heading, language),
                "lines": [nodes.inlines(line, language) for line in link.lines],
                "uses": list(link.uses),
            }
            waiting += link.uses
    return links
