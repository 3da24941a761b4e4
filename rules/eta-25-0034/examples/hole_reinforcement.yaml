# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  service_class: 1
  load_duration: medium
  application: hole_reinforcement
  n: 2
  screw: {product: WBS VG, d: 8, length: 560, head: cylinder, thread_length: 550}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, driven_from: top, a2: 70, a1_CG: 80, a2_CG: 45}
  hole: {shape: rectangular, depth: 180, h_ro: 190}
  loads: {V_Ed: 60000, M_Ed: 90 kNm}
examples:
  - title: Rectangular hole, both cracks
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    expect:
      verdict: pass
      values: {member.l_ef: 180, F_t_90_Ed: 16884.0, group.F_ax_Rd: 19631.0}
  - title: Round hole, both cracks
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {hole.shape: round}
    expect:
      verdict: pass
      values: {member.l_ef: 207, F_t_90_Ed: 12758.0, group.F_ax_Rd: 22576.0}
  - title: The thinner chord lies below
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {hole.h_ro: 260}
    expect:
      verdict: fail
      values: {member.l_ef: 120, F_t_90_Ed: 17595, group.F_ax_Rd: 13087.0}
  - title: Negative forces
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {loads.V_Ed: -60000, loads.M_Ed: -90 kNm}
    expect:
      verdict: pass
      values: {member.l_ef: 180, F_t_90_Ed: 16884.0, group.F_ax_Rd: 19631.0}
  - title: From the top, the upper crack
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {hole.crack: upper, screw: {product: WBS VG, d: 8, length: 340, head: cylinder, thread_length: 330}}
    expect:
      verdict: fail
      values: {member.l_ef: 150, F_t_90_Ed: 16884.0, group.F_ax_Rd: 16359.0}
  - title: From the top, the lower crack
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {hole.crack: lower}
    expect:
      verdict: pass
      values: {member.l_ef: 190, F_t_90_Ed: 16884.0, group.F_ax_Rd: 20722.0}
  - title: From the bottom, both cracks
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {member.driven_from: bottom}
    expect:
      verdict: fail
      values: {member.l_ef: 150, F_t_90_Ed: 16884.0, group.F_ax_Rd: 16359.0}
  - title: From the bottom, the lower crack
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {member.driven_from: bottom, hole.crack: lower}
    expect:
      verdict: pass
      values: {member.l_ef: 220, F_t_90_Ed: 16884.0, group.F_ax_Rd: 23993.0}
  - title: From the bottom, the upper crack
    origin: {kind: calculation, note: 'model-written: Annex E with n**0.9'}
    design: {member.driven_from: bottom, hole.crack: upper}
    expect:
      verdict: fail
      values: {member.l_ef: 150, F_t_90_Ed: 16884.0, group.F_ax_Rd: 16359.0}
  - title: A hole through the lower edge
    origin: {kind: calculation, note: 'model-written: impossible geometry'}
    design: {hole.depth: 410}
    expect:
      error: leave timber below
  - title: Screws far from the hole
    origin: {kind: calculation, note: 'model-written: 700 mm is more than the depth'}
    design: {member.a1_CG: 700}
    expect:
      verdict: not_covered
      checks: {close_to_the_origin: not_covered}
      withheld: [group.F_ax_Rd]
