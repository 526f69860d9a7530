"""This checkout against earlier releases, which are taken from git. Both get the same workbook."""

import compileall
import subprocess
import zipfile

import numpy as np
import pypdf
from measuring import ROOT, Ratio, in_turn, run_command, timer, write_workbook

COMMITS = {"0.1.0": "29765dc", "0.2.0": "73246ce"}


def release_folder(folder, version):
    """Return the folder that holds a release, unpacked and compiled on first use."""
    release, archive = folder / version, folder / "release.zip"
    if not release.exists():
        subprocess.run(["git", "archive", "-o", archive, COMMITS[version]], cwd=ROOT, check=True)
        with zipfile.ZipFile(archive) as files:
            files.extractall(release)
        compileall.compile_dir(release / "triboreport", quiet=1)
    return release


def against_release(title, version, workbook, folder, most=None):
    """Return the ratio of the times for a PDF. The reports are then in `new` and `old`."""
    timers = []
    for side, program in (("new", ROOT), ("old", release_folder(folder, version))):
        timer(run_command(workbook, folder / side, "html"), program)()  # also fills the caches
        timers.append(timer(run_command(workbook, folder / side, "pdf"), program))
    times = in_turn(1, *timers)
    files = [folder / side / f"{workbook.stem}.pdf" for side in ("new", "old")]
    new, old = (len(pypdf.PdfReader(file).pages) for file in files)
    return Ratio(
        f"{title} to PDF ({new} pages), against {version} ({old} pages)", *times, "s", most
    )


def all_methods(folder):
    workbook = release_folder(folder, "0.1.0") / "inputs" / "all-methods.xlsx"
    yield against_release("all-methods", "0.1.0", workbook, folder, 0.5)
    sizes = [(folder / side / "all-methods.html").stat().st_size / 1e6 for side in ("new", "old")]
    yield Ratio("Its HTML's size, against 0.1.0", *sizes, "MB", 0.5)


def gear_shaft(folder):
    workbook = release_folder(folder, "0.2.0") / "inputs" / "gear-shaft.xlsx"
    yield against_release("gear-shaft", "0.2.0", workbook, folder)


def long_allocation(folder):
    random = np.random.default_rng(1)
    rows = [["Methods", "allocation"], ["Name", "Value"], ["target_reliability", 0.99], []]
    ranges = {
        "element_mass [kg]": (1, 20),
        "element_safety_factor [-]": (1.8, 2.6),
        "element_strength_variation [-]": (0.05, 0.12),
        "element_stress_variation [-]": (0.1, 0.3),
    }
    rows.append(["Element", *ranges])
    for number in range(1, 101):
        values = [round(random.uniform(*span), 2) for span in ranges.values()]
        rows.append([f"Part {number}", *values])
    workbook = write_workbook(folder / "allocation.xlsx", rows)
    yield against_release("`allocation` of 100 rows", "0.1.0", workbook, folder, 0.33)
