# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-19/0175
  application: insulation_perpendicular
  service_class: 2
  load_duration: short
  pitch: 90
  rafter_spacing: 625
  tile_batten_spacing: 500
  screw_spacing: 600
  boarding_thickness: 15
  screw: {product: PowerFast II, d: 6, length: 180, head: washer, thread: partial}
  batten: {material: C24, species: spruce, width: 60, thickness: 40, a3_t: 200, a3_c: 200}
  insulation: {thickness: 60, sigma_10: 100 kPa, E: 2 MPa}
  rafter: {material: C24, species: spruce, width: 60, thickness: 160, a3_t: 200, a3_c: 200}
  loads: {g_k: 0.3 kN/m^2, s_k: 0, w_pressure_k: 0.8 kN/m^2, w_suction_k: 1.1 kN/m^2}
examples:
  - title: Battens on a façade
    origin: {kind: calculation, note: 'model-written: eq. 47'}
    design: {screw_spacing: 500}
    expect:
      verdict: pass
      values: {F_v_Rk: 615.05}
  - title: OSB in place of battens
    origin: {kind: calculation, note: 'model-written: eq. 47 with Table 3 and eq. 21'}
    design: {batten.material: OSB/3, batten.thickness: 22}
    without: [batten.species]
    expect:
      values: {F_v_Rk: 571.23, batten.f_h_k: 18.654}
  - title: OSB/2 in place of battens
    origin: {kind: calculation, note: 'model-written: Annex B1.6'}
    design: {batten.material: OSB/2, batten.thickness: 22, service_class: 1}
    expect:
      verdict: not_covered
      checks: {sheared_panel: not_covered}
