# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: hole_reinforcement
  service_class: 1
  load_duration: medium
  n: 2
  screw: {product: GoFix X+, d: 8, length: 480}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, driven_from: top, a2: 70, a1_CG: 80, a2_CG: 45}
  hole: {shape: round, depth: 180, h_ro: 210, crack: both}
  loads: {V_Ed: 60 kN, M_Ed: 90 kNm}
examples:
  - title: Round hole
    origin: {kind: calculation, note: 'model-written: Annex D with 117 mm beyond the lower crack'}
    expect:
      values: {F_t_90_Ed: 12457.0, group.F_ax_Rd: 12876.0}
      verdict: pass
