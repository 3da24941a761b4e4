# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-12/0114
  application: jointed_beam
  service_class: 1
  load_duration: medium
  span: 5000
  support: simple
  screw: {product: SPAX full thread, d: 8, length: 280, steel: carbon, head: hexagon_flange, tip: CUT}
  inclination: 45
  spacing: 120
  rows: 2
  a2: 50
  a3_t: 150
  head_side: {material: C24, species: spruce, width: 160, thickness: 100}
  point_side: {material: C24, species: spruce, width: 140, thickness: 200}
  loads: {M_Ed: 18.75 kNm, V_Ed: 15 kN}
examples:
  - title: Inclined screws
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.24696, uls.EI_ef: 2030400000000, sls.EI_ef: 2272100000000,
        head_side.sigma_0_d: -3.2977, head_side.sigma_m_d: 5.0791, head_side.tau_d: 0.27631,
        point_side.sigma_0_d: 1.8844, point_side.sigma_m_d: 10.158, point_side.tau_d: 0.57107, F_screw_Ed: 2532.6,
        F_screw_Rd: 3042.4}
      utilisation: 0.89898
  - title: The distances of Annex B hold in timber thinner than 12 d
    origin: {kind: calculation, note: "model-written: 5 d, 25 d² / (120 sin 45), 5 d, 4 d"}
    design: {head_side.thickness: 80, screw.tip: standard, a2: 30, a3_t: 40}
    expect:
      values: {head_side.a1_min: 40, head_side.a2_min: 20, head_side.a3_t_min: 40, head_side.a4_c_min: 32}
  - title: Crossed screws stand 2.5 d apart
    origin: {kind: approval, note: "Annex B"}
    design: {rows: 1, a_cross: 16}
    expect:
      verdict: fail
      values: {point_side.a_cross_min: 20}
  - title: A narrow third part loses the distances of a drill tip
    origin: {kind: calculation, note: "model-written: 60 * 40 < 40 * 8**2, so Table 8.2: 12 d"}
    design: {inclination: 90, rows: 1, head_side.thickness: 60, third.width: 40, screw.length: 140}
    expect:
      verdict: fail
      values: {head_side.a1_min: 96, point_side.a1_min: 40}
  - title: A partial thread
    origin: {kind: approval, note: "Annex B"}
    design: {screw.product: SPAX, screw.thread: partial}
    expect:
      verdict: not_covered
      checks: {beam_screw: not_covered}
  - title: Pre-drilling does not lessen the edge distance of Annex B
    origin: {kind: approval, note: "Annex B: 4 d"}
    design: {predrilled: true, screw.tip: standard, a2: 88}
    expect:
      verdict: fail
      values: {point_side.a4_c_min: 32}
