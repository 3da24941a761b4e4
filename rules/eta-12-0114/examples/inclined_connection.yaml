# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-12/0114
  application: inclined_connection
  service_class: 1
  load_duration: medium
  n: 4
  inclination: 45
  screw: {product: SPAX full thread, d: 8, length: 260, steel: carbon, head: hexagon, tip: CUT}
  head_side: {material: C24, species: spruce, thickness: 100, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  point_side: {material: C24, species: spruce, thickness: 200, width: 200, axis_angle: 45, per_row: 2, a1: 120, a2: 48,
      a3_t: 150, a3_c: none, a4_t: none, a4_c: 40}
  loads: {F_s_Ed: 10 kN}
examples:
  - title: Parallel screws
    origin: {kind: calculation, note: "model-written: 12 * 8 * 116.4 / 1.1 * cos 45 for each screw, 4**0.9 of them"}
    expect:
      verdict: pass
      values: {F_s_Rk: 7184.5, n_ef_s: 3.4822, group.F_s_Rd: 15396.0}
      warnings: []
  - title: Crossed pairs
    origin: {kind: calculation, note: "model-written: 12 * 8 * 116.4 / 1.1 * cos 45 for each screw, 2 * 4**0.9 of them"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40,
        head_side.width: 220, point_side.width: 220}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 30791.0}
      warnings: []
  - title: One pair is two screws
    origin: {kind: calculation, note: "model-written: 12 * 8 * 116.4 / 1.1 * cos 45 for each screw"}
    design: {arrangement: crossed, head_side.a_cross: 40, point_side.a_cross: 40, n: 1, loads.F_s_Ed: 5 kN}
    expect:
      verdict: pass
      values: {group.F_s_Rd: 8842.5}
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
        model-written: 12 * 8 * 235 / 1.1 * 0.8 / 1.3 or the steel, times cos 45; one thread slips
    design: {head_side.material: steel, head_side.thickness: 10, friction: true}
    without: [head_side]
    expect:
      verdict: pass
      values: {F_s_Rd: 8924.4, K_s_ser: 5249.4}
  - title: The ledger of the LVL Handbook
    origin:
      kind: published
      note: >-
        LVL Handbook Europe 2025, example 9.7: 6 x 140 at 45 degrees through a 51 mm ledger, at a pitch of 85 mm
    design: {n: 2, loads.F_s_Ed: 4 kN, screw.d: 6, screw.head: countersunk, screw.length: 140, screw.thread_length: 123,
        head_side: {material: LVL, species: spruce, rho_k: 480, surface: face, thickness: 51, axis_angle: 90,
        per_row: 1, a2: 85, a3_t: 300, a3_c: none, a4_t: 100, a4_c: 100}, point_side: {material: LVL, species: spruce,
        rho_k: 480, surface: edge, thickness: 120, axis_angle: 45, per_row: 2, a1: 85, a3_t: 300, a3_c: none, a4_t: 25,
        a4_c: 25, width: 51}}
    without: [head_side, point_side, screw.tip]
    tolerance: 0.005
    expect:
      values: {head_side.l_ef: 55, point_side.l_ef: 68}
      checks: {point_side.a1_spacing: pass}
  - title: The capacity of that ledger without friction
    origin:
      kind: calculation
      note: >-
        model-written: 12 * 6 * 55.1 * (480 / 350)**0.8 * cos 45 in the ledger, 2**0.9 of them
    design: {n: 2, loads.F_s_Ed: 4 kN, screw.d: 6, screw.head: countersunk, screw.length: 140, screw.thread_length: 123,
        head_side: {material: LVL, species: spruce, rho_k: 480, surface: face, thickness: 51, axis_angle: 90,
        per_row: 1, a2: 85, a3_t: 300, a3_c: none, a4_t: 100, a4_c: 100}, point_side: {material: LVL, species: spruce,
        rho_k: 480, surface: edge, thickness: 120, axis_angle: 45, per_row: 2, a1: 85, a3_t: 300, a3_c: none, a4_t: 25,
        a4_c: 25, width: 51}}
    without: [head_side, point_side, screw.tip]
    expect:
      verdict: pass
      values: {F_s_Rk: 3613.3, point_side.F_w_Rk: 5719.9, group.F_s_Rd: 4149.3}
  - title: Pairs at 45 degrees cross at a right angle
    origin: {kind: calculation, note: "model-written: Annex B asks 1.5 d above 70 degrees"}
    design: {arrangement: crossed, head_side.a_cross: 12, point_side.a_cross: 12}
    expect: {verdict: pass, values: {point_side.a_cross_min: 12}}
  - title: Pairs at 60 degrees stand further apart
    origin: {kind: calculation, note: "model-written: they cross at 60 degrees, so 2.5 * 8 * (1 - 60 / 180)"}
    design: {arrangement: crossed, inclination: 60, head_side: {axis_angle: 60, a_cross: 12}, point_side: {axis_angle: 60, a_cross: 12}}
    expect: {verdict: fail, values: {point_side.a_cross_min: 13.333}}
  - title: A crossing angle that the inclination disproves
    origin: {kind: calculation, note: "model-written: screws at 60 degrees to the joint cross at 60 degrees"}
    design: {arrangement: crossed, inclination: 60, head_side.axis_angle: 60, point_side: {axis_angle: 60, crossing_angle: 90}}
    expect: {impossible: [point_side.crossing_agrees]}
  - title: A washer on an inclined screw needs a seat
    origin: {kind: calculation, note: "model-written: at 45 degrees it touches the surface with its rim only"}
    design: {screw: {product: SPAX, head: countersunk, thread: partial, tip: 4CUT, washer: standard}}
    expect: {warnings: [head_side.tilted_washer]}
  - title: A cylinder head pulled against steel
    origin: {kind: calculation, note: "model-written: a head of 8.4 mm on a hole of more than 6 mm"}
    design: {screw: {d: 6, length: 200, head: cylinder}, head_side: {material: steel, thickness: 10}}
    without: [head_side]
    expect: {warnings: [head_side.narrow_head_on_steel]}
