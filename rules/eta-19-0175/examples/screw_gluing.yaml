# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: screw_gluing
  service_class: 1
  spacing_method: table
  recess: 2
  screw: {product: PowerFast II, d: 5, length: 70, head: washer, thread: partial}
  head_side: {material: OSB/3, rho_k: 550, thickness: 18, grain: along}
  point_side: {material: C24, species: spruce, thickness: 220, width: 80, axis_angle: 90, a1: 100, a2: 36, a1_CG: 48,
      a2_CG: 22}
examples:
  - title: OSB on ribs with two rows
    origin: {kind: calculation, note: 'model-written: eq. 72 and 73'}
    expect:
      verdict: pass
      values: {F_ax_Rd: 931.48, p_cal: 0.25875, point_side.l_ef: 42}
  - title: One row on a narrow rib
    origin: {kind: calculation, note: 'model-written: eq. 72 with the width; 11 + 2 * 18 = 47 mm'}
    design: {predrilled: true, point_side.width: 46, point_side.a2: none, point_side.a2_CG: 23}
    expect:
      verdict: pass
      values: {p_cal: 0.2025}
  - title: One row on a wide rib
    origin: {kind: calculation, note: 'model-written: Annex B5.1'}
    design: {point_side.a2: none, point_side.a1_CG: 60}
    expect:
      verdict: fail
      checks: {point_side.rib_width: fail, point_side.edge_greatest: fail, point_side.a2_greatest: fail, point_side.end_greatest: fail}
  - title: The outer layer across the ribs
    origin: {kind: calculation, note: 'model-written: Table B5.2'}
    design: {head_side.grain: across}
    expect:
      verdict: fail
      values: {point_side.a1_max: 65, point_side.a2_max: 100}
      checks: {point_side.a1_greatest: fail}
  - title: A light lamella
    origin: {kind: calculation, note: 'model-written: Table B5.2, eq. 73'}
    design: {screw.d: 6, screw.length: 80, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 100, head_side.material: C16,
        head_side.thickness: 24, point_side.a1: 140, point_side.a2: 48}
    without: [head_side.rho_k]
    expect:
      verdict: pass
      values: {p_cal: 0.18411, point_side.a2_max: 65}
  - title: Beech LVL with a full thread
    origin: {kind: calculation, note: 'model-written: eq. 74'}
    design: {screw.d: 6, screw.length: 80, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 88, head_side.material: beech
          LVL, head_side.rho_k: 730, head_side.thickness: 20, screw.thread: full, head_side.d_hole: 7}
    expect:
      verdict: pass
      values: {head_side.F_head_Rk: 4556.2, F_ax_Rd: 3504.8, point_side.a2_max: 140}
  - title: A thick three-layer panel needs a washer
    origin: {kind: calculation, note: 'model-written: Table B5.2'}
    design: {screw.d: 6, screw.length: 80, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 100, head_side.material: solid
          wood panel, head_side.layers: 3, head_side.thickness: 22}
    expect:
      verdict: fail
      checks: {head_side.least_head: fail}
  - title: A thick panel under washers
    origin: {kind: calculation, note: 'model-written: Table B5.2'}
    design: {screw.d: 6, screw.length: 100, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 88, head_side.thickness: 22,
        screw.washer: ISO 7094, screw.d_washer: 22, screw.h_washer: 2}
    expect:
      verdict: pass
      values: {point_side.a2_max: 90, point_side.l_ef: 60}
  - title: Spacings from the stiffness
    origin: {kind: calculation, note: 'model-written: eq. 71'}
    design: {spacing_method: stiffness, head_side.E_m_0: 4930, head_side.E_m_90: 1980, point_side.a1: 130}
    expect:
      verdict: pass
      values: {point_side.a1_max: 131.8, point_side.a2_max: 104.92}
  - title: 'Thread in the glued part, heads flush'
    origin: {kind: calculation, note: 'model-written: 40 - 18 mm beyond the glue line against 28 mm of thread'}
    design: {screw.length: 40, recess: 0}
    expect:
      verdict: fail
      checks: {head_side.free_of_thread: fail, point_side.thread_depth: fail, least_recess: fail}
  - title: A countersunk head
    origin: {kind: calculation, note: 'model-written: Annex B5'}
    design: {screw.head: countersunk}
    expect:
      verdict: not_covered
      checks: {gluing_screw: not_covered}
  - title: A glued part of 27 mm
    origin: {kind: calculation, note: 'model-written: Table B5.2 ends below 27 mm'}
    design: {head_side.thickness: 27}
    expect:
      verdict: not_covered
  - title: Plywood
    origin: {kind: calculation, note: 'model-written: Table B5.2'}
    design: {head_side.material: plywood}
    expect:
      verdict: not_covered
  - title: A deep recess
    origin: {kind: calculation, note: 'model-written: 18 - 12 mm remain'}
    design: {recess: 12}
    expect:
      verdict: not_covered
      checks: {head_side.under_heads: not_covered}
  - title: The stiffness method keeps the least screw and head
    origin: {kind: calculation, note: 'model-written: Table B5.2 from 19 mm'}
    design: {spacing_method: stiffness, head_side.E_m_0: 4930, head_side.E_m_90: 1980, head_side.thickness: 22}
    expect:
      verdict: fail
      checks: {head_side.least_diameter: fail, head_side.least_head: fail}
  - title: Two rows that do not fit the rib
    origin: {kind: calculation, note: 'model-written: 2 * 22 + 36 > 60'}
    design: {point_side.width: 60}
    expect:
      error: must fit into the width
  - title: The farther edge of two rows
    origin: {kind: calculation, note: "model-written: rows at 20 and 80 mm in 120 mm leave 40 mm, against 5 d"}
    design: {point_side.width: 120, point_side.a2: 60, point_side.a2_CG: 20}
    expect:
      verdict: fail
      values: {point_side.row_count: 2, point_side.far_edge: 40}
      checks: {point_side.edge_greatest: fail}
  - title: Three rows
    origin: {kind: calculation, note: "model-written: rows at 20, 60 and 100 mm in 124 mm"}
    design: {point_side.width: 124, point_side.a2: 40, point_side.a2_CG: 20}
    expect:
      verdict: pass
      values: {point_side.row_count: 3, point_side.far_edge: 24}
  - title: A glued part that is too dense
    origin: {kind: calculation, note: "model-written: clause 2: 800 against 730 kg/m³"}
    design: {screw.d: 6, screw.length: 80, point_side.width: 60, point_side.a1: 140, point_side.a2: none,
        point_side.a2_CG: 30, head_side.thickness: 24, point_side.a1_CG: 57, head_side.material: beech LVL,
        head_side.rho_k: 800}
    expect:
      verdict: not_covered
      checks: {head_side.greatest_density: not_covered}
  - title: Screws in the edge of the glued part
    origin: {kind: calculation, note: "model-written: Table B5.2"}
    design: {head_side.surface: edge}
    expect:
      verdict: not_covered
      checks: {head_side.on_face: not_covered}
  - title: A recess through the glued part
    origin: {kind: calculation, note: "model-written: 18 mm in 18 mm"}
    design: {recess: 18}
    expect:
      impossible: [head_side.recess_fits]
  - title: A tight hole for a full thread
    origin: {kind: calculation, note: "model-written: Annex B5 asks d + 1 mm"}
    design: {screw.thread: full, head_side.d_hole: 5}
    expect:
      verdict: fail
      checks: {head_side.clearance_hole: fail}
  - title: A hole as wide as the head
    origin: {kind: calculation, note: "model-written: 11 mm against 11 mm"}
    design: {screw.thread: full, head_side.d_hole: 11}
    expect:
      impossible: [head_side.hole_fits]
  - title: A single screw
    origin: {kind: calculation, note: "model-written: a glue line needs a row"}
    design: {point_side.a1: none}
    expect:
      impossible: [point_side.is_a_row]
  - title: Too little pressure
    origin: {kind: calculation, note: "model-written: eq. 72: 0.10 * 130 * 100 / 931.48"}
    design: {spacing_method: stiffness, head_side.E_m_0: 4930, head_side.E_m_90: 1980, point_side.a1: 130,
        point_side.a2: 100, point_side.width: 144}
    expect:
      verdict: fail
      utilisation: 1.3956
      checks: {pressure: fail}
  - title: A lamella by its stiffness
    origin: {kind: calculation, note: "model-written: eq. 71 with 11000 and 370 N/mm²"}
    design: {screw.d: 6, screw.length: 80, point_side.width: 60, point_side.a1: 140, point_side.a2: none,
        point_side.a2_CG: 30, head_side.thickness: 24, point_side.a1_CG: 57, head_side.material: C24,
        spacing_method: stiffness, head_side.E_m_0: 11000, head_side.E_m_90: 370}
    without: [head_side.rho_k]
    expect:
      verdict: pass
      values: {point_side.a1_max: 199.87, point_side.a2_max: 85.60}
  - title: A lamella stiffer than its class
    origin: {kind: calculation, note: "model-written: C24 has 11000 N/mm²"}
    design: {screw.d: 6, screw.length: 80, point_side.width: 60, point_side.a1: 140, point_side.a2: none,
        point_side.a2_CG: 30, head_side.thickness: 24, head_side.material: C24, spacing_method: stiffness,
        head_side.E_m_0: 20000, head_side.E_m_90: 370}
    without: [head_side.rho_k]
    expect:
      impossible: [head_side.stiffness_fits]
  - title: A lamella as stiff across the grain as along it
    origin: {kind: calculation, note: "model-written: solid timber has about a thirtieth"}
    design: {screw.d: 6, screw.length: 80, point_side.width: 60, point_side.a1: 140, point_side.a2: none,
        point_side.a2_CG: 30, head_side.thickness: 24, head_side.material: C24, spacing_method: stiffness,
        head_side.E_m_0: 11000, head_side.E_m_90: 11000}
    without: [head_side.rho_k]
    expect:
      impossible: [head_side.cross_stiffness_fits]
  - title: Too near the end
    origin: {kind: calculation, note: "model-written: Annex B5.1 keeps the 9 d of Table 15: 54 mm against 42 mm"}
    design: {screw.d: 6, screw.length: 80, head_side: {material: C24, thickness: 24}, point_side: {width: 60, a1: 140,
        a2: none, a1_CG: 42, a2_CG: 30}}
    without: [head_side.rho_k]
    expect:
      verdict: fail
      values: {point_side.a3_c_min: 54}
      checks: {point_side.a1_CG_distance: fail}
  - title: A base of undrilled beech LVL
    origin: {kind: calculation, note: "model-written: Tables 2 and 15; the head governs as in the first example"}
    design: {point_side: {material: beech LVL, species: beech, rho_k: 730, surface: face}}
    expect:
      verdict: pass
      values: {F_ax_Rd: 931.48}
  - title: Too much thread in undrilled beech LVL
    origin: {kind: calculation, note: "model-written: Table 2: 73 mm against 70 mm"}
    design: {screw: {d: 6, length: 80, thread: full}, recess: 9, head_side: {thickness: 16, d_hole: 7},
        point_side: {material: beech LVL, species: beech, rho_k: 730, surface: face}}
    expect:
      verdict: not_covered
      checks: {point_side.undrilled_depth: not_covered}
  - title: Washers that overlap
    origin: {kind: calculation, note: "model-written: washers of 22 mm in rows 15 mm apart, which Table 15 alone allows"}
    design: {screw: {d: 6, length: 100, washer: ISO 7094, d_washer: 22, h_washer: 2}, head_side.thickness: 22,
        point_side: {width: 67, a2: 15, a1_CG: 56, a2_CG: 26}}
    expect:
      verdict: fail
      checks: {point_side.heads_clear: fail, point_side.a2_spacing: pass}
  - title: Screws that lean in the face of CLT
    origin: {kind: calculation, note: "model-written: the grain of the face lies in the glue line"}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, axis_angle: 45}}
    expect:
      verdict: not_covered
      checks: {point_side.upright_in_face: not_covered}
  - title: A strip narrower than its rows
    origin: {kind: calculation, note: "model-written: 36 + 11 mm against 40 mm"}
    design: {head_side.width: 40}
    expect:
      verdict: fail
      checks: {head_side.holds_rows: fail}
  - title: A dry strip of OSB/2 as wide as the rib
    origin: {kind: calculation, note: "model-written: as the first example"}
    design: {head_side.width: 80, head_side.material: OSB/2}
    expect:
      verdict: pass
  - title: OSB/2 in service class 2
    origin: {kind: calculation, note: "model-written: Table 3.1 of EN 1995-1-1 has no such row"}
    design: {service_class: 2, head_side.material: OSB/2}
    expect:
      verdict: not_covered
      checks: {head_side.dry_board: not_covered}
  - title: OSB as stiff as timber in both directions
    origin: {kind: calculation, note: "model-written: 9000 + 9000 N/mm²"}
    design: {spacing_method: stiffness, head_side.E_m_0: 9000, head_side.E_m_90: 9000, point_side.a1: 150}
    expect:
      verdict: not_covered
      checks: {head_side.stiffness_is_plausible: not_covered}
