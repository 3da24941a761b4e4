# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The figures that a check of block shear takes from a connection's result
topic: Block shear
# The plug is deeper for a higher yield moment, but for a lower embedment strength and a thinner screw.
rules:
  dowel:
    d_ef: {title: Effective diameter under lateral load, unit: mm, settable: true, source: {clause: 8.7.1}, value: d}
    d_ef_fits:
      title: The effective diameter lies between half the outer thread diameter and the whole of it
      possible: d / 2 <= d_ef <= d
      blame: d_ef
    M_y_greatest:
      title: Greatest yield moment of a screw of this diameter
      symbol: M_y_max
      unit: Nmm
      display: Nm
      empirical: true
      source: {clause: 8.5.1.1, equation: "8.30"}
      reading:
        kind: conservative
        printed: No standard bounds the yield moment that a design may state
        encoded: A yield moment above that of a solid bolt of this diameter, with f_u = 1000 N/mm², is not covered
        why: A higher figure deepens the plug, and is a typing error or belongs to another size
      value: 0.3 * 1000 * d**2.6
    yield_moment_in_range:
      title: A screw of this diameter can have this yield moment
      source: {clause: 8.5.1.1, equation: "8.30"}
      covers: M_y_Rk <= M_y_greatest
  copied_figures:
    # The approvals give a perpendicular screw in undrilled timber at least 0.9 times the value of eq. 8.15.
    f_h_usual:
      title: Least usual embedment strength along the grain
      symbol: f_h_k_min
      unit: N/mm^2
      empirical: true
      source: {clause: 8.3.1.1, equation: "8.15"}
      value: 0.8 * 0.082 * rho_k * screw.d**-0.3
    low_embedment:
      when: has_classes and known(rho_k) and f_h_k < f_h_usual and A_counted_v < A_block_v
      warning: f_h_k is unusually low for this timber. That is not the safe side, as it deepens the plug; take it from the connection's result
