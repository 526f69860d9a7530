import csv
import io

import numpy as np
import pandas
from studied import job
from worked_example import DESIGN, METHODS

from triboreport.api.calculate import calculation_of
from triboreport.api.results_csv import results_csv


def content(record, language="en", progress=None):
    return b"".join(results_csv(calculation_of(record), language, progress))


def table(record, language="en", **dialect):
    return list(
        csv.DictReader(io.StringIO(content(record, language).decode("utf-8-sig"), ""), **dialect)
    )


def test_the_csv_holds_the_frame_to_the_last_bit():
    forces = np.random.default_rng(1).uniform(1, 30_000, 4500)
    record, heard = job(DESIGN | {"normal_force": (forces, "N")}, METHODS), []
    written = content(record, progress=lambda *told: heard.append(told))
    assert written.startswith(b"\xef\xbb\xbfcase,") and heard[-1] == (4500, 4500)
    assert b"nan" not in written.lower() and b"inf" not in written.lower()
    read, frame = (
        pandas.read_csv(io.BytesIO(written), dtype=str),
        record.to_frame(),
    )
    assert frame["required_diameter_tribofatigue"].isna().any()
    np.testing.assert_array_equal(read["normal_force [N]"].astype(float), forces)
    np.testing.assert_array_equal(
        read["required_diameter_tribofatigue [mm]"].astype(float),
        frame["required_diameter_tribofatigue"],
    )
    assert list(read["verdict"]) == list(frame["verdict"])
    assert list(frame["check_friction_body"]) == list(0.08 * forces / 1440 <= 1 / 1.5)
    assert frame["check_friction_counterbody"].isna().all()


def test_words_stand_for_what_has_no_number():
    loads = {"normal_force": (np.array([0, 9000, 90_000]), "N")}
    idle, usual, seized = table(job(DESIGN | loads, METHODS))
    assert idle["allowable_friction_coefficient"] == "unbounded"
    assert round(float(usual["allowable_friction_coefficient"]), 6) == 0.106667
    assert seized["endurance_limit_with_friction [MPa]"] == ""
    assert (usual["check_fatigue"], seized["check_friction_body"]) == ("pass", "fail")
    assert usual["check_friction_counterbody"] == "unchecked"


def test_a_given_value_comes_back_as_typed():
    moments = np.arange(1, 2000) / 7 // 1e-4 / 1e4
    rows = table(job(DESIGN | {"bending_moment": (moments, "N*m")}, ["fatigue"]))
    assert [float(row["bending_moment [N*m]"]) for row in rows] == list(moments)


def test_names_stay_text_and_numbers_follow_the_language():
    text = '''Name,Unit,=1+1,"a; ""b""",@вал
    bending_moment,N*m,420.5,,
    shaft_diameter,mm,36,,
    endurance_limit,MPa,250,,
    safety_factor,,1.5,,'''
    rows = table(job(text, ["fatigue"]), "ru", delimiter=";")
    assert [row["case"] for row in rows] == ["'=1+1", 'a; "b"', "'@вал"]
    assert rows[0]["bending_moment [N*m]"] == "420,5"
