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
    design: {failure_mode: a, member.rows: 1, member.penetration: 90}
    expect:
      values: {member.t_ef: 36, F_bs_Rk: 69149}
      modes: {F_bs_Rk: shear}
  - title: One row, mode b
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: b, member.rows: 1}
    expect:
      values: {member.t_ef: 17.028, F_bs_Rk: 32707}
      modes: {F_bs_Rk: shear}
  - title: One row, mode d
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * L_net_v * t_ef'}
    design: {failure_mode: d, member.rows: 1, member.penetration: 40}
    expect:
      values: {member.t_ef: 21.577, F_bs_Rk: 41445}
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
    origin: {kind: calculation, note: 'model-written: 0.7 * 3.5 * 232 * 40'}
    design: {failure_mode: c, member.rows: 1, member.per_row: 1, member.penetration: 40}
    expect:
      values: {F_bs_Rk: 22736}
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
      impossible: [member.plug_inside]
  - title: A mode without a hinge for a slender screw
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {failure_mode: c}
    expect: {impossible: [member.mode_fits]}
  - title: A net length that the row does not have
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.L_net_v: 2000}
    expect: {impossible: [member.length_fits]}
  - title: A net width that the rows do not have
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.L_net_t: 200}
    expect: {impossible: [member.width_fits]}
  - title: A tensile strength that no glulam has
    origin: {kind: calculation, note: "model-written: no class exceeds 33.5 N/mm²"}
    design: {member.f_t_0_k: 60}
    expect: {verdict: not_covered, checks: {member.strengths_in_range: not_covered}, withheld: [F_bs_Rd]}
  - title: A plug with one hinge
    origin: {kind: published, note: "NTNU course TKT4211, example C4: t_ef = 24 mm and A_net,v = 38 880 mm²"}
    design: {failure_mode: d, screw: {d: 12, M_y_Rk: 76745}, member: {material: GL32c, f_h_k: 28.9, per_row: 5, rows: 5,
      a1: 60, a2: 36, a3_t: 84, penetration: 40}}
    tolerance: 0.005
    expect: {values: {member.t_ef: 24, member.A_net_v: 38880}}
  - title: A block of the full depth
    origin: {kind: published, note: "NTNU course TKT4211, example C4"}
    design: {failure_mode: m, screw: {d: 12, M_y_Rk: 76745}, member: {material: GL32c, f_h_k: 28.9, per_row: 5, rows: 5,
      a1: 60, a2: 36, a3_t: 84, penetration: 507}}
    expect: {values: {member.L_net_v: 540, member.L_net_t: 96, member.A_net_t: 48672, F_bs_Rk: 1423000}}
  - title: A plug counts for no more than its block
    origin: {kind: calculation, note: "model-written: 0.7 * 1020 * 40 * 3.5 is below 1.5 * 96 * 40 * 19.5"}
    design: {failure_mode: d, screw: {d: 12, M_y_Rk: 76745}, member: {material: GL32c, f_h_k: 28.9, per_row: 10, rows: 5,
      a1: 60, a2: 36, a3_t: 84, penetration: 40}}
    expect: {values: {member.A_counted_v: 40800, F_bs_Rk: 112320}, modes: {F_bs_Rk: tension}}
  - title: A hardwood class of spruce
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {member.material: D70, member.species: spruce}
    expect: {verdict: not_covered, checks: {member.species_suits_class: not_covered}, withheld: [F_bs_Rd]}
  - title: A tenfold yield moment
    origin: {kind: calculation, note: "model-written: 0.3 * 1000 * 8**2.6"}
    design: {screw.M_y_Rk: 200 Nm, member.rows: 1, member.penetration: 250}
    expect:
      verdict: not_covered
      values: {screw.M_y_greatest: 66858}
      checks: {screw.yield_moment_in_range: not_covered}
      withheld: [F_bs_Rd]
  - title: The design value of the embedment strength deepens the plug
    origin: {kind: calculation, note: "model-written: 2 * sqrt(20000 / (10.4 * 8)); eq. 8.15 gives 16.9 N/mm²"}
    design: {member.f_h_k: 10.4, member.rows: 1}
    expect: {values: {member.t_ef: 31.009}, warnings: [member.low_embedment]}
  - title: A screw from its data sheet bends with its core
    origin: {kind: calculation, note: "model-written: sqrt(2 * 66**2 + 4 * 20000 / (18.7 * 5.72)) - 66; eq. 8.10 gives mode d"}
    design: {failure_mode: d, screw.d_ef: 5.72, member.f_h_k: 18.7, member.penetration: 66}
    expect: {verdict: pass, values: {member.t_ef: 31.262}}
  - title: An effective diameter that the screw cannot have
    origin: {kind: calculation, note: "model-written: the inputs contradict each other"}
    design: {screw.d_ef: 1}
    expect: {impossible: [screw.d_ef_fits]}
