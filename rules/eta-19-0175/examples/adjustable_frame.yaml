# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: adjustable_frame
  service_class: 1
  load_duration: permanent
  screw: {product: PowerFast II, d: 5, length: 120, head: countersunk, thread: partial}
  spacing: 800
  gap: 40
  head_side: {material: C24, species: spruce, thickness: 30, width: 50, a1_CG: 80, a2_CG: 25}
  point_side: {material: C24, species: spruce, thickness: 200, width: 80, axis_angle: 90, a1: 500, a2: none, a1_CG: 150,
      a2_CG: 40}
  loads: {q_t_Ed: 0.45 kN/m, q_c_Ed: 0.2 kN/m}
examples:
  - title: The clip governs
    origin: {kind: calculation, note: 'model-written: eq. 48 to 56'}
    expect:
      verdict: pass
      utilisation: 0.35455
      values: {F_t_Rd: 1015.4, F_c_Rd: 595.38, F_ki_Rd: 6202.5, point_side.l_ef: 50}
  - title: Plastic capacity
    origin: {kind: approval, note: eq. 55}
    design: {gap: 0}
    expect:
      values: {F_ki_Rd: 8710}
  - title: 'A short thread in tension only, pre-drilled'
    origin: {kind: calculation, note: 'model-written: eq. 10 with 25 mm'}
    design: {gap: 65, loads.q_c_Ed: 0, predrilled: true}
    expect:
      verdict: pass
      values: {F_t_Rd: 796.15}
      modes: {F_t_Rd: withdrawal}
      withheld: [F_c_Rd]
  - title: A short thread in compression
    origin: {kind: calculation, note: 'model-written: eq. 56 needs 8 d'}
    design: {gap: 65}
    expect:
      verdict: not_covered
      checks: {clamped: not_covered}
  - title: Another screw
    origin: {kind: calculation, note: 'model-written: Annex B2'}
    design: {screw.d: 6}
    expect:
      verdict: not_covered
      checks: {clip_screw: not_covered}
  - title: A glulam batten
    origin: {kind: calculation, note: 'model-written: clause 3.7.11'}
    design: {head_side.material: GL24h}
    expect:
      verdict: not_covered
      checks: {head_side.material_in_scope: not_covered}
  - title: A small batten
    origin: {kind: calculation, note: 'model-written: clause 3.7.11'}
    design: {head_side.thickness: 24, head_side.width: 38, head_side.a1_CG: 50, head_side.a2_CG: 19, spacing: 55,
        point_side.a1: 55}
    expect:
      verdict: fail
      checks: {head_side.least_thickness: fail, head_side.least_width: fail, head_side.a1_CG_distance: fail, head_side.a2_CG_distance: fail,
          clip_spacing: fail}
  - title: The screw ends in the gap
    origin: {kind: calculation, note: 'model-written: 30 + 95 > 120'}
    design: {gap: 95}
    expect:
      error: must reach
  - title: A support of thin CLT, screwed in its edge
    origin: {kind: calculation, note: 'model-written: 40 and 45 mm against 10 d'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge, point_side.width: 40,
        point_side.a2_CG: 20, gap: 45}
    expect:
      verdict: fail
      checks: {point_side.clt_edge_width: fail, point_side.clt_edge_depth: fail}
  - title: An edge distance that the width cannot hold
    origin: {kind: calculation, note: 'model-written: 2 * 40 > 30'}
    design: {point_side.width: 30}
    expect:
      error: must fit into the width
  - title: Overloaded
    origin: {kind: calculation, note: "model-written: 1600 / 1015.4 and 800 / 595.38"}
    design: {loads.q_t_Ed: 2 kN/m, loads.q_c_Ed: 1 kN/m}
    expect:
      verdict: fail
      utilisation: 1.5757
      checks: {tension: fail, compression: fail}
  - title: A long overhang
    origin: {kind: calculation, note: "model-written: 0.45 * (400 + 1500 + 2 * 1500**2 / 2400) / 1015.4; a long continuous batten gives 3599 mm"}
    design: {head_side.a1_CG: 1500}
    expect:
      verdict: fail
      utilisation: 1.6730
      values: {l_loaded: 3775}
  - title: Screws closer than the supports allow
    origin: {kind: calculation, note: "model-written: one row in each joist of 80 mm cannot give screws 60 mm apart"}
    design: {spacing: 60}
    expect:
      impossible: [spacing_fits]
  - title: A clip beyond the middle of the batten
    origin: {kind: calculation, note: "model-written: 30 mm from the nearer edge of 50 mm"}
    design: {head_side.a2_CG: 30}
    expect:
      impossible: [head_side.edge_fits]
  - title: An oak batten
    origin: {kind: calculation, note: "model-written: clause 3.7.11"}
    design: {head_side.species: oak}
    expect:
      verdict: not_covered
      checks: {head_side.material_in_scope: not_covered}
  - title: A support of OSB
    origin: {kind: calculation, note: "model-written: clause 2"}
    design: {point_side.material: OSB/3, point_side.surface: face}
    expect:
      verdict: not_covered
      checks: {point_side.position: not_covered}
  - title: A support of CLT, screwed in its edge
    origin: {kind: calculation, note: "model-written: 80 and 50 mm against 10 d; eq. 15: 1.25 * 20 * 5**0.8 * 35**0.9"}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge}
    expect:
      verdict: pass
      values: {point_side.F_w_Rk: 2222.2}
      warnings: [point_side.clt_end_grain]
  - title: A narrow support whose edge is called none
    origin: {kind: calculation, note: "model-written: far apart, the screws need 3 d to each edge"}
    design: {point_side.width: 28, point_side.a2_CG: none}
    expect:
      verdict: fail
      values: {point_side.width_needed: 30}
      checks: {point_side.width_fits: fail}
  - title: A wide support whose edge is called none
    origin: {kind: calculation, note: "model-written: 80 mm against twice 3 d"}
    design: {point_side.a2_CG: none}
    expect:
      verdict: pass
  - title: A support with neither edge nor width
    origin: {kind: calculation, note: "model-written: a joist has edges"}
    design: {point_side.a2_CG: none}
    without: [point_side.width]
    expect:
      warnings: [point_side.edge_denied]
  - title: A level batten under sloping rafters
    origin: {kind: calculation, note: "model-written: eq. 11 gives 1 from 45 degrees, and the clip still governs"}
    design: {point_side.axis_angle: 60}
    expect:
      verdict: pass
      values: {F_t_Rd: 1015.4}
      warnings: [point_side.taken_as_upright]
  - title: Crossed screws
    origin: {kind: calculation, note: "model-written: parallel screws cannot cross"}
    design: {point_side.a_cross: 10}
    expect:
      impossible: [point_side.no_pairs]
