# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The figures of the data sheet, and whether they can belong to one screw
topic: Screw
adopts:
  corrosion_by_zinc: {source: {document: EN 1995-1-1, clause: "4.2", table: "4.1"}}
rules:
  screw:
    thread_length: {input: true, title: Thread length from the point, unit: mm}
    d_h: {input: true, title: Head diameter, unit: mm}
    d_s: {input: true, title: Shank diameter, unit: mm}
    d_1: {input: true, title: Inner thread diameter, unit: mm}
    M_y_Rk:
      input: true
      title: Yield moment
      unit: Nmm
      advice: {too_low: "a bare number is in Nmm, so write the unit, as in 20 Nm"}
    f_tens_k:
      input: true
      title: Tensile capacity
      unit: N
      advice: {too_low: "a bare number is in N, so write the unit, as in 20 kN"}
    f_ax_k:
      input: true
      title: Declared withdrawal parameter
      unit: N/mm^2
      min: 1
      max: 60
      advice: {too_high: "give the parameter in N/mm^2, not a capacity"}
    f_head_k:
      input: true
      title: Declared head pull-through parameter
      unit: N/mm^2
      min: 0
      max: 60
      advice: {too_high: "give the parameter in N/mm^2, not a capacity"}
    rho_a: {input: true, title: Density at which the parameters are declared, unit: kg/m^3, min: 290, max: 900}
    rho_a_head:
      input: true
      title: "Density at which f_head_k is declared, if it is another"
      symbol: rho_a_h
      unit: kg/m^3
      min: 290
      max: 900
      default_from: rho_a

    # Each default is the least favourable choice.
    steel: {default: carbon, source: &corrosion {document: EN 1995-1-1, clause: "4.2", table: "4.1"}}
    zinc_microns: {input: true, title: Thickness of the zinc coating in micrometres, default: 0}
    thread: {default: partial, source: &screws {clause: "6.3"}}
    service_class_max:
      replaces: corrosion_by_zinc
      source: *corrosion
      cases:
        - when: steel == 'stainless_hardened'
          value: 2
          reading:
            kind: conservative
            printed: Table 4.1 allows stainless steel in service class 3, and names no grade
            encoded: Hardened stainless steel is covered in service classes 1 and 2 only
            why: It resists corrosion less than the austenitic grades
        - {value: replaced}

    thread_length_max: {source: *screws, value: length}
    d_ef:
      replaces: EN 1995-1-1
      show: true
      source: {document: EN 1995-1-1, clause: 8.7.1}
      value: 1.1 * d_1
      reading:
        kind: conservative
        printed: A shank as thick as the thread may count in full, if it reaches 4 d into the point side
        encoded: The effective diameter is 1.1 times the inner thread diameter along the whole screw
        why: The declared yield moment is that of the thread

    shank_fits:
      title: The shank cannot be thicker than the outer thread diameter
      when: known(d_s)
      possible: d_s <= d
      blame: d_s
    head_fits:
      title: The head must be wider than the shank
      when: known(d_h) and known(d_s)
      possible: d_h > d_s
      blame: d_h
    diameter_in_scope: {title: The outer thread diameter is from 2.4 to 24 mm, source: *screws, covers: 2.4 mm <= d <= 24 mm}
    usual_shape:
      title: The core must be at most 0.9 d, and the shank no thinner than the core
      source: *screws
      covers: d_1 <= 0.9 * d and d_s >= d_1
    one_thread:
      title: The screw has one thread and no washer
      source: *screws
      covers: thread != 'double' and not has_washer
    # No screw is made of a stronger steel, so a figure beyond these belongs to another size or has another unit.
    f_u_greatest: {title: Greatest strength of any screw's steel, symbol: f_u_max, unit: N/mm^2, source: *screws, value: 2000}
    yield_moment_is_plausible:
      title: A steel core of this diameter can have this yield moment
      when: known(M_y_Rk)
      source: *screws
      covers: M_y_Rk <= f_u_greatest * d_ef**3 / 6
    tension_is_plausible:
      title: A steel core of this diameter can have this tensile capacity
      when: known(f_tens_k)
      source: *screws
      covers: f_tens_k <= f_u_greatest * pi * d_1**2 / 4
    high_yield_moment:
      when: known(M_y_Rk) and known(d_1) and M_y_Rk > 0.7 * f_u_greatest * d_ef**3 / 6
      warning: M_y_Rk is unusually high for this core. It must be the characteristic value for this diameter
    high_tension:
      when: known(f_tens_k) and known(d_1) and f_tens_k > 0.7 * f_u_greatest * pi * d_1**2 / 4
      warning: f_tens_k is unusually high for this core. It must be the characteristic value for this diameter
    high_withdrawal:
      when: known(f_ax_k) and known(rho_a) and f_ax_k > 20 N/mm^2 * (rho_a / 350 kg/m^3)**0.8
      warning: f_ax_k is unusually high for rho_a. It must be the characteristic value, and rho_a the density of its test
    high_pull_through:
      when: known(f_head_k) and known(rho_a_head) and f_head_k > 30 N/mm^2 * (rho_a_head / 350 kg/m^3)**0.8
      warning: f_head_k is unusually high for its density. It must be the characteristic value for this head
    wide_head:
      when: known(d_h) and d_h > 4 * d
      warning: The head is more than 4 d wide. f_head_k must be declared for a head of this size
