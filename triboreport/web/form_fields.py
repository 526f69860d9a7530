"""Describes the fields that the page shows for a draft's methods."""

from dataclasses import asdict

from triboreport.common.wording import LANGUAGES, say, translate
from triboreport.engine.sketches import sketch_data
from triboreport.forms.captions import Captions, unit_labels
from triboreport.forms.contents import Contents, Entry, entries_by_group
from triboreport.forms.draft_writer import table_title
from triboreport.report.drawing.sketches import sketch
from triboreport.report.drawing.svg import to_svg
from triboreport.rulebook.book import Rulebook
from triboreport.rulebook.cells import column_of, declared_name, input_column
from triboreport.rulebook.methods import reachable
from triboreport.rulebook.rows import columns_for
from triboreport.web import needs, nodes
from triboreport.web.hints import hints
from triboreport.web.nodes import Json
from triboreport.workbook.editing import catalogue_names
from triboreport.workbook.editing import draft as model
from triboreport.workbook.editing.draft import Draft

_PLAIN: Json = {"symbol": "", "units": [], "choices": [], "needed": [], "range": "", "help": []}


def form_of(book: Rulebook, draft: Draft, language: str) -> Json:
    """Return the groups of inputs, the tables, and each quantity that they could hold."""
    contents = needs.contents_for(book, draft.methods)
    entries = {entry.name: entry for entry in contents.entries}
    columns: dict[str, list[str]] = {model.TRANSLATIONS: list(LANGUAGES)}
    for name, table in needs.tables_for(book, draft.methods).items():
        columns[name] = [entry.name for entry in table]
        entries = {entry.name: entry for entry in table} | entries
    asked = set(entries)
    further = {name: _further_columns(book, draft, name, contents) for name in columns}
    for name in (*_other_names(book, draft), *(each for own in further.values() for each in own)):
        entries.setdefault(name, Entry(name))

    captions = Captions(book, language)
    quantities = {each: _PLAIN | {"label": [say("form.language_name", each)]} for each in LANGUAGES}
    for kind in catalogue_names.kinds(book):
        quantities[kind] = _naming(book, kind, contents, language)
    for name, entry in list(entries.items()):
        if catalogue_names.kind_named_by(book, name):
            quantities[name] = quantities[declared_name(name)] | {"table": book.table_of.get(name)}
            del entries[name]
        else:
            quantities[name] = _quantity(entry, captions, name in asked)
    shown_for: dict[str, list[needs.Kinds]] = {}
    for hint in needs.field_hints(book, draft.methods):
        if hint.need != "hidden" and not hint.if_any:
            shown_for.setdefault(hint.name, []).append(hint.kinds)
    parts, usable_for = needs.parts_of(book, draft.methods), {}
    for name in filter(book.table_of.__contains__, entries):
        usable_for[name] = needs.kinds_that_use(book, draft.methods, name)
    return {
        "quantities": quantities,
        "shown_for": shown_for,
        "usable_for": usable_for,
        "methods_of_choices": needs.methods_of_choices(book),
        "parts": asdict(parts) | {"first_count": hints().first_rows.get(parts.table, 1)}
        if parts.table
        else None,
        "groups": _groups(book, list(entries.values()), language),
        "tables": _tables(book, draft, columns, further, language),
        "sketches": _sketches(book, contents, language),
    }


def _further_columns(book: Rulebook, draft: Draft, table: str, contents: Contents) -> list[str]:
    """Return the form's single inputs that may also be typed row by row."""
    if table not in book.tables:
        return []
    inputs = columns_for(book, needs.chosen(book, draft.methods), table)
    found = [inputs[entry.name] for entry in contents.entries if entry.name in inputs]
    for kind in catalogue_names.kinds(book):
        if inputs.keys() & needs.properties_of(book, kind):
            found.append(input_column(table, kind))
    return found


def _other_names(book: Rulebook, draft: Draft) -> list[str]:
    """Return those that the draft holds, and all that its methods could be given."""
    names = list(draft.inputs)
    for table in draft.tables.values():
        names += table.units
    for name in reachable(book, needs.chosen(book, draft.methods)):
        quantity = book.quantities[name]
        if quantity.table not in book.derived_tables and not quantity.row_of:
            names.append(name)
    return [name for name in map(column_of, names) if name not in LANGUAGES]


