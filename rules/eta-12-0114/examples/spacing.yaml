# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-12/0114
  application: connection
  service_class: 1
  load_duration: medium
  predrilled: false
  n: 4
  screw: {product: SPAX, d: 8, length: 180, steel: carbon, head: countersunk, tip: 4CUT, thread: partial}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120,
    a2: 48, a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Without the width, a drill tip gains nothing
    origin: {kind: calculation, note: "model-written: Table 8.2: 12 d, 5 d, 15 d, 5 d"}
    expect:
      verdict: pass
      values: {point_side.a1_min: 96, point_side.a2_min: 40, point_side.a3_t_min: 120, point_side.a4_c_min: 40}
  - title: Drill tip
    origin: {kind: calculation, note: "model-written: 5 d, 3 d, 12 d, 3 d"}
    design: {head_side.width: 200, point_side.width: 200}
    expect:
      verdict: pass
      values: {point_side.a1_min: 40, point_side.a2_min: 24, point_side.a3_t_min: 96, point_side.a4_c_min: 24}
  - title: Drill tip across the grain
    origin: {kind: calculation, note: "model-written: (3 + 1) d and (3 + 4) d"}
    design: {head_side.width: 200, point_side.width: 200, point_side.load_angle: 90, point_side.a4_t: 60}
    expect:
      verdict: pass
      values: {point_side.a2_min: 32, point_side.a4_t_min: 56}
  - title: Drill tip in timber thinner than 7 d
    origin: {kind: calculation, note: "model-written: Table 8.2"}
    design: {head_side.width: 200, point_side.width: 200, head_side.thickness: 50}
    expect:
      verdict: pass
      values: {head_side.a1_min: 96, head_side.a2_min: 40, head_side.a3_t_min: 120, head_side.a4_c_min: 40}
  - title: Drill tip nearer to the end than 12 d
    origin: {kind: calculation, note: "model-written: Table 8.2"}
    design: {head_side.width: 200, point_side.width: 200, point_side.a3_t: 90}
    expect:
      verdict: fail
      values: {point_side.a1_min: 96, point_side.a2_min: 40, point_side.a3_t_min: 120, point_side.a4_c_min: 40}
  - title: 4CUT tip of 4 mm
    origin: {kind: calculation, note: "model-written: 6 d = 24 mm; 5 d, 3 d, 12 d, 3 d; (3 + 0) d"}
    design: {fixes_rafter: false,
      head_side.width: 200, point_side.width: 200, screw.d: 4, screw.length: 75, screw.head: washer,
      head_side.thickness: 24, point_side.a4_t: 40, point_side.a3_c: 100}
    expect:
      verdict: pass
      values: {point_side.t_drill_tip: 24, point_side.a1_min: 20, point_side.a2_min: 12, point_side.a3_t_min: 48,
        point_side.a4_c_min: 12, point_side.a4_t_min: 12, point_side.a3_c_min: 48}
  - title: CUT tip of 6 mm
    origin: {kind: calculation, note: "model-written: 5 d = 30 mm"}
    design: {head_side.width: 200, point_side.width: 200, screw.product: SPAX full thread, screw.head: washer,
      screw.thread: full, screw.tip: CUT, screw.length: 200, screw.d: 6, point_side.a3_c: 100}
    expect:
      verdict: pass
      values: {point_side.t_drill_tip: 30, point_side.a3_c_min: 72}
  - title: Pre-drilled LVL keeps the distances of undrilled timber
    origin: {kind: calculation, note: "model-written: Table 8.2: 15 d, 7 d, 20 d, 7 d"}
    design: {point_side.material: LVL, point_side.rho_k: 480, predrilled: true, point_side.surface: face}
    expect:
      verdict: fail
      values: {point_side.a1_min: 120, point_side.a2_min: 56, point_side.a3_t_min: 160, point_side.a4_c_min: 56}
  - title: Douglas fir
    origin: {kind: calculation, note: "model-written: 1.5 * 12 d and 1.5 * 15 d"}
    design: {screw.d: 6, point_side.species: douglas_fir}
    expect:
      verdict: pass
      values: {point_side.a1_min: 108, point_side.a3_t_min: 135}
  - title: Axial load only with a drill tip
    origin: {kind: calculation, note: "model-written: 5 d, 25 d² / 80, 5 d, 3 d"}
    design: {loads.F_v_Ed: 0, point_side.a1: 80, point_side.a2: 20, point_side.a3_t: 40, point_side.a4_c: 32}
    expect:
      verdict: pass
      values: {point_side.a1_min: 40, point_side.a2_min: 20, point_side.a3_t_min: 40, point_side.a4_c_min: 24}
  - title: Axial load only with a plain tip
    origin: {kind: calculation, note: "model-written: 4 d to the edge"}
    design: {loads.F_v_Ed: 0, point_side.a1: 80, point_side.a2: 20, point_side.a3_t: 40, point_side.a4_c: 32,
      screw.tip: standard}
    expect:
      verdict: pass
      values: {point_side.a1_min: 40, point_side.a2_min: 20, point_side.a3_t_min: 40, point_side.a4_c_min: 32}
  - title: Axial load only with a plain tip of 10 mm
    origin: {kind: calculation, note: "model-written: Table 8.2"}
    design: {loads.F_v_Ed: 0, point_side.a1: 80, point_side.a2: 20, point_side.a3_t: 40, point_side.a4_c: 32,
      screw.tip: standard, screw.d: 10}
    expect:
      verdict: fail
      values: {point_side.a1_min: 120, point_side.a2_min: 50, point_side.a3_t_min: 100, point_side.a4_c_min: 50}
  - title: Axial load only in LVL
    origin: {kind: calculation, note: "model-written: 5 d, 25 d² / 80, 5 d, 3 d"}
    design: {loads.F_v_Ed: 0, point_side.a1: 80, point_side.a2: 20, point_side.a3_t: 40, point_side.a4_c: 32,
      point_side.material: LVL, point_side.rho_k: 480, screw.tip: standard, point_side.surface: face}
    expect:
      verdict: pass
      values: {point_side.a1_min: 40, point_side.a2_min: 20, point_side.a3_t_min: 40, point_side.a4_c_min: 24}
  - title: Crossed at 90 degrees
    origin: {kind: calculation, note: "model-written: 1.5 d"}
    design: {point_side.a_cross: 12, point_side.crossing_angle: 90}
    expect:
      checks: {point_side.crossing_spacing: pass}
      values: {point_side.a_cross_min: 12}
  - title: Crossed at 60 degrees
    origin: {kind: calculation, note: "model-written: 2.5 d * (1 - 60 / 180)"}
    design: {point_side.a_cross: 12, point_side.crossing_angle: 60}
    expect:
      checks: {point_side.crossing_spacing: fail}
      values: {point_side.a_cross_min: 13.333}
  - title: Crossed at an unknown angle
    origin: {kind: calculation, note: "model-written: 2.5 d"}
    design: {point_side.a_cross: 12}
    expect:
      checks: {point_side.crossing_spacing: fail}
      values: {point_side.a_cross_min: 20}
  - title: A row of drill tips 5 d apart
    origin: {kind: calculation, note: "model-written: 2 * min(2**(0.5 + 0.2 / 3), 2**0.9 * (5 / 13)**0.25)"}
    design: {head_side.width: 200, point_side.width: 200, head_side.a1: 40, point_side.a1: 40}
    expect:
      verdict: pass
      values: {n_ef_v: 2.9391}
  - title: A pre-drilled board of 10 mm is too thin
    origin: {kind: calculation, note: "model-written: min(4 d, 30)"}
    design: {predrilled: true, head_side.thickness: 10}
    expect:
      verdict: fail
      values: {head_side.t_timber_min: 30}
  - title: Pre-drilled LVL above 500 kg/m³
    origin: {kind: calculation, note: "model-written: Table 8.2: 15 d, 7 d"}
    design: {point_side.material: LVL, point_side.rho_k: 510, predrilled: true, point_side.a2: 56, point_side.a3_t: 160,
      point_side.a4_c: 56, point_side.surface: face}
    expect:
      verdict: pass
      values: {point_side.a1_min: 120, point_side.a2_min: 56}
  - title: Light pre-drilled LVL
    origin: {kind: calculation, note: "model-written: Table 8.2: 12 d, 5 d"}
    design: {point_side.material: LVL, point_side.rho_k: 410, predrilled: true, point_side.surface: face}
    expect:
      verdict: pass
      values: {point_side.a1_min: 96, point_side.a2_min: 40}
  - title: Steep screws cannot cross at a right angle
    origin: {kind: calculation, note: "model-written: two screws 15 degrees from the normal cross at 30 degrees at most"}
    design: {inclination: 75, head_side.axis_angle: 75, point_side: {axis_angle: 75, a_cross: 12, crossing_angle: 90}}
    expect: {impossible: [point_side.crossing_agrees]}
  - title: Steep screws that cross at 30 degrees
    origin: {kind: calculation, note: "model-written: 2.5 * 8 * (1 - 30 / 180)"}
    design: {inclination: 75, head_side.axis_angle: 75, point_side: {axis_angle: 75, a_cross: 17, crossing_angle: 30}}
    expect:
      checks: {point_side.crossing_spacing: pass}
      values: {point_side.a_cross_min: 16.667}
