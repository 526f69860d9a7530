"""How much of each step a report prints, and where."""

from functools import cached_property

from triboreport.formula import tree
from triboreport.formula.parse import parse
from triboreport.record.types import RecordData, Step


class Printing:
    """Sets of the keys of the record's steps."""

    def __init__(self, record: RecordData) -> None:
        steps = record["steps"]
        numerical = _numerical_quantities(record)
        results = {name for method in record["methods"].values() for name in method["results"]}
        self.hidden = {key for key, step in steps.items() if _is_hidden(step, results)}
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
        self._steps = steps

    @cached_property
    def tolerances(self) -> set[str]:
        """The hidden quantities by which formulas test whether two values are the same."""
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


def _is_hidden(step: Step, results: set[str]) -> bool:
    """What is only collected from the rows stands in their own table, unless it is a result."""
    is_collected = "gather" in step and "across" not in step and step["quantity"] not in results
    return step.get("print", "never" if is_collected else "") == "never"


def _is_bare(step: Step) -> bool:
    """The rows of a derived table are described by the step's sentence, if it has one."""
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
