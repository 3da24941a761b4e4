"""A made-up approval with a shape of formula that none of the shipped ones has, added without any Python."""

import math

import pandas as pd
import pytest
import yaml

import etarules
from support import ROOT, write_files

PACK = {
    "pack.yaml": "{id: ETA-99/0006, kind: approval, title: Made-up screws, issued: 2026-01-01}",
    "rules.yaml": """
grants:
  connection: {source: {clause: "2"}}
adopts:
  eurocode_screw: {source: {clause: "3"}, with: {f_head_timber: 10}}
  corrosion_by_zinc: {source: {clause: "3"}, with: {zinc_microns: 8}}
tables:
  - name: catalogue
    group: screw
    catalogue: true
    source: {clause: A}
    for: {product: Helix, steel: carbon, head: wafer, thread: partial, washer: none}
    by: {d: exact, length: range}
    gives: {thread_length_max: mm, d_h: mm, d_1: mm, M_y_Rk: Nm, f_tens_k: kN}
    rows:
      - [8, 160..200, 80, 22, 5, 20, 21]
rules:
  screwed_member:
    material_covered: {source: {clause: "2"}, value: "family in ['softwood', 'glulam']"}
    t_timber_min: {source: {clause: "2"}, value: 30}
  axis:
    axis_angle_min: {source: {clause: "4"}, value: 45}
    l_ef_min: {source: {clause: "4"}, value: 4 * screw.d}
  thread:
    F_w_Rk:
      source: {clause: "4", equation: "1"}
      empirical: true
      value: 900 * screw.d * (1 - exp(-l_ef / (12 * screw.d))) * ln(rho_k / 100) * sqrt(sin(axis_angle))
""",
}


def withdrawal(l_ef):
    return 900 * 8 * (1 - math.exp(-l_ef / 96)) * math.log(3.85)


def test_a_sixth_approval_is_checked_explained_and_run_as_a_table(tmp_path):
    rules = [write_files(tmp_path, PACK)]
    design = yaml.safe_load((ROOT / "examples/connection.yaml").read_text(encoding="utf-8"))
    design |= {"approval": "ETA-99/0006", "screw": {"d": 8, "length": 180}}
    result = etarules.check(design, rules=rules)
    assert result.verdict == "pass"
    assert result["point_side.F_w_Rk"] == pytest.approx(withdrawal(80))
    assert "ETA-99/0006, 4, eq. 1" in str(result.explain("F_ax_Rk"))

    rows = etarules.check_table(design, pd.DataFrame({"head_side.thickness": [130, 160]}), rules=rules)
    assert rows["F_ax_Rk"][0] == pytest.approx(withdrawal(50))
    assert list(rows["verdict"])[1] == "not_covered"
