# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-25/0034
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: 2fx, d: 8, length: 200, head: wafer, thread_length: 80}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
examples:
  - title: Fir splits easily
    origin: {kind: calculation, note: 'model-written: eq. 8.19: max(14 * 8, 74 * 350 / 200)'}
    design: {head_side.species: fir}
    expect:
      verdict: fail
      values: {head_side.t_undrilled_min: 129.5}
  - title: A loaded edge in the face of CLT
    origin: {kind: calculation, note: 'model-written: 6 d'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.load_angle: 90, point_side.a4_t: 48,
      point_side.surface: face}
    expect:
      values: {point_side.a4_t_min: 48}
  - title: A loaded edge in the edge of CLT
    origin: {kind: calculation, note: 'model-written: 6 d; 20 / sqrt(8)'}
    design: {point_side.material: CLT, point_side.rho_k: 350, point_side.surface: edge, point_side.width: 100,
      point_side.a4_t: 48}
    expect:
      values: {point_side.a4_t_min: 48, point_side.f_h_k: 7.0711}
  - title: Timber is the only middle member
    origin: {kind: calculation, note: 'model-written: steel lies on the head side only'}
    design: {middle.material: steel, middle.thickness: 8}
    expect:
      verdict: not_covered
      checks: {middle.position: not_covered}
