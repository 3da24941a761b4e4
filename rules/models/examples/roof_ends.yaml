# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: insulation_perpendicular
  service_class: 2
  load_duration: short
  pitch: 90
  rafter_spacing: 625
  tile_batten_spacing: 500
  screw_spacing: 600
  boarding_thickness: 15
  screw: {product: GoFix TSS, d: 8, length: 200, steel: carbon, head: T, tip: SSS2}
  batten: {material: C24, species: spruce, width: 60, thickness: 40, a3_t: 200, a3_c: 200}
  insulation: {thickness: 60, sigma_10: 100 kPa, E: 2 MPa}
  rafter: {material: C24, species: spruce, width: 60, thickness: 160, a3_t: 200, a3_c: 200}
  loads: {g_k: 0.3 kN/m^2, s_k: 0, w_pressure_k: 0.8 kN/m^2, w_suction_k: 1.1 kN/m^2}
examples:
  - title: Only the loaded end is called none
    origin: {kind: calculation, note: "model-written: a batten has two ends"}
    design: {batten.a3_t: none}
    expect:
      warnings: [batten.end_denied]
  - title: The batten continues far at one end only
    origin: {kind: calculation, note: "model-written: 900 > 600 / 2"}
    design: {batten.a3_c: 900}
    expect:
      warnings: [batten.long_overhang]
