# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  application: inclined_connection
  service_class: 1
  load_duration: medium
  n: 4
  inclination: 45
  screw: {product: WBS VG, d: 8, length: 260, head: countersunk, thread_length: 250}
  head_side: {material: C24, species: spruce, thickness: 100, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  point_side: {material: C24, species: spruce, thickness: 200, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  loads: {F_s_Ed: 10 kN}
examples:
  - title: Parallel screws are held by their heads
    origin: {kind: calculation, note: "model-written: the approval names only head pull-through"}
    expect:
      verdict: fail
      modes: {F_t_Rk: head}
  - title: Parallel screws whose thread holds by choice
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 * cos 45 for each screw, 4**0.9 of them"}
    design: {thread_holds_both_sides: true}
    expect:
      verdict: pass
      values: {F_s_Rk: 7378.6, n_ef_s: 3.4822, group.F_s_Rd: 15812.0}
      warnings: [head_side.thread_holds_by_choice]
  - title: Crossed pairs
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 * cos 45 for each screw, 2 * 4**0.9 of them"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40,
        head_side.width: 220, point_side.width: 220}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 31623.0}
      warnings: []
  - title: One pair is two screws
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 * cos 45 for each screw"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40, n: 1, loads.F_s_Ed: 5 kN}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 9081.4}
  - title: One parallel screw
    origin: {kind: calculation, note: "model-written: a joint has at least two screws"}
    design: {n: 1}
    expect:
      verdict: fail
      checks: {screw_count: fail}
  - title: Under steel, friction adds nothing
    origin:
      kind: calculation
      note: >-
        model-written: 11 * 8 * 245.9 * 0.8 / 1.3 or the steel, times cos 45; one thread slips
    design: {head_side.material: steel, head_side.thickness: 10, friction: true}
    without: [head_side]
    expect:
      verdict: pass
      values: {F_s_Rd: 9414.5, K_s_ser: 24586.0}
  - title: Two members that lap get none of the closer distances of a joist's end
    origin: {kind: calculation, note: 'model-written: clause 3.6 is for a joist on a header; Annex B asks 10 d and 4 d'}
    design: {point_side.joist_depth: 200, point_side.a4_c: 24}
    expect:
      values: {point_side.a3_c_min: 80, point_side.a4_c_min: 32}
      checks: {point_side.a4_c_distance: fail}
