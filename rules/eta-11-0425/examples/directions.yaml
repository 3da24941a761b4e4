# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-11/0425
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  inclination: 45
  screw: {product: GoFix XB, d: 8, length: 195, head: S, tip: B}
  head_side: {material: solid wood panel, thickness: 27, rho_k: 400, k_mod: 0.8}
  point_side: {material: C24, species: spruce, thickness: 160, axis_angle: 90, load_angle: 0, per_row: 2, a1: 200, a2: 150,
      a3_t: 200, a3_c: none, a4_t: 150, a4_c: 150}
  loads: {F_v_Ed: 1500, F_ax_Ed: 0}
examples:
  - title: Tip B at 30 degrees to a solid wood panel
    origin: {kind: calculation, note: 'model-written: 0.082 * 400 * 8**-0.3 / (2.5 * 0.75 + 0.25)'}
    design: {inclination: 30}
    expect: {verdict: pass, values: {head_side.f_h_k: 8.2716}}
  - title: Tip B at 20 degrees to a solid wood panel
    origin: {kind: calculation, note: 'model-written: clause 3.12 asks 30 degrees'}
    design: {inclination: 20}
    expect: {verdict: not_covered, checks: {head_side.least_angle: not_covered}}
  - title: Screws lean along the grain of CLT, and the force acts across it
    origin: {kind: calculation, note: 'model-written: 0.082 * 350 * 8**-0.3 / 1.75'}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, axis_angle: 45, load_angle: 90}}
    expect: {verdict: pass, values: {point_side.f_h_k: 8.7886}}
  - title: Screws lean along the grain of CLT, and the force acts along it
    origin: {kind: calculation, note: 'model-written: perpendicular to the screw, this force lies at 45 degrees to the face'}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, axis_angle: 45}}
    expect: {verdict: not_covered, checks: {point_side.clt_force_in_face: not_covered}}
  - title: Screws lean across the grain of CLT, and the force acts along it
    origin: {kind: calculation, note: 'model-written: the force is perpendicular to the lean'}
    design: {point_side: {material: CLT, rho_k: 350, surface: face}}
    expect: {verdict: pass}
  - title: Screws lean across the grain of CLT, and the force acts across it
    origin: {kind: calculation, note: 'model-written: perpendicular to the screw, this force lies at 45 degrees to the face'}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, load_angle: 90}}
    expect: {verdict: not_covered, checks: {point_side.clt_force_in_face: not_covered}}
  - title: Screws lean diagonally in CLT, and the force is perpendicular to them
    origin: {kind: calculation, note: 'model-written: cos 60 = cos 45 cos 45, so the lean lies at 45 degrees to the grain'}
    design: {point_side: {material: CLT, rho_k: 350, surface: face, axis_angle: 60, load_angle: 45}}
    expect: {checks: {point_side.clt_force_in_face: pass}}
