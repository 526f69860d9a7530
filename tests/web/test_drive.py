"""A gear drive on the page: the worked two-stage reducer, entered from nothing."""

import pypdf
import pytest
from page_driver import cell, named, needs_browser
from selenium.webdriver.common.keys import Keys

pytestmark = [needs_browser, pytest.mark.slow]

HEADINGS = {
    "segments": "Length|Diameter",
    "supports": "Name|Position|Bearing|Role|support_centre_offset",
    "loads": "Name|Position|Kind|Power|Mass|Joint|Pitch diameter|load_angle|Pull factor",
    "sections": "Name|Position|Notch|Radius",
}
SHAFTS = {
    "Input": {
        "segments": ["70|28", "38|30", "174|40", "26|30"],
        "supports": ["A|95|6206|locating|", "B|295|NU 206|floating|"],
        "loads": ["Motor|30|coupling|11|2|key|||", "Pinion 1|244|gear|||integral|||"],
        "sections": ["Shoulder B|282|shoulder|1"],
    },
    "Intermediate": {
        "segments": ["28|40", "109|56", "65|48", "28|40"],
        "supports": ["C|15|30208|stops-left|6", "D|215|30208|stops-right|6"],
        "loads": ["Pinion 2|82|gear|||integral|||", "Wheel 1|164|gear||9|interference-fit|||"],
        "sections": ["Seat of wheel 1|164|press-fit|"],
    },
    "Output": {
        "segments": ["30|60", "95|68", "75|76", "60|60", "110|55"],
        "supports": ["E|15|6212|locating|", "F|215|NU 212|floating|"],
        "loads": ["Wheel 2|82|gear||24|key|||", "Sprocket|315|pulley||14|key|320|0|1.15"],
        "sections": ["Seat F|215|press-fit|"],
    },
}
BEARINGS = [
    "Bearing|Kind|Dynamic load rating, kN|Static load rating, kN|bearing_e|bearing_y",
    *("6206|ball|20.3|11.2||", "NU 206|roller|44|36.5||", "30208|tapered|61.6|68|0.37|1.6"),
    *("6212|ball|55.3|36||", "NU 212|roller|108|102||"),
]
MESHES = [
    "Name|Pinion|Wheel|mesh_direction|pinion_hand|mesh_efficiency|pinion_teeth|wheel_teeth"
    "|normal_module|helix_angle|face_width|centre_distance|pinion_shift|pinion_steel|wheel_steel",
    "Stage 1|Pinion 1|Wheel 1|90|right|0.98|20|99|2.5|12|38|153|0.3|case-hardened|case-hardened",
    "Stage 2|Pinion 2|Wheel 2|90|left|0.98|21|79|3.5|10|60|180|0.35|case-hardened|case-hardened",
]
INPUTS = {
    **{"gravity": "horizontal", "rotation_speed": 1460, "service_time": 20000, "roughness": 6.3},
    **{"safety_factor": 1.5, "peak_load_factor": 2, "torque_ratio": 0, "fit_friction": 0.14},
    **{"hub_yield_strength": 600, "key_yield_strength": 430, "application_factor": 1.25},
    **{"accuracy_grade": 6, "oil_grade": 220, "flank_roughness": 4, "root_roughness": 16},
}
DUTY = [
    "Name|Share|Load factor|Speed|Sense",
    *("Loaded|0.6|1||", "Heavy|0.1|1.3|1000|", "Return|0.3|0.4||reverse"),
]


def paste(page, table, lines):
    page.results()
    first = page.find(f'[id="table-{table}"] [data-key=name]').get_attribute("name")
    page.paste(first, [line.split("|") for line in lines])
    assert not page.all("dialog[open]"), page.find("dialog[open]").text[:300]


def enter_reducer(page):
    page.click("#questions [value=gear-drive]")
    page.results()
    page.click("#more-tables summary")
    page.click(named("tables/@bearing"))
    paste(page, "@bearing", BEARINGS)
    page.click(named("add-part"))
    for index, (name, tables) in enumerate(SHAFTS.items()):
        page.type(f"tables/shafts/rows/{index}/name", name)
        page.type(cell("shafts", index, "shafts.material"), "C45" if index == 2 else "16MnCr5")
        page.click(named(f"part/{index}"))
        for table, lines in tables.items():
            paste(page, table, [HEADINGS[table], *lines])
    paste(page, "meshes", MESHES)
    for part, column, texts in (
        *((0, "key_length", ["40"]), (2, "key_length", ["80", "90"])),
        *((1, "fit", ["H7/u6"]), (1, "hub_length", ["50"]), (1, "hub_diameter", ["90"])),
    ):
        page.click(named(f"part/{part}"))
        page.results()
        fields = page.all(f'#table-loads .needed[data-key="cells/loads.{column}"]')
        for path, text in zip([each.get_attribute("name") for each in fields], texts, strict=True):
            page.type(path, text)
    page.click(named("optional-inputs"))
    for name, value in INPUTS.items():
        page.type(name, str(value))


def test_the_reducer_gives_its_worked_values_and_its_pdf(page):
    enter_reducer(page)
    results = page.results()
    assert "All assessed checks hold." in results
    # The life of A, the safeties at seat F, against slip, of the last key and against pitting.
    for value in ("32 520 h", "2.638", "2.268", "1.038", "1.115"):
        assert f"{value} ≥" in results

    page.find("g[role=button][data-table=shafts][data-row='2']").send_keys(Keys.ENTER)
    page.until(lambda: page.column("segments", "segment_length") == ["30", "95", "75", "60", "110"])
    page.results()
    page.find("g[data-ref$='shafts/2/rows/sections/0'][role=button]").send_keys(Keys.ENTER)
    assert "908.9" in page.until(lambda: page.find("#trace h3") and page.find("#trace").text)
    page.click("#close-dialog")

    page.click(named("tables/duty"))
    paste(page, "duty", DUTY)
    results = page.results()
    assert "42 240 h ≥" in results and "Heavy › Output › Sprocket" in results
    page.choose("#length", "summary")
    report = pypdf.PdfReader(page.download("#formats [value=pdf]", "gear-drive.pdf"))
    assert "0.9506" in "".join(each.extract_text() for each in report.pages)
