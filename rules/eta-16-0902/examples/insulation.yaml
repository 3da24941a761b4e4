# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-16/0902
  application: insulation_parallel
  service_class: 2
  load_duration: short
  pitch: 35
  rafter_spacing: 700
  tile_batten_spacing: 340
  screw_spacing: 600
  inclination: 60
  boarding_thickness: 20
  screw: {product: BeFIX TK, d: 8, length: 340}
  batten: {material: C24, species: spruce, width: 80, thickness: 40, a1_CG: 200}
  insulation: {thickness: 160, sigma_10: 0.1, E: 2}
  rafter: {material: C24, species: spruce, width: 80, thickness: 180, a1_CG: 300}
  loads: {g_k: 0.6 kN/m^2, s_k: 1.0 kN/m^2, w_pressure_k: 0.3 kN/m^2}
examples:
  - title: Tiled roof
    origin: {kind: calculation, note: 'model-written: eq. 4.1 to 4.10'}
    expect:
      verdict: pass
      values: {l_char: 311.26, M_Ed: 105460, F_ax_Ed: 982.27, rafter.l_ef: 85.966, F_ax_Rd: 3149.7}
  - title: Thick, soft insulation and a full thread
    origin: {kind: calculation, note: 'model-written: k_1 = 220 / 260, k_2 = 0.5, and 100 mm of thread'}
    design: {screw.product: BeFIX SKV, screw.length: 500, screw.washer: standard, insulation.thickness: 260,
      insulation.sigma_10: 0.06}
    expect:
      values: {rafter.l_ef: 100, F_ax_Rd: 2454.8}
      modes: {F_ax_Rd: withdrawal}
  - title: Only the head holds the batten
    origin: {kind: calculation, note: 'model-written: 9.4 * 15**2'}
    design: {screw.product: BeFIX SKV, batten.thickness: 60, screw.length: 380}
    expect:
      values: {F_ax_Rk: 2115}
  - title: Insulation thicker than 300 mm
    origin: {kind: calculation, note: 'model-written: clause A.4.1'}
    design: {insulation.thickness: 320, screw.length: 520}
    expect:
      verdict: not_covered
      withheld: [F_ax_Rd]
  - title: A batten thinner than 30 mm
    origin: {kind: calculation, note: 'model-written: Table A.4.1'}
    design: {batten.thickness: 28}
    expect:
      verdict: fail
      checks: {batten.batten_thickness: fail}
  - title: A panel thinner than 22 mm
    origin: {kind: calculation, note: 'model-written: clause A.4.2.1'}
    design: {screw.product: BeFIX SK, batten.material: OSB/3, batten.thickness: 18, batten.f_m_k: 16, batten.f_v_k: 1,
      batten.E_0_mean: 4900}
    expect:
      verdict: fail
      checks: {batten.panel_thick_enough: fail}
  - title: A wafer head on a panel
    origin: {kind: calculation, note: 'model-written: clause A.4.1 asks for a countersunk head'}
    design: {batten.material: OSB/3, batten.thickness: 22}
    expect:
      verdict: not_covered
      checks: {batten.batten_material: not_covered}
  - title: Counter battens closer than their characteristic length
    origin: {kind: calculation, note: 'model-written: l_char = 311 mm'}
    design: {rafter_spacing: 200}
    expect:
      verdict: not_covered
      checks: {battens_apart: not_covered}
  - title: A cylinder head
    origin: {kind: calculation, note: 'model-written: eq. 4.10 counts only a head, and this one holds nothing'}
    design: {screw.product: BeFIX ZKV, pitch: 0}
    expect:
      verdict: not_covered
      checks: {screw_in_scope: not_covered}
      withheld: [F_ax_Rd]
  - title: A rafter of LVL
    origin: {kind: calculation, note: 'model-written: clause A.1.2'}
    design: {rafter.material: LVL, rafter.rho_k: 480, rafter.surface: face}
    expect:
      verdict: not_covered
      checks: {rafter.rafter_material: not_covered}
      withheld: [F_ax_Rd]
  - title: A second thread does not hold the batten
    origin: {kind: calculation, note: "model-written: eq. 4.10: 9.4 * 15**2"}
    design: {screw.product: BeFIX SKD, screw.length: 360, batten.thickness: 60}
    expect:
      values: {F_ax_Rk: 2115}
  - title: Added screws take the suction
    origin: {kind: calculation, note: "model-written: 9.4 * 22**2 * 0.9 / 1.3"}
    design: {loads.w_suction_k: 1.0 kN/m^2, suction_screw_spacing: 600}
    expect:
      verdict: pass
      values: {suction_screw.F_ax_Ed: 630, suction_screw.F_ax_Rd: 3149.7}
  - title: A washer on an inclined screw needs a seat in the batten
    origin: {kind: calculation, note: 'model-written: A.1.4; 9.4 * 24.5**2'}
    design: {screw.product: BeFIX SK, screw.washer: standard, loads.w_suction_k: 0}
    expect:
      values: {batten.F_head_Rk: 5642.4}
      warnings: [batten.tilted_washer]
