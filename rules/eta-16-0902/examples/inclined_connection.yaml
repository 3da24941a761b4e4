# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: inclined_connection
  service_class: 1
  load_duration: medium
  n: 4
  inclination: 45
  screw: {product: BeFIX SKV, d: 8, length: 260}
  head_side: {material: C24, species: spruce, thickness: 100, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  point_side: {material: C24, species: spruce, thickness: 200, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  loads: {F_s_Ed: 10 kN}
examples:
  - title: Parallel screws
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 / 1.1 * cos 45 for each screw, 4**0.9 of them"}
    expect:
      verdict: pass
      values: {F_s_Rk: 6707.8, n_ef_s: 3.4822, group.F_s_Rd: 14374.0}
      warnings: []
  - title: Crossed pairs
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 / 1.1 * cos 45 for each screw, 2 * 4**0.9 of them"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40,
        head_side.width: 220, point_side.width: 220}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 28748.0}
      warnings: []
  - title: One pair is two screws
    origin: {kind: calculation, note: "model-written: 11 * 8 * 118.6 / 1.1 * cos 45 for each screw"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40, n: 1, loads.F_s_Ed: 5 kN}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 8255.8}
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
        model-written: 11 * 8 * 241 / 1.1 * 0.8 / 1.3 or the steel, times cos 45; one thread slips
    design: {head_side.material: steel, head_side.thickness: 10, friction: true}
    without: [head_side]
    expect:
      verdict: pass
      values: {F_s_Rd: 8389.5, K_s_ser: 5302.6}
  - title: Slip of two threads
    origin: {kind: calculation, note: "model-written: cos² 45 times both threads in series, 122.4 and 118.6 mm"}
    expect:
      values: {K_s_ser: 2009.2, K_s_u: 1339.4}
  - title: Sixty degrees
    origin: {kind: calculation, note: "model-written: 11 * 8 * 96.5 / 1.05 * cos 60 in the head side"}
    design: {inclination: 60, head_side.axis_angle: 60, point_side.axis_angle: 60}
    expect:
      verdict: fail
      values: {F_s_Rk: 4042.6}
      checks: {shear: fail}
  - title: Steep screws under steel
    origin: {kind: calculation, note: "model-written: the statics hold from 30 to 60 degrees"}
    design: {head_side.material: steel, head_side.thickness: 10, inclination: 75, point_side.axis_angle: 75}
    without: [head_side]
    expect:
      verdict: not_covered
      checks: {steel_angle: not_covered}
  - title: A pair closer than two rows
    origin: {kind: calculation, note: "model-written: no spacing within a pair is printed, so 5 d"}
    design: {arrangement: crossed, head_side.a_cross: 12, point_side.a_cross: 12}
    expect:
      verdict: fail
      values: {point_side.a_cross_min: 40}
      checks: {point_side.crossing_spacing: fail}
  - title: Pairs that the width cannot hold
    origin: {kind: calculation, note: "model-written: 2 * 40 + 48 + 2 * 40 mm"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40}
    expect:
      verdict: fail
      values: {point_side.width_needed: 208}
      checks: {point_side.width_fits: fail}
  - title: Long screws that leave the end
    origin: {kind: calculation, note: "model-written: (500 - 141.4) / 2 * cos 45 = 127 mm against 100 mm"}
    design: {screw.length: 500, point_side.thickness: 300, point_side.a3_t: 100}
    expect:
      verdict: fail
      checks: {point_side.within_ends: fail, point_side.a3_t_distance: pass}
  - title: The inclination is not guessed
    origin: {kind: calculation, note: "model-written: 60 degrees to the grain may be 60 or 30 to the joint plane"}
    design: {head_side.axis_angle: 60, point_side.axis_angle: 60}
    without: [inclination]
    expect:
      verdict: incomplete
  - title: A force across the grain of the head side
    origin:
      kind: calculation
      note: >-
        model-written: the point side governs as along the grain: 11 * 8 * 118.6 / 1.1 * cos 45
    design: {head_side: {axis_angle: 90, a2: 60, a4_t: 70, a4_c: 70}}
    expect:
      verdict: pass
      values: {F_s_Rk: 6707.8}
      warnings: [head_side.across_grain]
  - title: A force along the grain on screws that lean across it
    origin: {kind: calculation, note: "model-written: at 45 degrees to the force, a screw cannot be at 90 degrees to a grain that runs with the force"}
    design: {head_side: {axis_angle: 90, load_angle: 0, a2: 60, a4_t: 70, a4_c: 70}}
    expect: {verdict: not_covered, checks: {head_side.leans_with_force: not_covered}}
  - title: A force across the grain on screws that lean along it
    origin: {kind: calculation, note: "model-written: on the side of a member, cos 45 * cos 90 puts the screw at 90 degrees to the grain"}
    design: {head_side: {load_angle: 90, a4_t: 70, a4_c: 70}}
    expect: {warnings: [head_side.across_grain, head_side.end_of_member]}
  - title: The same angles in the face of CLT
    origin: {kind: calculation, note: "model-written: the grain lies in the joint plane, so the screws do not lean with the force"}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, load_angle: 90}}
    expect: {verdict: not_covered, checks: {point_side.leans_with_force_in_face: not_covered}}
  - title: Along the outer grain in the face of CLT
    origin: {kind: calculation, note: "model-written: cos 45 * cos 0 = cos 45"}
    design: {point_side: {material: CLT, rho_k: 350, surface: face}}
    expect: {checks: {point_side.leans_with_force_in_face: pass}}
  - title: More effective screws than screws
    origin: {kind: calculation, note: "model-written: 30 against 4"}
    design: {given: {n_ef_s: 30}}
    expect: {impossible: [effective_number_fits]}
  - title: A washer on an inclined screw needs a seat
    origin: {kind: calculation, note: 'model-written: A.1.4; 9.4 * 24.5**2'}
    design: {screw.product: BeFIX SK, screw.washer: standard, loads.F_s_Ed: 5 kN}
    expect:
      values: {head_side.F_head_Rk: 5642.4}
      warnings: [head_side.tilted_washer]
