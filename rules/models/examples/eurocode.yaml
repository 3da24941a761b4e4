# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: BeFIX SK, d: 8, length: 180}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Embedment by the bolt rule
    origin: {kind: calculation, note: 'model-written: eq. 8.31 to 8.33'}
    design: {embedment_rule: bolt, point_side.load_angle: 90}
    expect:
      values: {head_side.f_h_k: 26.404, point_side.f_h_k: 17.962}
  - title: Embedment by the nail rule
    origin: {kind: calculation, note: 'model-written: eq. 8.15'}
    design: {embedment_rule: nail}
    expect:
      values: {head_side.f_h_k: 15.38}
  - title: The bolt rule in LVL
    origin: {kind: calculation, note: 'model-written: k_90 = 1.30 + 0.015 d'}
    design: {embedment_rule: bolt, point_side.material: LVL, point_side.rho_k: 480, point_side.load_angle: 90,
      point_side.surface: face}
    expect:
      values: {point_side.f_h_k: 25.501}
  - title: OSB under a 6 mm screw
    origin: {kind: calculation, note: 'model-written: eq. 8.22'}
    design: {screw.d: 6, head_side.material: OSB/3, head_side.thickness: 15}
    expect:
      values: {head_side.f_h_k: 24.312}
  - title: Particleboard by the bolt rule
    origin: {kind: calculation, note: 'model-written: eq. 8.37'}
    design: {embedment_rule: bolt, head_side.material: P5, head_side.thickness: 19}
    expect:
      values: {head_side.f_h_k: 25.874}
  - title: Plywood by the bolt rule
    origin: {kind: calculation, note: 'model-written: eq. 8.36'}
    design: {embedment_rule: bolt, head_side.material: plywood, head_side.rho_k: 450, head_side.thickness: 18}
    expect:
      values: {head_side.f_h_k: 45.54, head_side.F_head_Rk: 1922.4}
  - title: Hardboard under a 6 mm screw
    origin: {kind: calculation, note: 'model-written: eq. 8.21; the head holds 400 N at most'}
    design: {screw.d: 6, head_side.material: HB.LA, head_side.thickness: 8}
    expect:
      values: {head_side.f_h_k: 61.028, head_side.F_head_Rk: 400}
  - title: Hardboard under an 8 mm screw
    origin: {kind: calculation, note: 'model-written: there is no bolt rule for it'}
    design: {head_side.material: HB.LA, head_side.thickness: 10}
    expect:
      verdict: not_covered
      withheld: [head_side.f_h_k]
  - title: A solid wood panel
    origin: {kind: calculation, note: 'model-written: Eurocode 5 has no embedment strength for it'}
    design: {head_side.material: solid wood panel, head_side.thickness: 19, head_side.rho_k: 410, head_side.k_mod: 0.8}
    expect:
      verdict: not_covered
      values: {F_ax_Rd: 1183}
      withheld: [head_side.f_h_k]
  - title: The edge of a panel
    origin: {kind: calculation, note: 'model-written: no rule applies'}
    design: {head_side.material: OSB/3, head_side.thickness: 40, head_side.surface: edge}
    expect:
      verdict: not_covered
      withheld: [head_side.f_h_k, head_side.F_head_Rk]
  - title: The nail rule is the lower for a long, close row
    origin: {kind: calculation, note: 'model-written: 5**0.85 against eq. 8.34'}
    design: {n: 5, head_side.per_row: 5, point_side.per_row: 1, head_side.a1: 80}
    expect:
      values: {head_side.n_ef_row: 3.9276}
  - title: A row of 6 mm screws
    origin: {kind: calculation, note: 'model-written: 2**0.925'}
    design: {screw.d: 6, head_side.a1: 72}
    expect:
      values: {head_side.n_ef_row: 1.8987}
  - title: A stocky core does not buckle
    origin: {kind: calculation, note: 'model-written: pi * 5.2**2 / 4 * 1000'}
    design: {screw.product: BeFIX SKV, loads.F_ax_Ed: -300, given: {point_side.N_ki_k: 1000000}}
    expect:
      values: {point_side.F_ki_Rk: 21237}
