"""A work of the page, edited through its routes, and workbooks with formulas to open there."""

import io
import json
import zipfile

import xlsxwriter
from worked_example import DESIGN

from triboreport import calculate


class Work:
    """What the page holds: a draft, and the file that it was read from."""

    def __init__(self, client, draft=None, path=None):
        self.client, self.path, self.draft, self.rewrite = client, path, draft, False
        if path:
            opened = self.post("open").json
            self.draft, self.formulas = opened["draft"], opened["formulas"]

    def post(self, route, **options):
        data = {"order": json.dumps({"draft": self.draft, "rewrite": self.rewrite, **options})}
        if self.path:
            data["file"] = io.BytesIO(self.path.read_bytes()), self.path.name
        return self.client.post(f"/api/draft/{route}", data=data)

    def set(self, path, text):
        *keys, last = (int(key) if key.isdigit() else key for key in path.split("/"))
        part = self.draft
        for key in keys:
            part = part[key]
        part[last] = text
        return self.post("check").json

    def save(self, folder):
        answer = self.post("workbook")
        path = folder / ("saved." + answer.headers["Content-Disposition"].rpartition(".")[2])
        path.write_bytes(answer.data)
        return path


def example(client, name, language="en"):
    return Work(client, client.get(f"/api/draft/examples/{name}?lang={language}").json["draft"])


def values(path, name):
    return calculate(path).to_frame()[name].tolist()


def own_workbook(folder, formula="=ROUND(B4*10.51,0)"):
    with xlsxwriter.Workbook(path := folder / "own.xlsx") as workbook:
        sheet = workbook.add_worksheet("In")
        sheet.write_column("A1", ["Name", "Methods", *list(DESIGN)[:4]])
        sheet.write_column("B1", ["Value", "fatigue", None, 36, 250, 1.5])
        sheet.write_column("C1", ["Unit", None, "N*m", "mm", "MPa"])
        sheet.write_column("D1", ["Source", None, None, "Drawing 12"])
        sheet.write_formula("B3", formula, value=378)
        workbook.define_name("size", "=In!$B$4")
        workbook.add_worksheet("Minutes").write("A1", "Agreed on Monday")
    return path


def own_ods(folder, formula="of:=ROUND([.B4]*10.51;0)"):
    """Return the same design as `own_workbook`."""

    def cell(value, more=""):
        if isinstance(value, str):
            return f"<table:table-cell><p>{value}</p></table:table-cell>"
        number = f'office:value-type="float" office:value="{value}"'
        return f"<table:table-cell {number} {more}><p>{value}</p></table:table-cell>"

    names = ["Methods", "Name", *list(DESIGN)[:4]]
    columns = names, ["fatigue", "Value", 378, 36, 250, 1.5], ["", "Unit", "N*m", "mm", "MPa", ""]
    rows = ""
    for name, value, unit in zip(*columns, strict=True):
        more = f'table:formula="{formula}"' if value == 378 else ""
        rows += f"<table:table-row>{cell(name)}{cell(value, more)}{cell(unit)}</table:table-row>"
    named = '<table:named-range table:name="size" table:cell-range-address="$In.$B$4"/>'
    with zipfile.ZipFile(path := folder / "own.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        content = f'<d><table:table table:name="In">{rows}</table:table>{named}</d>'
        archive.writestr("content.xml", content)
        archive.writestr("META-INF/manifest.xml", "<m/>")
    return path
