# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: BeFIX SK, d: 8, length: 180}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: A row along one member is several rows in a member that crosses it
    origin: {kind: calculation, note: 'model-written: two rows, 120 + 80 + 48'}
    design: {n: 2, point_side.load_angle: 90, point_side.a2: 120, point_side.a4_t: 80, point_side.width: 140}
    expect:
      verdict: fail
      values: {point_side.width_needed: 248}
  - title: Crossing members that swap their spacings agree
    origin: {kind: calculation, note: 'model-written: a grid of 120 by 48, and 80 + 120 + 48'}
    design: {point_side.load_angle: 90, point_side.a1: 48, point_side.a2: 120, point_side.a4_t: 80, point_side.width: 248}
    expect:
      verdict: pass
      values: {point_side.span_crossing: 120, head_side.span_crossing: 48, point_side.width_needed: 248}
      warnings: []
  - title: Spacings that are copied to a crossing member
    origin: {kind: calculation, note: 'model-written: a row of 120 mm cannot lie between rows 48 mm apart'}
    design: {point_side.load_angle: 90, point_side.a4_t: 80}
    expect:
      warnings: [head_side.crossing_rows_differ, point_side.crossing_rows_differ]
  - title: A row of the tie is longer than the post is wide
    origin: {kind: calculation, note: 'model-written: 2 * 120 + 2 * 5 d, whatever a2 the post states'}
    design: {n: 6, head_side.per_row: 3, point_side.load_angle: 90, point_side.a1: 48, point_side.a2: 40,
      point_side.a4_t: 80, point_side.width: 220}
    expect:
      verdict: fail
      values: {point_side.width_needed: 320}
      checks: {point_side.width_fits: fail}
  - title: A brace at 30 degrees between two chords
    origin: {kind: calculation, note: 'model-written: 120 * sin 30, in each direction'}
    design: {screw.length: 220, head_side.thickness: 60, head_side.a2: 60, point_side.thickness: 60, point_side.a2: 60,
      middle: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 30, per_row: 2, a1: 120, a2: 60,
        a3_t: 144, a3_c: none, a4_t: 80, a4_c: 48}}
    expect:
      values: {middle.span_crossing: 60, head_side.span_crossing: 60}
      warnings: []
  - title: Parallel members that state different rows
    origin: {kind: calculation, note: 'model-written: one row of four cannot also be two rows of two'}
    design: {point_side.per_row: 4}
    expect:
      warnings: [head_side.parallel_rows_differ]
  - title: Spacings that suit C24, for the same screws in denser timber
    origin: {kind: calculation, note: 'model-written: above 420 kg/m³, Table 8.2 asks 15 d and 7 d'}
    design: {head_side.a1: 100, point_side.material: softwood, point_side.rho_k: 430,
      point_side.a1: 120, point_side.a2: 56, point_side.a3_t: 160, point_side.a4_c: 56}
    expect:
      values: {point_side.a1_parallel: 100, point_side.a1_min: 120, point_side.a2_parallel: 48, point_side.a2_min: 56}
      warnings: [point_side.parallel_a1_too_small, point_side.parallel_a2_too_small]
  - title: The rows of one parallel member do not fit the other
    origin: {kind: calculation, note: 'model-written: 100 + 48 + 48 is more than 144'}
    design: {head_side.a2: 100, point_side.width: 144}
    expect:
      values: {point_side.span_parallel: 100}
      warnings: [point_side.parallel_rows_too_wide]
  - title: Screws that lean along both grains stand in the same rows
    origin: {kind: calculation, note: 'model-written: both grains lie in the direction of the lean'}
    design: {screw.length: 220, head_side.axis_angle: 45, point_side.axis_angle: 45, head_side.a1: 140, point_side.a1: 140,
      head_side.per_row: 4, loads.F_v_Ed: 0}
    expect:
      warnings: [point_side.parallel_rows_differ]
  - title: Three parallel members with the same layout
    origin: {kind: calculation, note: 'model-written: all state 120 and 48'}
    design: {screw.length: 220, head_side.thickness: 60, point_side.thickness: 60,
      middle: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
        a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}}
    expect:
      values: {head_side.a1_parallel: 120, head_side.a2_parallel: 48, head_side.span_parallel: 48}
      warnings: []
  - title: Crossed screws that lean across the grain
    origin: {kind: calculation, note: 'model-written: their centres lie 80 / tan 45 apart, and a_cross is added'}
    design: {n: 2, screw.length: 220, inclination: 45, head_side.a_cross: 40, point_side.a_cross: 40}
    expect:
      values: {head_side.rows_span: 120}
  - title: One crossed pair in a header
    origin: {kind: calculation, note: 'model-written: the centres lie 80 / tan 45 apart'}
    design: {application: inclined_connection, screw: {product: BeFIX SKV, d: 8, length: 260}, arrangement: crossed,
      n: 1, inclination: 45, head_side.load_angle: 90, head_side.per_row: 1, head_side.a_cross: 40, head_side.a2: 60,
      head_side.a4_t: 50, point_side.axis_angle: 45, point_side.per_row: 1, point_side.a_cross: 40,
      loads: {F_s_Ed: 2 kN}}
    without: [loads.F_v_Ed, loads.F_ax_Ed]
    expect:
      values: {head_side.rows_span: 80, point_side.rows_span: 40}
  - title: Two crossed pairs, one above the other, in a header that is too low
    origin: {kind: calculation, note: 'model-written: 50 + 60 + 80 + 48'}
    design: {application: inclined_connection, screw: {product: BeFIX SKV, d: 8, length: 260}, arrangement: crossed,
      n: 2, inclination: 45, head_side.load_angle: 90, head_side.per_row: 1, head_side.a_cross: 40, head_side.a2: 60,
      head_side.a4_t: 50, head_side.width: 235, point_side.axis_angle: 45, point_side.a_cross: 40,
      loads: {F_s_Ed: 2 kN}}
    without: [loads.F_v_Ed, loads.F_ax_Ed]
    expect:
      values: {head_side.width_needed: 238}
      checks: {head_side.width_fits: fail}
  - title: More rows in both crossing members are no grid
    origin: {kind: calculation, note: 'model-written: eight screws in two lines across the tie are rows of four along it'}
    design: {n: 8, point_side.load_angle: 90, point_side.a1: 48, point_side.a2: 120, point_side.a4_t: 80}
    expect:
      values: {head_side.grid_row: 4}
      warnings: [head_side.crossing_rows_are_no_grid]
  - title: Rows of one screw hide the spacing in a member that is loaded across its grain
    origin: {kind: calculation, note: 'model-written: the two rows of the tie put two screws on each fibre of the post'}
    design: {point_side.load_angle: 90, point_side.per_row: 1, point_side.a1: none, point_side.a2: 120, point_side.a4_t: 80}
    expect:
      values: {point_side.grid_row: 2}
      warnings: [point_side.crossing_rows_are_no_grid]
  - title: Equal oblique load angles with different rows are crossing grains
    origin: {kind: calculation, note: 'model-written: the grains cross at 90 degrees, so 3 * 120 + 2 * 5 d'}
    design: {head_side.load_angle: 45, head_side.per_row: 4, head_side.a4_t: 80, point_side.load_angle: 45,
      point_side.a4_t: 80, point_side.width: 180, screw.length: 220, head_side.thickness: 60,
      middle: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 45, per_row: 2, a1: 150, a2: 48,
        a3_t: 144, a3_c: none, a4_t: 80, a4_c: 48}}
    expect:
      verdict: fail
      values: {point_side.rows_span: 144, point_side.width_needed: 440, head_side.span_crossing: 150}
