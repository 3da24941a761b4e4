# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: cross_connection_reinforcement
  service_class: 1
  load_duration: medium
  n: 2
  screw: {product: GoFix X+, d: 8, length: 400}
  member: {material: GL24h, species: spruce, width: 140, depth: 480, h_e: 200, driven_from: loaded_edge, per_row: 2,
      a1: 200, a1_CG: none, a2_CG: 70}
  loads: {F_90_Ed: 25 kN}
examples:
  - title: Hanger
    origin: {kind: calculation, note: 'model-written: Annex D with 200 mm on each side of the crack'}
    expect:
      verdict: pass
      values: {F_t_90_Ed: 15596.0, group.F_ax_Rd: 22011.0}
