"""How much of each step a report prints, and where."""

from functools import cached_property

from triboreport.formula import tree
from triboreport.record.types import RecordData, Step
from triboreport.report.formulas import parse, parse_condition


class Printing:
    """Sets of the keys of the record's steps."""

    def __init__(self, record: RecordData) -> None:
        steps = record["steps"]
        numerical = _numerical_quantities(record)
        self.shown = _shown_quantities(record)
        """The quantities that a method or a check asks to see."""
        read = _read_in_print(record) | numerical
        self.hidden = {key for key, step in steps.items() if _is_hidden(step, self.shown, read)}
        """Bookkeeping, which only `explain` shows."""
        self.bare = {key for key, step in steps.items() if _is_bare(step)}
        """Those whose value is printed without its formula."""
        self.in_annex = set()
        for key, step in steps.items():
            is_numerical = step["quantity"] in numerical and step.get("print") != "main"
            if is_numerical or step.get("print") == "annex":
                self.in_annex.add(key)
        printed = {step["quantity"] for key, step in steps.items() if key not in self.hidden}
        self.hidden_names = {steps[key]["quantity"] for key in self.hidden} - printed
        """The quantities of which every step is hidden."""
        self.annex_names = {steps[key]["quantity"] for key in self.in_annex}
        self._steps = steps

    @cached_property
    def tolerances(self) -> set[str]:
        """Return the hidden quantities by which formulas test whether two values are the same."""
        bounds = set()
        for step in self._steps.values() if self.hidden else ():
            for node in tree.walk(parse(step.get("formula", "0"))):
                if found := nearness(node):
                    bounds.add(found[2])
        return bounds & self.hidden_names


def nearness(node: tree.Tree) -> tuple[tree.Node, tree.Node, str] | None:
    """Return a, b and the name of the bound, if the node is `abs(a - b) <= bound`."""
    match node:
        case tree.Comparison(
            tree.Call("abs", (tree.Chain(left, (("-", right),)),)), "<=" | "<", tree.Name(bound)
        ):
            return left, right, bound
    return None


def _shown_quantities(record: RecordData) -> set[str]:
    names: set[str] = set()
    for method in record["methods"].values():
        names.update(method["results"], method["sizes"], method.get("headline", ()))
        for part in method.get("chapter", ()):
            for item in part.get("show", ()):
                names.update(item.get("columns", [item.get("quantity", "")]))
    for check in record["checks"].values():
        names.update(tree.names_in(parse_condition(check["require"])))
    return names


def _read_in_print(record: RecordData) -> set[str]:
    """Return the quantities that stand in the formulas which are printed."""
    names: set[str] = set()
    for step in record["steps"].values():
        if step.get("print") != "never" and not _is_bare(step):
            formulas = [step.get("formula", "0"), *(each["formula"] for each in step["special"])]
            names.update(tree.names_in(*map(parse, formulas)))
    return names


def _is_hidden(step: Step, shown: set[str], read: set[str]) -> bool:
    """Return whether a step is bookkeeping, or a bare value that nothing in print refers to.

    What is only collected from the rows stands in their own table.
    """
    if "print" in step and step["print"] != "result":
        return step["print"] == "never"
    if step["quantity"] in shown or "across" in step:
        return False
    return "gather" in step or ("print" in step and step["quantity"] not in read)


def _is_bare(step: Step) -> bool:
    # The rows of a derived table are described by the step's sentence, if it has one.
    is_described = "distinct" in step and "text" in step
    return step.get("print") == "result" or "gather" in step or is_described


def _numerical_quantities(record: RecordData) -> set[str]:
    """Return the columns of derived tables, and all in the repetition of a column."""
    quantities, names = record["quantities"], set()
    for step in record["steps"].values():
        table = quantities[step["quantity"]].get("table")
        if table in record["tables"] and record["tables"][table].get("derived"):
            names.add(step["quantity"])
        if table and "repeat" in step:
            names.update([step["quantity"], *step["body"]])
    return names
