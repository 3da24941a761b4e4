# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: compression_reinforcement
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: BeFIX SKV, d: 8, length: 300}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, support: discrete, per_row: 2, a1: 70, a2: 70,
    a1_CG: 80, a2_CG: 45}
  bearing: {position: end, length: 180, width: 160, overhang: 25, clear_distance: 5000}
  loads: {F_90_Ed: 100000}
examples:
  - title: End bearing
    origin: {kind: calculation, note: 'model-written: eq. 3.1 with l_ef,1 = 235 and l_ef,2 = 281 + 70 + 80'}
    expect:
      verdict: pass
      values: {F_ax_Rd: 13283, l_ef_2: 431, F_90_Rd: 110336}
      modes: {F_90_Rd: tips}
  - title: Intermediate bearing
    origin: {kind: calculation, note: 'model-written: eq. 3.1 with l_ef,1 = 240 and l_ef,2 = 2 * 281 + 70'}
    design: {bearing.position: intermediate, member.a1_CG: none}
    without: [bearing.overhang]
    expect:
      verdict: pass
      values: {F_90_Rd: 160650}
      modes: {F_90_Rd: contact}
  - title: A partial thread
    origin: {kind: calculation, note: 'model-written: clause A.3.1'}
    design: {screw.product: BeFIX SK}
    expect:
      verdict: not_covered
      withheld: [F_90_Rd]
  - title: Cross-laminated timber
    origin: {kind: calculation, note: 'model-written: clause A.3.1'}
    design: {member.material: CLT, member.rho_k: 350}
    expect:
      verdict: not_covered
      withheld: [F_90_Rd]
  - title: Flatter than 45 degrees
    origin: {kind: calculation, note: 'model-written: clause A.3.1'}
    design: {member.axis_angle: 40}
    expect:
      verdict: not_covered
      withheld: [F_90_Rd]
  - title: Laminated veneer lumber
    origin: {kind: calculation, note: 'model-written: clause A.3.1'}
    design: {member.material: LVL, member.rho_k: 480, member.surface: face}
    expect:
      verdict: not_covered
      checks: {reinforced_material: not_covered}
      withheld: [F_90_Rd]
  - title: A core thicker than listed
    origin: {kind: calculation, note: 'model-written: Annex 5.3 gives 5.2 mm'}
    design: {screw.d_1: 7}
    expect:
      verdict: not_covered
      withheld: [member.F_ki_Rk, F_90_Rd]
