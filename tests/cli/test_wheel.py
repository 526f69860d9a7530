import os
import subprocess
import sys
import zipfile

import pytest
from worked_example import EXAMPLE, ROOT, triboreport


@pytest.mark.slow
def test_the_wheel_makes_the_same_report_without_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    site = tmp_path / "site packages"
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(site)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = [sys.executable, "-c", "from triboreport.common.resources import RULES; print(RULES)"]
    assert subprocess.check_output(where, text=True, **elsewhere).startswith(str(site))

    assert triboreport("examples", "inputs", **elsewhere).returncode == 0
    copy = f"inputs/{EXAMPLE.name}"
    assert triboreport("run", copy, "-o", "wheel", **elsewhere).returncode == 0
    assert triboreport("run", EXAMPLE, "-o", tmp_path / "checkout", cwd=ROOT).returncode == 0
    for ending in ("json", "html", "pdf"):
        name = f"shaft-bearing.{ending}"
        assert (tmp_path / "wheel" / name).read_bytes() == (
            tmp_path / "checkout" / name
        ).read_bytes()
