"""Describes the fields that the page shows for a draft's methods."""

from triboreport.common.wording import LANGUAGES, say, translate
from triboreport.engine.sketches import sketch_data
from triboreport.forms.captions import Captions, unit_labels
from triboreport.forms.contents import Contents, Entry, entries_by_group
from triboreport.forms.draft_writer import table_title
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of
from triboreport.rulebook.methods import reachable
from triboreport.web import needs, nodes
from triboreport.web.hints import hints
from triboreport.web.nodes import Json
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft


def form_of(book: Rulebook, draft: Draft, language: str) -> Json:
    """Return the groups of inputs, the tables, and each quantity that they could hold."""
    contents = needs.contents_for(book, draft.methods)
    entries = {entry.name: entry for entry in contents.entries}
    columns: dict[str, list[str]] = {}
    for table in contents.tables:
        name = book.table_of.get(table.columns[0].name, model.MATERIALS)
        columns[name] = [entry.name for entry in table.columns]
        entries = {entry.name: entry for entry in table.columns} | entries
    asked = set(entries)
    for name in _other_names(book, draft):
        entries.setdefault(name, Entry(name))

    captions = Captions(book, language)
    quantities = {}
    shown_for: dict[str, list[dict[str, list[str]]]] = {}
    for name, entry in entries.items():
        quantities[name] = _quantity(entry, captions, name in asked)
    for hint in needs.field_hints(book, draft.methods):
        if hint.need != "hidden" and not hint.if_any:
            shown_for.setdefault(hint.name, []).append(hint.kinds)
    quantities |= _names_and_texts(book, contents, language)
    return {
        "quantities": quantities,
        "shown_for": shown_for,
        "groups": _groups(book, list(entries.values()), language),
        "tables": _tables(book, draft, columns, language),
        "sketches": _sketches(book, contents, language),
    }


def _other_names(book: Rulebook, draft: Draft) -> list[str]:
    """Those that the draft holds, and all that its methods could be given."""
    names = list(draft.inputs)
    for table in draft.tables.values():
        names += table.units
    for name in reachable(book, draft.methods):
        quantity = book.quantities[name]
        if quantity.table not in book.derived_tables and not quantity.row_of:
            names.append(name)
    return [name for name in map(column_of, names) if name in book.quantities]


def _quantity(entry: Entry, captions: Captions, is_asked: bool) -> Json:
    quantity, language = captions.book.quantities[entry.name], captions.language
    texts = captions.of(entry)
    choices = []
    for choice, label in quantity.choices.items():
        spellings = [choice, *label.values()]
        choices.append({"id": choice, "label": translate(label, language), "spellings": spellings})
    return {
        "label": nodes.worded(quantity.label, language),
        "symbol": nodes.symbol(quantity.symbol),
        "units": [] if quantity.is_text else list(unit_labels(quantity, language).items()),
        "choices": choices,
        "table": quantity.table,
        "asked": is_asked,
        "required": entry.required,
        "is_property": quantity.group == model.MATERIAL,
        "instead_of": entry.instead_of,
        "needed": nodes.worded({"en": texts["needed"]}, language) if is_asked else [],
        "range": texts["range"],
        "help": nodes.worded({"en": texts["help"]}, language),
    }


def _names_and_texts(book: Rulebook, contents: Contents, language: str) -> dict[str, Json]:
    """The fields that are no quantities: the material's name, and the columns of translations."""
    plain: Json = {"symbol": "", "units": [], "choices": [], "needed": [], "range": "", "help": []}
    fields = {each: plain | {"label": [say("form.language_name", each)]} for each in LANGUAGES}
    suggestions = list(contents.offered_materials)
    for name, catalogue in book.catalogues.items():
        if set(catalogue.rows) & set(suggestions):
            suggestions.append(name)
    fields[model.MATERIAL] = plain | {
        "label": [say("form.material", language)],
        "help": [say("web.material_help", language)],
        "suggestions": suggestions,
        "asked": bool(suggestions or contents.material_table),
        "required": bool(suggestions),
    }
    return fields


def _groups(book: Rulebook, entries: list[Entry], language: str) -> list[Json]:
    singles = [entry for entry in entries if not book.quantities[entry.name].table]
    groups: list[Json] = []
    by_group = entries_by_group(book, singles)
    for group in (*book.groups, None):
        title = translate(book.groups[group], language) if group else say("form.others", language)
        names = [model.MATERIAL] if group == model.MATERIAL else []
        names += [entry.name for entry in by_group.get(group, [])]
        groups.append({"title": title, "names": names})
    return groups


def _tables(
    book: Rulebook, draft: Draft, columns: dict[str, list[str]], language: str
) -> list[Json]:
    own = (model.MATERIALS, model.CASES, model.TRANSLATIONS)
    columns = columns | {model.TRANSLATIONS: list(LANGUAGES)}
    tables: list[Json] = []
    for name in (*book.tables, *own):
        if name in columns or name in draft.tables or name in own:
            title = table_title(book, name, language)
            tables.append({"name": name, "title": title, "columns": columns.get(name, [])})
            tables[-1]["first_rows"] = hints().first_rows.get(name, 1)
    return tables


def _sketches(book: Rulebook, contents: Contents, language: str) -> list[Json]:
    pictures: list[Json] = []
    for name in contents.sketches:
        data = sketch_data(book, name)
        if data:
            caption = nodes.worded(data["caption"], language)
            pictures.append({"caption": caption, "svg": to_svg(sketch(data, language))})
    return pictures
