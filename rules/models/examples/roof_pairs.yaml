# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: insulation_alternating
  service_class: 2
  load_duration: short
  pitch: 5
  rafter_spacing: 600
  screw_spacing: 600
  pair_distance: 100
  boarding_thickness: 0
  screw: {product: GoFix X+, d: 8, length: 195, head: S}
  tension: {inclination: 90}
  compression: {inclination: 80}
  batten: {material: C24, species: spruce, width: 80, thickness: 80, a1_CG: 200}
  insulation: {thickness: 60}
  rafter: {material: C24, species: spruce, width: 100, thickness: 70, a1: 300, a1_CG: 300}
  loads: {g_k: 0.3 kN/m^2, s_k: 0.5 kN/m^2, w_pressure_k: 0, w_suction_k: 0}
examples:
  - title: Steep screws leave enough room across the narrow gap
    origin: {kind: calculation, note: "model-written: the threads are 100 + 29.3 mm apart, and need 12 d / sin 80 = 97.5"}
    expect:
      verdict: pass
      values: {run_centres: 29.274, rafter.a1_min: 97.481}
      checks: {threads_apart: pass}
  - title: The threads across the narrow gap are closer than the design says
    origin: {kind: calculation, note: "model-written: 40 + 29.3 < 97.5, while the thick batten allows heads 5 d apart"}
    design: {pair_distance: 40}
    expect:
      verdict: fail
      checks: {threads_apart: fail, batten.a1_spacing: pass, rafter.a1_spacing: pass}
