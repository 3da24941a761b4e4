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
  - title: Two parts with inclined screws
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.24696, uls.EI_ef: 2030400000000, sls.EI_ef: 2272100000000,
        head_side.sigma_0_d: -3.2977, head_side.sigma_m_d: 5.0791, head_side.tau_d: 0.27631,
        point_side.sigma_0_d: 1.8844, point_side.sigma_m_d: 10.158, point_side.tau_d: 0.57107, F_screw_Ed: 2532.6,
        F_screw_Rd: 3042.4, n: 42, point_side.a1_min: 56.569, point_side.a4_c: 45}
      utilisation: 0.89898
  - title: Crossed pairs in one row
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {rows: 1, a_cross: 24}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.24696, uls.EI_ef: 2030400000000, sls.EI_ef: 2272100000000,
        head_side.sigma_0_d: -3.2977, head_side.sigma_m_d: 5.0791, head_side.tau_d: 0.27631,
        point_side.sigma_0_d: 1.8844, point_side.sigma_m_d: 10.158, point_side.tau_d: 0.57107, F_screw_Ed: 2532.6,
        F_screw_Rd: 3260.8, point_side.a4_c: 58}
      utilisation: 0.89898
  - title: Crossed pairs in two rows
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {a_cross: 20, a2: 30}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.39611, uls.EI_ef: 2452400000000, sls.EI_ef: 2703600000000,
        head_side.sigma_0_d: -4.0747, head_side.sigma_m_d: 4.2051, head_side.tau_d: 0.32605,
        point_side.sigma_0_d: 2.3284, point_side.sigma_m_d: 8.4101, point_side.tau_d: 0.54846, F_screw_Ed: 1564.7,
        F_screw_Rd: 3042.4, point_side.a4_c: 35}
      utilisation: 0.83037
  - title: Screws perpendicular to the joint
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    without: [inclination]
    expect:
      verdict: fail
      values: {K_beam_ser: 2993.9, uls.gamma_1: 0.32376, uls.EI_ef: 2255300000000, sls.EI_ef: 2509400000000,
        head_side.sigma_0_d: -3.7479, head_side.sigma_m_d: 4.5726, head_side.tau_d: 0.30281,
        point_side.sigma_0_d: 2.1417, point_side.sigma_m_d: 9.1453, point_side.tau_d: 0.55721, F_screw_Ed: 2878.4,
        F_screw_Rd: 2048.5}
      utilisation: 1.4051
      modes: {F_screw_Rd: lateral}
  - title: Three parts with a wider third
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {third.width: 220}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.24696, uls.EI_ef: 3401000000000, sls.EI_ef: 4113800000000,
        head_side.sigma_0_d: -2.2642, head_side.sigma_m_d: 3.0322, head_side.tau_d: 0.18503,
        point_side.sigma_0_d: -0.071731, point_side.sigma_m_d: 6.0643, point_side.tau_d: 0.45536,
        third.sigma_0_d: 1.738, third.sigma_m_d: 3.0322, third.tau_d: 0.15009, F_screw_Ed: 1835.3, F_screw_Rd: 3042.4}
      utilisation: 0.60325
  - title: Over the support of a continuous beam
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {support: continuous, loads.M_Ed: -15 kNm, loads.V_Ed: -15 kN}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.17348, uls.EI_ef: 1798400000000, sls.EI_ef: 2007400000000,
        head_side.sigma_0_d: 2.1722, head_side.sigma_m_d: 4.5875, head_side.tau_d: 0.24901,
        point_side.sigma_0_d: -1.2413, point_side.sigma_m_d: 9.175, point_side.tau_d: 0.59127, F_screw_Ed: 2085.3,
        F_screw_Rd: 3107.4}
      utilisation: 0.71728
  - title: A cantilever
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {support: cantilever, span: 2000, loads.M_Ed: -15 kNm}
    expect:
      verdict: pass
      values: {K_beam_ser: 2050.9, uls.gamma_1: 0.17348, uls.EI_ef: 1798400000000, sls.EI_ef: 2007400000000,
        head_side.sigma_0_d: 2.1722, head_side.sigma_m_d: 4.5875, head_side.tau_d: 0.24901,
        point_side.sigma_0_d: -1.2413, point_side.sigma_m_d: 9.175, point_side.tau_d: 0.59127, F_screw_Ed: 2085.3,
        F_screw_Rd: 3107.4}
      utilisation: 0.71728
  - title: A thin LVL flange on glulam
    origin: {kind: calculation, note: "model-written: Annex B, with shear by numerical integration of the stresses"}
    design: {screw.length: 200, spacing: 80, loads.V_Ed: 12 kN, point_side.material: GL24h, head_side.material: LVL,
      head_side.thickness: 45, head_side.rho_k: 480, head_side.E_0_mean: 13800, head_side.f_m_k: 44,
      head_side.f_c_0_k: 35, head_side.f_v_k: 2.3, loads.M_Ed: 15 kNm}
    expect:
      verdict: pass
      values: {K_beam_ser: 1682, uls.gamma_1: 0.41679, uls.EI_ef: 1640700000000, sls.EI_ef: 1755300000000,
        head_side.sigma_0_d: -5.7075, head_side.sigma_m_d: 2.8387, head_side.tau_d: 0.20547,
        point_side.sigma_0_d: 1.4676, point_side.sigma_m_d: 10.514, point_side.tau_d: 0.54615, F_screw_Ed: 1315,
        F_screw_Rd: 1569}
      utilisation: 0.83812
  - title: Screws from both sides overlap too far
    origin: {kind: calculation, note: "model-written: 200 - (400 / sqrt(2) - 100) < 4 d"}
    design: {third.width: 160, screw.length: 400}
    expect:
      verdict: fail
      checks: {screws_overlap: fail}
  - title: A row too close fails its spacing
    origin: {kind: calculation, note: "model-written: Table 8.2: 12 d"}
    design: {inclination: 90, spacing: 48, screw.tip: standard}
    expect:
      verdict: fail
      checks: {point_side.a1_spacing: fail}
  - title: Screws at 75 degrees
    origin: {kind: calculation, note: "model-written: neither model holds"}
    design: {inclination: 75}
    expect:
      verdict: not_covered
      withheld: [F_screw_Rd, uls.EI_ef]
  - title: A part of CLT
    origin: {kind: calculation, note: "model-written: cross layers are not modelled"}
    design: {head_side.material: CLT, head_side.rho_k: 350}
    expect:
      verdict: not_covered
      checks: {head_side.beam_material: not_covered}
  - title: Crossed screws perpendicular to the joint
    origin: {kind: calculation, note: "model-written: impossible"}
    design: {inclination: 90, a_cross: 20}
    expect:
      error: must be inclined
  - title: Rows wider than the web
    origin: {kind: calculation, note: "model-written: 3 * 50 > 140"}
    design: {rows: 4}
    expect:
      error: must fit
  - title: A span typed in metres without its unit
    origin: {kind: calculation, note: "model-written: 120 mm of spacing do not fit into 5 mm"}
    design: {span: 5}
    expect: {error: less than the span}
  - title: Shear breaks the web
    origin: {kind: calculation, note: "model-written: 0.571 N/mm² at 15 kN, and 0.67 * 2.46 are allowed"}
    design: {loads.V_Ed: 60 kN}
    expect:
      verdict: fail
      values: {point_side.tau_d: 2.2843}
      checks: {point_side.shear_stress: fail}
  - title: A moment without its shear force
    origin: {kind: calculation, note: "model-written: 15 N cannot build up 18.75 kNm in 2.5 m"}
    design: {loads.V_Ed: 15 N}
    expect:
      impossible: [loads_agree]
  - title: Little shear in a continuous beam
    origin: {kind: calculation, note: "model-written: 1 kN over 5 m gives 5 kNm"}
    design: {support: continuous, loads.V_Ed: 1 kN}
    expect:
      warnings: [little_shear]
  - title: A single span without ends
    origin: {kind: calculation, note: "model-written: its parts end at the supports"}
    design: {a3_t: none}
    expect:
      impossible: [has_ends]
  - title: One screw in the whole span
    origin: {kind: calculation, note: "model-written: 3000 > 5000 / 2"}
    design: {spacing: 3000}
    expect:
      verdict: fail
      checks: {screws_spread: fail}
  - title: The last screw leaves the end
    origin: {kind: calculation, note: "model-written: 5 d = 40 mm, but half the screw in the plank runs 50 mm"}
    design: {a3_t: 45}
    expect:
      verdict: fail
      checks: {inside_the_end: fail, head_side.a3_t_distance: pass}
  - title: An upright part of LVL entered as a face
    origin: {kind: calculation, note: "model-written: 200 deep and 140 wide"}
    design: {point_side.material: LVL, point_side.surface: face, point_side.rho_k: 480, point_side.E_0_mean: 13800,
      point_side.f_m_k: 44, point_side.f_t_0_k: 35, point_side.f_v_k: 4.1}
    expect:
      warnings: [point_side.stands_upright]
  - title: A flange too wide to act as a whole
    origin: {kind: calculation, note: "model-written: 1000 > 140 + 500"}
    design: {head_side.width: 1000}
    expect:
      warnings: [wide_flange]
  - title: Screws in the middle of the span only
    origin: {kind: calculation, note: "model-written: 2 m at each end have none"}
    design: {a3_t: 2000}
    expect:
      verdict: not_covered
      checks: {screws_reach_ends: not_covered}
  - title: The screws stop short of the supports
    origin: {kind: calculation, note: "model-written: 500 > 120 + 5000 / 20"}
    design: {a3_t: 500}
    expect:
      warnings: [bare_ends]
  - title: The forces of the section at the support
    origin: {kind: calculation, note: "model-written: the moment in the span is left unchecked"}
    design: {loads.M_Ed: 0}
    expect:
      warnings: [no_moment]
  - title: Loads in kN and kNm without their units
    origin: {kind: calculation, note: "model-written: read as N and Nmm they are nothing"}
    design: {loads.M_Ed: 18.75, loads.V_Ed: 15}
    expect:
      warnings: [loads.M_Ed, loads.V_Ed]
  - title: A length for the slip factors beyond the span
    origin: {kind: calculation, note: "model-written: 8000 > 5000"}
    design: {given: {l_beam: 8000}}
    expect:
      verdict: not_covered
      checks: {length_fits: not_covered}
  - title: The wide heads of two rows overlap
    origin: {kind: calculation, note: "model-written: the rows may be 2.5 d = 20 mm apart, but the heads are 22 mm wide"}
    design: {a2: 20, screw: {product: SPAX other, d: 8, length: 280, steel: carbon, head: washer, tip: CUT, thread: full,
      thread_length: 270, d_1: 5, d_s: 5.7, d_h: 22}}
    expect:
      verdict: fail
      checks: {beam_heads_clear: fail, point_side.a2_spacing: pass}
  - title: A third part wide enough for the distances of axial load
    origin: {kind: calculation, note: "model-written: SIHGA's clause 3.12 allows 3 d = 24 mm to the edge in a width of 8 d = 64 mm"}
    design: {approval: ETA-11/0425, screw: {product: GoFix X+, d: 8, length: 295, head: S}, rows: 1, third.width: 64,
      loads: {M_Ed: 10 kNm, V_Ed: 8 kN}}
    without: [screw]
    expect:
      verdict: pass
      checks: {third_part_spaced: pass}
  - title: A third part too narrow for the distances of axial load
    origin: {kind: calculation, note: "model-written: below a width of 8 d the edge needs 5 d = 40 mm, and has 25"}
    design: {approval: ETA-11/0425, screw: {product: GoFix X+, d: 8, length: 295, head: S}, rows: 1, third.width: 50,
      loads: {M_Ed: 10 kNm, V_Ed: 8 kN}}
    without: [screw]
    expect:
      verdict: fail
      checks: {third_part_spaced: fail, head_side.a4_c_distance: pass}
  - title: Screws from both sides overlap within the limit
    origin: {kind: calculation, note: "model-written: each reaches 300 / sqrt(2) - 100 = 112 mm into 200, and 88 > 4 d"}
    design: {third.width: 160, screw.length: 300}
    expect:
      checks: {screws_overlap: pass}
  - title: Rows of holes through a plank in tension
    origin:
      kind: calculation
      note: "model-written: 18.75 kNm give 3.7479 / 8.923 + 4.5726 / 14.769 = 0.7296, so 24 kNm give 0.934, above 1 - 16 / 160"
    design: {inclination: 90, loads.M_Ed: -24 kNm}
    expect:
      values: {head_side.eta_normal: 0.9339}
      warnings: [head_side.weak_net_section]
