# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: notch_reinforcement
  service_class: 1
  load_duration: medium
  n: 2
  screw: {product: GoFix X+, d: 8, length: 375, head: T}
  member: {material: GL24h, species: spruce, width: 100, depth: 400, h_e: 280, driven_from: notched_edge, a1_CG: 80, a2_CG: 39}
  loads: {V_Ed: 15 kN}
examples:
  - title: Wide heads overlap at the least spacing
    origin: {kind: calculation, note: "model-written: 2.5 d is 20 mm, and head T is 21.5 mm wide"}
    design: {member.a2: 20}
    expect: {verdict: fail, checks: {member.heads_clear_across: fail, member.a2_spacing: pass}}
  - title: Wide heads with room
    origin: {kind: calculation, note: "model-written: 22 mm is more than 21.5 mm"}
    design: {member.a2: 22}
    expect: {verdict: pass, checks: {member.heads_clear_across: pass}}
