# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  approval: ETA-12/0114
  application: connection
  service_class: 1
  load_duration: medium
  n: 4
  screw: {product: SPAX, d: 8, length: 180, steel: carbon, head: countersunk, tip: 4CUT, thread: partial, thread_length: 80}
  head_side: {material: C24, species: spruce, thickness: 80, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  point_side: {material: C24, species: spruce, thickness: 140, axis_angle: 90, load_angle: 0, per_row: 2, a1: 120, a2: 48,
    a3_t: 144, a3_c: none, a4_t: none, a4_c: 48}
  loads: {F_v_Ed: 1500, F_ax_Ed: 300}
  predrilled: True
examples:
  - title: Pre-drilled timber
    origin: {kind: calculation, note: 'model-written: eq. 8.16'}
    expect:
      verdict: pass
      values: {head_side.f_h_k: 26.404}
  - title: The bolt rule across the grain is the lower
    origin: {kind: calculation, note: 'model-written: eq. 8.31 to 8.33'}
    design: {point_side.load_angle: 90}
    expect:
      values: {point_side.f_h_k: 17.962}
      modes: {point_side.f_h_k: bolt}
  - title: The bolt rule in hardwood, which this approval does not cover
    origin: {kind: calculation, note: 'model-written: k_90 = 0.90 + 0.015 d'}
    design: {point_side.material: D30, point_side.species: oak}
    expect:
      verdict: not_covered
      values: {point_side.k_90: 1.02}
