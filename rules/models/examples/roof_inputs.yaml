# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: insulation_parallel
  service_class: 2
  load_duration: short
  pitch: 35
  rafter_spacing: 700
  tile_batten_spacing: 340
  screw_spacing: 600
  inclination: 60
  boarding_thickness: 20
  screw: {product: GoFix TSS, d: 8, length: 360, steel: carbon, head: T, tip: SSS2}
  batten: {material: C24, species: spruce, width: 80, thickness: 40, a1_CG: 200}
  insulation: {thickness: 160, sigma_10: 100 kPa, E: 2 MPa}
  rafter: {material: C24, species: spruce, width: 80, thickness: 180, a1_CG: 300}
  loads: {g_k: 0.6 kN/m^2, s_k: 1.0 kN/m^2, w_pressure_k: 0.3 kN/m^2, w_suction_k: 0}
examples:
  - title: A façade must state its wind suction
    origin: {kind: calculation, note: "model-written: cos 90 = 0, so no weight holds the battens"}
    design: {pitch: 90}
    without: [loads.w_suction_k]
    expect:
      verdict: incomplete
      checks: {held_by_weight: incomplete}
  - title: A roof that declines added screws must state its wind suction
    origin: {kind: calculation, note: "model-written: the weight holds no more than 0.9 * 0.6 * cos 35 / 1.5 = 0.29 kN/m²"}
    design: {suction_screw_spacing: none}
    without: [loads.w_suction_k]
    expect:
      verdict: incomplete
      checks: {held_by_weight: incomplete}
  - title: A k_mod for the screws above that of the load's duration
    origin: {kind: calculation, note: "model-written: Table 3.1 gives 0.9 for short-term load"}
    design: {given: {k_mod_ax: 1.1}}
    expect:
      verdict: not_covered
      checks: {case_k_mod_is_plausible: not_covered}
  - title: A k_mod for the dead load above that of the service class
    origin: {kind: calculation, note: "model-written: Table 3.1 gives 0.5 for permanent load in service class 3"}
    design: {service_class: 3, batten.k_mod_permanent: 0.6}
    expect:
      values: {permanent.k_mod_greatest: 0.5}
      checks: {permanent.case_k_mod_is_plausible: not_covered, case_k_mod_is_plausible: pass}
  - title: A layer of insulation entered as boarding
    origin: {kind: calculation, note: "model-written: 120 > 100"}
    design: {boarding_thickness: 120, insulation.thickness: 60}
    expect:
      warnings: [thick_boarding]
  - title: The spacing of the tile battens typed in cm
    origin: {kind: calculation, note: "model-written: 34 mm make each point load ten times too small"}
    design: {tile_batten_spacing: 34}
    expect:
      warnings: [close_tile_battens]
