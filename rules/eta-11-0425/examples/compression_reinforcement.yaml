# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: compression_reinforcement
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: GoFix S+, d: 8, length: 295}
  member: {material: GL24h, species: spruce, width: 160, depth: 600, support: discrete, per_row: 2, a1: 70, a2: 70,
      a1_CG: 80, a2_CG: 45}
  bearing: {position: end, length: 180, width: 160, overhang: 25, clear_distance: 5 m}
  loads: {F_90_Ed: 100 kN}
examples:
  - title: End bearing
    origin: {kind: calculation, note: 'model-written: Annex C with l_ef,1 = 235 and l_ef,2 = 287.5 + 70 + 80'}
    expect:
      verdict: pass
      values: {F_ax_Rd: 11734.0, l_ef_2: 437.5, F_90_Rd: 112000}
  - title: Intermediate bearing
    origin: {kind: calculation, note: 'model-written: Annex C with l_ef,1 = 240 and l_ef,2 = 645'}
    design: {bearing.position: intermediate, bearing.overhang: none, member.a1_CG: none}
    expect:
      verdict: pass
      values: {F_90_Rd: 154450.0}
  - title: A partial thread
    origin: {kind: calculation, note: 'model-written: Annex C'}
    design: {screw.product: GoFix ZSS, screw.d: 8, screw.length: 300, screw.steel: carbon, screw.tip: S}
    expect:
      verdict: not_covered
      checks: {reinforcing_screw: not_covered}
  - title: Screws at 45 degrees
    origin: {kind: calculation, note: 'model-written: the buckling curve with a core of 4.9 mm'}
    design: {member.axis_angle: 45}
    expect:
      checks: {reinforcing_angle: pass}
      values: {F_ax_Rd: 10986.4}
  - title: Screws at 60 degrees
    origin: {kind: calculation, note: 'model-written: the buckling curve with a core of 4.9 mm'}
    design: {member.axis_angle: 60}
    expect:
      checks: {reinforcing_angle: pass}
      values: {F_ax_Rd: 11264.1}
  - title: Screws at 44 degrees
    origin: {kind: calculation, note: 'model-written: Annex C'}
    design: {member.axis_angle: 44}
    expect:
      verdict: not_covered
      checks: {reinforcing_angle: not_covered}
  - title: LVL
    origin: {kind: calculation, note: 'model-written: Annex C excludes panels'}
    design: {member.material: LVL, member.rho_k: 480, member.f_c_90_k: 2.2}
    expect:
      verdict: not_covered
      checks: {reinforced_material: not_covered}
  - title: A core thicker than listed
    origin: {kind: calculation, note: 'model-written: 5.5 > 5.4'}
    design: {screw.d_1: 5.5}
    expect:
      verdict: not_covered
      checks: {screw.core_listed: not_covered}
      withheld: [member.F_ki_Rk]
  - title: Inclined screws far beyond the plate
    origin: {kind: calculation, note: "model-written: the row ends 970 mm from the end, the plate 180 mm"}
    design: {screw.length: 245, screw.head: S, member.material: GL28c, member.width: 140, member.depth: 480, member.a2: 40,
      member.a1_CG: 900, member.a2_CG: 50, member.axis_angle: 60, bearing.width: 140, loads.F_90_Ed: 120 kN, bearing.overhang: 0}
    expect: {verdict: fail, checks: {plate_position: fail}}
  - title: The wide head T under a bearing plate
    origin: {kind: calculation, note: 'model-written: the plate would rest on the heads alone'}
    design: {screw.head: T}
    expect: {verdict: not_covered, checks: {head_sinks_in: not_covered}}
  - title: A wide head without its letter under a bearing plate
    origin: {kind: calculation, note: 'model-written: 22 mm is head T, as head S has at most 15 mm'}
    design: {screw.d_h: 22}
    expect: {verdict: not_covered, checks: {head_sinks_in: not_covered}}
