# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Block and plug shear
topic: Block shear
groups:
  block_shear: {title: A steel-to-timber joint checked for block shear, includes: [design]}
  dowel: {title: A screw known by its diameter and yield moment}
  block_member: {title: A member from whose loaded end a block can tear, includes: [material]}
  copied_figures: {title: A block whose screws and embedment the design copies from a connection's result}
applications:
  block_shear:
    title: Block and plug shear at a steel plate
    open: true
    is: [block_shear]
    parts:
      screw: {title: Screw, is: [dowel]}
      member: {title: Member, is: [block_member, copied_figures, optional_species]}
    results: [F_bs_Rd, F_bs_Rk]
rules:
  dowel:
    d: {input: true, title: Outer thread diameter, unit: mm, max: 40}
    M_y_Rk: {input: true, title: "Yield moment, from the connection's result", unit: Nmm, display: Nm, min: 300, max: 1000000}
  block_member:
    penetration: {input: true, title: Length of screw in the member, symbol: t_1, unit: mm}
    f_h_k: {input: true, title: "Embedment strength, from the connection's result", unit: N/mm^2, max: 200}
    per_row: {input: true, title: Screws in a row along the grain, symbol: n_0, type: integer, min: 1}
    rows: {input: true, title: Number of rows, symbol: n_90, type: integer, min: 1}
    a1: {input: true, title: Spacing along the grain, symbol: a_1, unit: mm}
    a2: {input: true, title: Spacing across the grain, symbol: a_2, unit: mm}
    a3_t: {input: true, title: Distance to the loaded end, symbol: a_3_t, unit: mm}
  block_shear:
    failure_mode:
      input: true
      title: Governing mode of F_v_Rk in the connection's result
      type: text
      options: [a, b, c, d, e, f, g, h, j, k, l, m, interpolated]
    loads.F_v_Ed: {input: true, title: Design force along the grain of this member, unit: N, min: 0}
