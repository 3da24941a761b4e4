# yaml-language-server: $schema=../../../schemas/examples.schema.json
design:
  application: block_shear
  service_class: 1
  load_duration: medium
  failure_mode: e
  screw: {d: 8, M_y_Rk: 20000}
  member: {material: GL24h, penetration: 110, f_h_k: 16.9, per_row: 4, rows: 3, a1: 100, a2: 40, a3_t: 120}
  loads: {F_v_Ed: 35000}
examples:
  - title: Three rows
    origin: {kind: calculation, note: 'model-written: eq. A.1 to A.7'}
    expect:
      verdict: pass
      values: {member.L_net_v: 784, member.L_net_t: 64, F_bs_Rk: 202752, F_bs_Rd: 124770}
      modes: {F_bs_Rk: tension}
  - title: One row, mode a
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: a, member.rows: 1}
    expect:
      values: {member.t_ef: 44, F_bs_Rk: 84515}
      modes: {F_bs_Rk: shear}
  - title: One row, mode b
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: b, member.rows: 1}
    expect:
      values: {member.t_ef: 17.028, F_bs_Rk: 32707}
      modes: {F_bs_Rk: shear}
  - title: One row, mode d
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: d, member.rows: 1}
    expect:
      values: {member.t_ef: 46.038, F_bs_Rk: 88430}
      modes: {F_bs_Rk: shear}
  - title: One row, mode e
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: e, member.rows: 1}
    expect:
      values: {member.t_ef: 24.325, F_bs_Rk: 46724}
      modes: {F_bs_Rk: shear}
  - title: A plate between thin and thick takes the shallowest plug
    origin: {kind: calculation, note: 'model-written: mode b'}
    design: {failure_mode: interpolated, member.rows: 1}
    expect:
      values: {F_bs_Rk: 32707}
  - title: One screw, the full depth
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * 232 * 110'}
    design: {failure_mode: c, member.rows: 1, member.per_row: 1}
    expect:
      values: {F_bs_Rk: 62524}
  - title: A panel
    origin: {kind: calculation, note: 'model-written: Annex A is for timber'}
    design: {member.material: OSB/3}
    expect:
      verdict: not_covered
      withheld: [F_bs_Rk]
  - title: A screw in the end
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.a3_t: 3}
    expect:
      error: clear of the end
  - title: Screws that touch
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.a1: 8}
    expect:
      error: must not touch
  - title: Rows that touch
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.a2: 8}
    expect:
      error: must not touch
  - title: A mode that so short a screw cannot have
    origin: {kind: calculation, note: 'model-written: the input is impossible'}
    design: {member.penetration: 20}
    expect:
      error: must fit the penetration
