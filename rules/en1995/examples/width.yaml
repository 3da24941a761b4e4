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
  - title: Two rows that just fit
    origin: {kind: calculation, note: 'model-written: 48 + 48 + 48'}
    design: {point_side.width: 144}
    expect:
      verdict: pass
      values: {point_side.width_needed: 144}
  - title: Without a width, the result gives the width needed
    origin: {kind: calculation, note: 'model-written: 5 * 48 + 2 * 48'}
    design: {n: 12}
    expect:
      values: {head_side.width_needed: 336}
  - title: Six rows in a tie of 180 mm
    origin: {kind: calculation, note: 'model-written: 5 * 45 + 2 * 45'}
    design: {n: 12, head_side.a2: 45, head_side.a4_c: 45, head_side.width: 180}
    expect:
      verdict: fail
      values: {head_side.width_needed: 315}
      checks: {head_side.width_fits: fail}
  - title: A row that is not full takes its room too
    origin: {kind: calculation, note: 'model-written: three rows for five screws'}
    design: {n: 5, point_side.width: 144}
    expect:
      verdict: fail
      values: {point_side.width_needed: 192}
  - title: Both edge distances together exceed the width
    origin: {kind: calculation, note: 'model-written: 80 + 40'}
    design: {n: 2, point_side.load_angle: 90, head_side.load_angle: 90, head_side.a4_t: 80, head_side.a4_c: 40, head_side.width: 90}
    expect:
      verdict: fail
      values: {head_side.width_needed: 120}
  - title: The width leaves less to the loaded edge than is stated
    origin: {kind: calculation, note: 'model-written: 100 + 100 + 40'}
    design: {point_side.load_angle: 90, point_side.a1: 45, point_side.a2: 100, point_side.a4_t: 100,
      point_side.a4_c: 40, point_side.width: 180}
    expect:
      verdict: fail
      values: {point_side.width_needed: 240}
  - title: The word none cannot deny the loaded edge
    origin: {kind: calculation, note: 'model-written: 10 d + 100 + 40'}
    design: {point_side.load_angle: 90, point_side.a1: 45, point_side.a2: 100, point_side.a4_c: 40,
      point_side.width: 180}
    expect:
      verdict: fail
      values: {point_side.width_needed: 220}
  - title: The word none cannot deny the unloaded edge
    origin: {kind: calculation, note: 'model-written: 80 + 48 + 5 d'}
    design: {head_side.load_angle: 90, point_side.load_angle: 90, point_side.a4_t: 80, point_side.a4_c: none,
      point_side.width: 160}
    expect:
      verdict: fail
      values: {point_side.width_needed: 168}
  - title: A denied edge without a width is pointed out
    origin: {kind: calculation, note: 'model-written: a force across the grain points at an edge'}
    design: {point_side.load_angle: 90, point_side.a1: 48, point_side.a2: 120}
    expect:
      verdict: pass
      warnings: [point_side.edge_denied]
  - title: Edge distances that do not fit the width
    origin: {kind: calculation, note: 'model-written: 48 mm to the nearer edge needs 96 mm'}
    design: {point_side.width: 90}
    expect:
      impossible: [point_side.edges_fit]
  - title: A member of known width has edges
    origin: {kind: calculation, note: 'model-written: none would skip the check of the edges'}
    design: {point_side.width: 40, point_side.a4_c: none}
    expect:
      impossible: [point_side.edges_fit]
  - title: A screw that leans across the grain leaves a narrow member
    origin: {kind: calculation, note: 'model-written: (400 - 40 / sin 45) * cos 45 + 8'}
    design: {n: 2, screw.length: 400, inclination: 45, head_side.thickness: 40, point_side.thickness: 300,
      point_side.width: 200}
    expect:
      verdict: fail
      values: {point_side.width_needed: 250.84}
      checks: {point_side.width_fits: fail}
  - title: One crossed pair
    origin: {kind: calculation, note: 'model-written: the pair and two edge distances'}
    design: {n: 2, point_side.a_cross: 20}
    expect:
      values: {point_side.rows_span: 20}
  - title: The two screws of crossed pairs in two rows
    origin: {kind: calculation, note: 'model-written: one gap within the pair'}
    design: {point_side.a_cross: 20}
    expect:
      values: {point_side.rows_span: 20}
  - title: Two crossed pairs side by side
    origin: {kind: calculation, note: 'model-written: 20 + 48 + 20'}
    design: {n: 8, point_side.a_cross: 20}
    expect:
      values: {point_side.rows_span: 88}
  - title: The edge of LVL has two edges too
    origin: {kind: calculation, note: 'model-written: its faces bound it'}
    design: {approval: ETA-11/0425, screw: {product: GoFix ZSS, d: 8, length: 200, steel: carbon, head: S, tip: SSS2},
      point_side.material: LVL, point_side.rho_k: 420, point_side.surface: edge, point_side.a4_c: none}
    expect:
      warnings: [point_side.edge_denied, point_side.lvl_edge]
  - title: Two rows just fit a steel plate
    origin: {kind: calculation, note: 'model-written: 48 + 12 + 12'}
    design:
      head_side: {material: steel, thickness: 6, per_row: 2, a2: 48, a4_t: 12, a4_c: 12, width: 72}
    expect:
      values: {head_side.sheet_width_needed: 72}
      checks: {head_side.sheet_width_fits: pass}
  - title: Two rows are wider than their steel plate
    origin: {kind: calculation, note: 'model-written: 48 + 8'}
    design:
      head_side: {material: steel, thickness: 6, per_row: 2, a2: 48, a4_t: none, a4_c: none, width: 40}
    expect:
      values: {head_side.sheet_width_needed: 56}
      checks: {head_side.sheet_width_fits: fail}
  - title: A strap without a layout of its own is narrower than the timber's two rows
    origin: {kind: calculation, note: 'model-written: the grid is 120 by 48, so 48 + 8'}
    design:
      head_side: {material: steel, thickness: 6, width: 40}
    without: [head_side.per_row]
    expect:
      verdict: fail
      values: {head_side.timber_pattern_width: 56}
      checks: {head_side.sheet_holds_pattern: fail}
  - title: A middle plate without a layout of its own holds the timber's pattern
    origin: {kind: calculation, note: 'model-written: the grid is 120 by 48, so 48 + 8'}
    design:
      middle: {material: steel, thickness: 6, width: 80}
    expect:
      values: {middle.timber_pattern_width: 56}
      checks: {middle.sheet_holds_pattern: pass}
  - title: One row between two straps
    origin: {kind: calculation, note: 'model-written: one row needs only the screw'}
    design:
      n: 2
      screw.length: 140
      loads.F_ax_Ed: 0
      head_side: {material: steel, thickness: 8, width: 30}
      middle: {material: C24, species: spruce, thickness: 100, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: none,
        a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
      point_side: {material: steel, thickness: 8}
    without: [head_side.per_row]
    expect:
      values: {head_side.timber_pattern_width: 8}
      checks: {head_side.sheet_holds_pattern: pass}
  - title: Heads that overlap by the spacing that a steel plate states
    origin: {kind: calculation, note: 'model-written: wafer heads of 22 mm, 20 mm apart'}
    design: {screw.product: BeFIX TK, head_side.material: steel, head_side.thickness: 6, head_side.a2: 20}
    expect:
      checks: {head_side.heads_clear_across: fail}
  - title: A plate whose thickness is typed in centimetres
    origin: {kind: calculation, note: 'model-written: 0.6 mm is less than 1.5 mm'}
    design: {screw.length: 120, head_side.material: steel, head_side.thickness: 0.6}
    expect:
      warnings: [head_side.thin_steel]
  - title: A screw that leans across the grain leaves the nearer edge of a wide member
    origin: {kind: calculation, note: 'model-written: at 30 degrees it runs 80 / tan 30 = 139 mm, so its centre needs 69 mm'}
    design: {inclination: 30, screw.length: 260, head_side.a2: 90, point_side.a2: 90, head_side.width: 600}
    expect:
      verdict: fail
      checks: {head_side.inside_edges: fail, head_side.width_fits: pass, point_side.inside_edges: pass}
  - title: A screw that leans along the grain leaves the end
    origin: {kind: calculation, note: 'model-written: at 30 degrees it runs 120 / tan 30 = 208 mm, so its centre needs 104 mm'}
    design: {inclination: 30, screw.length: 340, head_side.thickness: 120, head_side.axis_angle: 30,
      point_side.axis_angle: 30, head_side.a3_c: 90}
    expect:
      verdict: fail
      checks: {head_side.inside_ends: fail, head_side.a3_c_distance: pass, point_side.inside_ends: pass}
  - title: Perpendicular screws are no crossed pair
    origin: {kind: calculation, note: 'model-written: parallel screws 12 mm apart'}
    design: {head_side.a_cross: 12}
    expect:
      checks: {head_side.pairs_lean: fail}
  - title: A floor on a wall of 80 mm, with the force along the wall
    origin: {kind: calculation, note: 'model-written: neither face of the wall is a loaded edge, so 40 + 40'}
    design:
      approval: ETA-11/0425
      screw: {product: GoFix ZSS, d: 8, length: 200, steel: carbon, head: S, tip: SSS2}
      n: 2
      point_side: {material: CLT, species: spruce, rho_k: 350, surface: edge, thickness: 2800, width: 80, axis_angle: 0,
        load_angle: 0, per_row: 2, a1: 120, a2: none, a3_t: 144, a3_c: none, a4_t: none, a4_c: 40}
      loads: {F_v_Ed: 1500, F_ax_Ed: 0}
    expect:
      verdict: pass
      values: {point_side.width_needed: 80}
  - title: A screw through the foot of a wall is not taken to enter its face
    origin: {kind: calculation, note: 'model-written: a wall of 120 mm, entered 70 mm above the floor'}
    design: {head_side.material: CLT, head_side.rho_k: 350, head_side.thickness: 70, head_side.width: 120,
      head_side.axis_angle: 45, point_side.axis_angle: 45, point_side.a1: 140, head_side.a1: 140}
    expect:
      withheld: [head_side.surface]
  - title: Heads that overlap
    origin: {kind: calculation, note: 'model-written: wafer heads of 22 mm, 20 mm apart'}
    design: {screw.product: BeFIX TK, point_side.a1: 20, point_side.a2: 20}
    expect:
      checks: {point_side.heads_clear_in_row: fail, point_side.heads_clear_across: fail}
  - title: A hole that breaks out of a panel
    origin: {kind: calculation, note: 'model-written: 3 mm is less than 3 d'}
    design: {screw.length: 120, head_side.material: OSB/3, head_side.thickness: 22, head_side.a4_c: 3}
    expect:
      verdict: fail
      values: {head_side.sheet_distance: 3, head_side.sheet_margin: 24}
      checks: {head_side.sheet_distances: fail}
  - title: A hole that breaks out of a steel plate
    origin: {kind: calculation, note: 'model-written: 8 mm is less than 1.2 * (8 + 2)'}
    design: {screw.length: 120, head_side.material: steel, head_side.thickness: 5, head_side.a3_t: 8}
    expect:
      verdict: fail
      values: {head_side.sheet_margin: 12}
  - title: A screw that leans into the end of a joist is told how far it travels
    origin: {kind: calculation, note: 'model-written: (260 - 80 / sin 45) * cos 45'}
    design: {screw.length: 260, inclination: 45, point_side.thickness: 1000, point_side.axis_angle: 45}
    expect:
      values: {point_side.run_in_plane: 103.85}
