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
    design: {screw.d: 6, screw.length: 80, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 100, head_side.material: beech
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
    design: {screw.d: 6, screw.length: 100, point_side.a1_CG: 56, point_side.a2_CG: 26, point_side.width: 100, head_side.thickness: 22,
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
