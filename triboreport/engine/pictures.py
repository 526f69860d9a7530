"""Chooses the cases and rows that each method's figures and sketches show."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from triboreport.engine.figure_inputs import CaseValues
from triboreport.engine.figures import figure_data
from triboreport.engine.sketches import sketch_data
from triboreport.engine.views import CaseView
from triboreport.record.drawings import Figure, Sketch
from triboreport.record.rows import Path, pointer


@dataclass
class Pictures:
    printed: list[CaseView]
    worst: CaseView
    worst_index: int
    """Among the record's cases."""
    _values: dict[int, CaseValues] = field(default_factory=dict)

    def values(self, view: CaseView) -> CaseValues:
        """Return a case's values, with all that an earlier picture has added to them."""
        if id(view) not in self._values:
            self._values[id(view)] = CaseValues.of(view.group, view.inputs.units)
        return self._values[id(view)]

    def figures(self) -> dict[str, Figure]:
        """Return the figures of all methods. One at rows has them for each part."""
        figures = {}
        for method in self.worst.inputs.methods:
            for suffix, shown in self.shown(method).items():
                views = [shown] if shown.outer else self.printed
                cases = [(view.name, self.values(view)) for view in views]
                governing = next(at for at, view in enumerate(views) if view is shown)
                for name, figure in shown.book.rules_of(method).figures.items():
                    if drawn := figure_data(method, figure, cases, governing):
                        drawn["case"] = shown.name if shown.outer else drawn["case"]
                        drawn["name"], drawn["place"] = name, pointer(self.worst_index, shown.path)
                        figures[f"{method}/{name}{suffix}"] = drawn
        return figures

    def sketches(self) -> dict[str, Sketch]:
        """Return the sketches of all methods. One that has rows is drawn for each part."""
        book, inputs = self.worst.book, self.worst.inputs
        case = self.worst.name if inputs.count > 1 else None
        sketches: dict[str, Sketch] = {}
        for method in inputs.methods:
            name = book.methods[method].sketch
            places = self.shown(method) if book.for_each[method] else {"": self.worst}
            for suffix, view in places.items() if name else ():
                if name and (sketch := sketch_data(book, name, self.values(view), case)):
                    sketch["method"], sketch["place"] = method, pointer(self.worst_index, view.path)
                    sketches.setdefault(name + suffix, sketch)
        return sketches

    @cached_property
    def _places(self) -> list[CaseView]:
        return list(self.worst.walk())

    def shown(self, method: str) -> dict[str, CaseView]:
        """Return for each part, by what tells its pictures apart, where a method governs."""
        parts: dict[Path, list[CaseView]] = {}
        for view in self._places:
            if method in view.group.plan.methods and view.group.plan.selected is None:
                parts.setdefault(_part(view), []).append(view)
        shown = {}
        for part, views in parts.items():
            suffix = "".join(f"/{index + 1}" for _, index in part)
            shown[suffix] = max(views, key=lambda view: _utilisation(view, method))
        return shown


def _part(view: CaseView) -> Path:
    """Return those rows on a view's path that have rows of other tables to themselves."""
    if not (view.outer and view.run):
        return ()
    return _part(view.outer) + (view.path[-1:] if view.run.kept else ())


def _utilisation(view: CaseView, method: str) -> float:
    """Return the highest of a method's checks; for one that has rows, of theirs too."""
    own, highest = view.book.rules_of(method).checks, 0.0
    for name, result in view.group.checks.items():
        if name in own or view.book.for_each[method]:
            highest = float(np.fmax(highest, result.utilisation.item()))
    return highest
