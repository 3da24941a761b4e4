# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  application: splitting
  service_class: 1
  load_duration: medium
  member: {material: GL24h, thickness: 140, depth: 400, h_e: 280}
  loads: {V_1_Ed: 18000, V_2_Ed: -12000}
examples:
  - title: Glulam beam
    origin: {kind: calculation, note: 'model-written: 14 * 140 * sqrt(280 / (1 - 280 / 400))'}
    expect:
      verdict: pass
      utilisation: 0.48849
      values: {F_90_Rk: 59879, F_90_Rd: 36849}
  - title: Screws close to the loaded edge
    origin: {kind: calculation, note: 'model-written: 14 * 140 * sqrt(80 / 0.8)'}
    design: {member.h_e: 80, member.material: C24}
    expect:
      verdict: fail
      values: {F_90_Rk: 19600}
  - title: Hardwood
    origin: {kind: calculation, note: 'model-written: eq. 8.4 is for softwood'}
    design: {member.material: D30}
    expect:
      verdict: not_covered
      withheld: [F_90_Rk]
  - title: Screws beyond the far edge
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.h_e: 400}
    expect:
      error: must lie inside the member's depth