def _quantity(entry: Entry, captions: Captions, is_asked: bool) -> Json:
    book, language = captions.book, captions.language
    quantity, texts = book.quantities[entry.name], captions.of(entry)
    choices = []
    for choice, label in quantity.choices.items():
        spellings = [choice, *label.values()]
        choices.append({"id": choice, "label": translate(label, language), "spellings": spellings})
    kinds = catalogue_names.kinds(book)
    return {
        "label": nodes.worded(quantity.label, language),
        "symbol": nodes.symbol(quantity.symbol),
        "units": [] if quantity.is_text else list(unit_labels(quantity, language).items()),
        "choices": choices,
        "table": quantity.table,
        "row_of": quantity.row_of,
        "asked": is_asked,
        "required": entry.required,
        "given_by": [k for k in kinds if declared_name(entry.name) in needs.properties_of(book, k)],
        "instead_of": entry.instead_of,
        "needed": nodes.worded({"en": texts["needed"]}, language) if is_asked else [],
        "range": texts["range"],
        "help": nodes.worded({"en": texts["help"]}, language),
    }


def _naming(book: Rulebook, kind: str, contents: Contents, language: str) -> Json:
    """Return the field that names a material, or another part, of a catalogue or of the user's
    table.
    """
    label = translate(catalogue_names.label_of_kind(book, kind), language)
    table = catalogue_names.table_of_kind(kind)
    field = _PLAIN | {"label": [label], "kind": kind, "own_table": table}
    suggestions = list(contents.offered_materials) if kind == model.MATERIAL else []
    for name, catalogue in book.catalogues.items():
        if kind != model.MATERIAL and catalogue.kind == kind:
            suggestions += catalogue.rows
        elif set(catalogue.rows) & set(suggestions):
            suggestions.append(name)
    field["suggestions"] = suggestions
    if kind == model.MATERIAL:
        is_asked = bool(suggestions or contents.material_table)
        words = say("web.material_help", language)
        return field | {"help": [words], "asked": is_asked, "required": bool(suggestions)}
    words = say("web.part_help", language, table=table_title(book, table, language))
    return field | {"help": [words], "asked": kind in contents.named_parts}


def _groups(book: Rulebook, entries: list[Entry], language: str) -> list[Json]:
    singles = [entry for entry in entries if not book.quantities[entry.name].table]
    groups: list[Json] = []
    by_group = entries_by_group(book, singles)
    for group in (*book.groups, None):
        title = translate(book.groups[group], language) if group else say("form.others", language)
        names = catalogue_names.kinds(book) if group == model.MATERIAL else []
        names += [entry.name for entry in by_group.get(group, [])]
        groups.append({"title": title, "names": names})
    return groups


def _tables(
    book: Rulebook,
    draft: Draft,
    columns: dict[str, list[str]],
    further: dict[str, list[str]],
    language: str,
) -> list[Json]:
    always = (model.MATERIALS, model.CASES, model.TRANSLATIONS)
    of_parts = map(catalogue_names.table_of_kind, catalogue_names.kinds(book))
    optional = needs.optional_tables(book, draft.methods)
    tables: list[Json] = []
    for name in dict.fromkeys([*book.tables, *of_parts, *always]):
        if name in columns or name in draft.tables or name in always:
            tables.append(
                {
                    "name": name,
                    "title": table_title(book, name, language),
                    "columns": columns.get(name, []),
                    "further_columns": further.get(name, []),
                    "is_optional": name in optional or name not in book.tables,
                    "first_rows": hints().first_rows.get(name, 1),
                }
            )
    return tables


def _sketches(book: Rulebook, contents: Contents, language: str) -> list[Json]:
    pictures: list[Json] = []
    for name in contents.sketches:
        data = sketch_data(book, name)
        if data:
            caption = nodes.worded(data["caption"], language)
            pictures.append({"caption": caption, "svg": to_svg(sketch(data, language))})
    return pictures
