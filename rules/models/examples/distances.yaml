# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: PowerFast II, d: 4, length: 70, head: countersunk, thread: partial}
  head_side: {material: C24, species: spruce, thickness: 30, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 100, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Thin screws in light timber, at 30 degrees
    origin: {kind: calculation, note: 'model-written: Table 8.2, d < 5'}
    design: {point_side.load_angle: 30}
    expect:
      values: {point_side.a1_min: 37.321, point_side.a4_t_min: 24}
  - title: Thin screws in dense timber, at 30 degrees
    origin: {kind: calculation, note: 'model-written: Table 8.2, d < 5'}
    design: {point_side.material: GL28h, point_side.load_angle: 30}
    expect:
      values: {point_side.a1_min: 55.713, point_side.a4_t_min: 32}
  - title: Pre-drilled, under axial load of no direction
    origin: {kind: calculation, note: 'model-written: Table 8.2 at its worst: 5 d along and 4 d across'}
    design: {predrilled: true, loads.F_v_Ed: 0}
    without: [head_side.load_angle, point_side.load_angle]
    expect:
      values: {point_side.a1_min: 20, point_side.a2_min: 16}
  - title: One screw in each row, under axial load
    origin: {kind: calculation, note: 'model-written: a2 falls to 2.5 d'}
    design: {loads.F_v_Ed: 0, point_side.width: 130, point_side.per_row: 1, point_side.a2: 10}
    expect:
      values: {point_side.a2_min: 10}
      checks: {point_side.a2_spacing: pass}
  - title: A head flatter than 30 degrees to the grain
    origin: {kind: calculation, note: 'model-written: pull-through is given from 30 degrees'}
    design: {head_side.axis_angle: 20, inclination: 90}
    expect:
      verdict: not_covered
      withheld: [head_side.F_head_Rk, F_ax_Rk]
  - title: A head needs no least width
    origin: {kind: calculation, note: 'model-written: 15 * 8**2'}
    expect:
      values: {head_side.F_head_Rk: 960}
