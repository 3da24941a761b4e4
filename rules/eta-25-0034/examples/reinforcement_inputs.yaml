# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 1
  load_duration: medium
  n: 2
  screw: {product: WBS VG, d: 8, length: 560, head: countersunk, thread_length: 550}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, a2: 70, a1_CG: 80, a2_CG: 45}
examples:
  - title: The factor of glulam on solid timber
    origin: {kind: calculation, note: "model-written: 6.1.5 gives solid timber 1.5 at most"}
    design: {application: compression_reinforcement, member.material: C24, member.per_row: 1, k_c_90: 1.75,
      bearing: &bearing {position: end, length: 180, width: 160, overhang: 25, clear_distance: 5000}, loads.F_90_Ed: 80 kN}
    expect: {verdict: not_covered, checks: {k_c_90_in_range: not_covered}, withheld: [F_90_Rd]}
  - title: A factor of one's own, with no support to hold it against
    origin: {kind: calculation, note: "model-written: a sill of solid timber would have 1.25"}
    design: {application: compression_reinforcement, member.material: C24, member.per_row: 1, k_c_90: 1.5,
      bearing: *bearing, loads.F_90_Ed: 80 kN}
    expect: {verdict: pass, checks: {k_c_90_in_range: pass}, warnings: [k_c_90, k_c_90_raised]}
  - title: More thread than screw
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {application: compression_reinforcement, member.per_row: 1, member.support: discrete, bearing: *bearing,
      loads.F_90_Ed: 80 kN, given: {member.l_ef: 590}}
    expect: {impossible: [member.l_ef_fits]}
  - title: A thread as long as the screw
    origin: {kind: calculation, note: "model-written: all 160 mm below the crack count, the head too"}
    design: {application: notch_reinforcement, screw.thread_length: 560, member.h_e: 440, member.driven_from: notched_edge,
      loads.V_Ed: 30 kN}
    expect: {verdict: pass, values: {member.l_ef: 160}, warnings: [member.head_counts_as_thread]}
  - title: The face of an LVL beam that is deeper than wide
    origin: {kind: calculation, note: "model-written: 600 mm of veneers, 160 mm wide"}
    design: {application: notch_reinforcement, member.material: LVL, member.rho_k: 480, member.f_v_k: 2.3, member.surface: face,
      member.h_e: 440, member.driven_from: notched_edge, loads.V_Ed: 30 kN}
    expect: {warnings: [member.deep_for_a_face]}
  - title: A small hole just under the top
    origin: {kind: calculation, note: "model-written: 5 mm is less than a quarter of 600 mm"}
    design: {application: hole_reinforcement, member.driven_from: top, hole: {shape: round, depth: 150, h_ro: 5, crack: lower},
      loads: {V_Ed: 30 kN, M_Ed: 10 kNm}}
    expect: {warnings: [large_hole]}
  - title: The first inclined screw breaks through the corner of the end
    origin: {kind: calculation, note: "model-written: its axis enters 203 - 285 * cos 45 = 1.5 mm from the end"}
    design: {application: shear_reinforcement, n: 4, member.depth: 400, member.per_row: 4, member.a1: 100, member.a1_CG: 203,
      member.a2_CG: 80, loads.V_Ed: 41 kN}
    expect: {verdict: fail, checks: {member.inside_the_end: fail}}
