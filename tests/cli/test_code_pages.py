import os

import pytest
from hypothesis import given
from hypothesis import strategies as st
from worked_example import ROOT, triboreport

from triboreport.cli.code_pages import spell_for
from triboreport.common.wording import number_text

CODE_PAGES = ["cp1251", "cp1252", "cp866", "cp437", "koi8-u", "ascii"]


@pytest.mark.parametrize(
    ("text", "encoding", "spelt"),
    [
        ("2,25·10⁸", "cp1251", "2,25·10^8"),
        ("1.6·10¹⁴ mm²", "cp1252", "1.6·10^14 mm²"),
        ("3·10⁻³", "cp1252", "3·10^-3"),
        ("5 мм² при σ₋₁", "cp866", "5 мм^2 при sigma_-1"),
        ("a ≠ b ≈ −2 ± 1", "ascii", "a != b ~ -2 +/- 1"),
        ("a ≮ b", "cp1251", "a [not less-than] b"),
        ("5 ‰", "cp866", "5 [per mille sign]"),
        ("1½ in", "cp1251", "1 1/2 in"),
        ("6.3 µm, 20 °C", "ascii", "6.3 um, 20 degC"),
        ("Λ, λ, Σ, σ, G′", "cp1252", "Lambda, lambda, Sigma, sigma, G'"),
        ("x\N{COMBINING MACRON}", "cp1252", "x[combining macron]"),
        ("30 MPa√m", "cp1251", "30 MPa sqrt(m)"),
        ("Wöhler, 10\N{NO-BREAK SPACE}000", "ascii", "Wohler, 10 000"),
        ("σ ≤ 10⁸", "utf-8", "σ ≤ 10⁸"),
    ],
)
def test_a_sign_that_the_code_page_lacks_keeps_its_meaning(text, encoding, spelt):
    assert spell_for(text, encoding) == spelt


@given(st.integers(-300, 300), st.sampled_from(CODE_PAGES))
def test_a_power_of_ten_is_raised_whole_or_marked(power, encoding):
    text = number_text(f"2.25e{power}", "en")
    raised = text.partition("·10")[2]
    assert spell_for(text, encoding)[5:] in (f"10{raised}", f"10^{power}")


@given(st.characters(), st.sampled_from(CODE_PAGES))
def test_no_character_vanishes_or_stops_the_printing(character, encoding):
    assert spell_for(character, encoding).encode(encoding)


@pytest.mark.slow
def test_a_windows_pipe_shows_powers_of_ten(tmp_path):
    command = ("run", ROOT / "inputs" / "load-cases.xlsx", "-o", tmp_path, "--format", "json")
    environment = os.environ | {"PYTHONIOENCODING": "cp1251"}
    done = triboreport(*command, "--lang", "ru", env=environment, encoding="cp1251")
    assert "2,25·10^8" in done.stdout
