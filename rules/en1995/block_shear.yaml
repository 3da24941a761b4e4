# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Block and plug shear
topic: Block shear
rules:
  block_member:
    solid_or_glued:
      title: The member is solid timber, glulam or LVL
      source: {clause: Annex A}
      covers: is_timber and family != 'clt'
    clear_of_end: {title: The screws must lie clear of the end, possible: a3_t > screw.d / 2, blame: a3_t}
    clear_along: {title: The screws of a row must not touch, when: per_row > 1, possible: a1 > screw.d, blame: a1}
    clear_across: {title: The rows must not touch, when: rows > 1, possible: a2 > screw.d, blame: a2}
    L_grid_v:
      title: Net length of the two shear lines beside the rows
      unit: mm
      source: {clause: Annex A, equation: A.4}
      cases:
        - {when: per_row == 1, value: 2 * (a3_t - screw.d / 2)}
        - {value: 2 * (a3_t - screw.d / 2 + (per_row - 1) * (a1 - screw.d))}
    L_grid_t:
      title: Net width between the outer rows
      unit: mm
      min: 0
      source: {clause: Annex A, equation: A.5}
      cases:
        - {when: rows == 1, value: 0}
        - {value: (rows - 1) * (a2 - screw.d)}
    L_net_v:
      title: Net length of the two shear lines
      unit: mm
      settable: true
      source: {clause: Annex A, equation: A.4}
      value: L_grid_v
    L_net_t:
      title: Net width of the tension line
      unit: mm
      min: 0
      settable: true
      source: {clause: Annex A, equation: A.5}
      value: L_grid_t
    length_fits:
      title: The net length cannot exceed what per_row, a1 and a3_t leave
      when: known(L_grid_v)
      possible: L_net_v <= L_grid_v
      blame: L_net_v
    width_fits:
      title: The net width cannot exceed what rows and a2 leave
      when: known(L_grid_t)
      possible: L_net_t <= L_grid_t
      blame: L_net_t
    l_hinge:
      title: Length that sets the depth of a plastic hinge
      symbol: l_y
      unit: mm
      source: {clause: Annex A, equation: A.6 and A.7}
      value: sqrt(screw.M_y_Rk / (f_h_k * screw.d_ef))
    t_ef:
      title: Depth of the plug
      unit: mm
      source: {clause: Annex A, equation: A.6 and A.7}
      least:
        a: {title: "Thin plate, no hinge", when: "failure_mode in ['a', 'interpolated']", value: 0.4 * penetration}
        b:
          title: Thin plate, one hinge
          when: failure_mode in ['b', 'interpolated']
          value: 1.4 * l_hinge
        d:
          title: Thick plate, one hinge
          when: failure_mode in ['d', 'g', 'interpolated']
          value: sqrt(2 * penetration**2 + 4 * l_hinge**2) - penetration
          reading:
            kind: restored
            printed: Sources differ on a factor 4 before the yield moment in eq. A.7
            encoded: The plug depth of modes d and g has the factor 4
            why: It follows from mode d of eq. 8.10, and example C4 of the NTNU course TKT4211 needs it for its 24 mm
        e:
          title: Thick plate, two hinges
          when: failure_mode in ['e', 'h', 'interpolated']
          value: 2 * l_hinge
    plug_inside:
      title: The failure mode must fit the penetration, but its plug is deeper than the screw
      when: failure_mode in ['b', 'd', 'e', 'g', 'h']
      possible: t_ef <= penetration
      blame: failure_mode
    # A mode governs only where eq. 8.9 to 8.11 give no lower one, whatever the rope effect. In multiples of l_hinge,
    # the penetration is then at most 8.13 (a), 4 (c, f) or 4.87 (d, g), or at least 4.07 (b) or 4.87 (e, h).
    # The limits below leave about 5 % for rounded inputs.
    mode_can_govern:
      title: The failure mode can govern with this penetration, embedment strength and yield moment
      type: boolean
      source: {clause: 8.2.3, equation: 8.9 to 8.11}
      cases:
        - {when: failure_mode == 'a', value: penetration <= 8.5 * l_hinge}
        - {when: failure_mode == 'b', value: penetration >= 3.9 * l_hinge}
        - {when: "failure_mode in ['c', 'f']", value: penetration <= 4.2 * l_hinge}
        - {when: "failure_mode in ['d', 'g']", value: penetration <= 5.1 * l_hinge}
        - {when: "failure_mode in ['e', 'h']", value: penetration >= 4.6 * l_hinge}
        - {value: true}
    mode_fits:
      title: The failure mode cannot govern with this penetration, f_h_k, M_y_Rk and d_ef; take them all from the connection's result
      possible: mode_can_govern
      blame: failure_mode
    A_net_t: {title: Net area in tension, unit: mm^2, source: {clause: Annex A, equation: A.2}, value: L_net_t * penetration}
    A_block_v:
      title: Shear area of a block of the full depth
      unit: mm^2
      source: {clause: Annex A, equation: A.3}
      value: L_net_v * penetration
    A_net_v:
      title: Net area in shear
      unit: mm^2
      source: {clause: Annex A, equation: A.3}
      least:
        block:
          title: Block of the full depth
          when: failure_mode in ['c', 'f', 'j', 'k', 'l', 'm', 'interpolated']
          value: A_block_v
        plug:
          title: Plug
          when: failure_mode not in ['c', 'f', 'j', 'k', 'l', 'm']
          value: L_net_v / 2 * (L_net_t + 2 * t_ef)
    A_counted_v:
      title: Shear area that counts
      unit: mm^2
      source: {clause: Annex A, equation: A.3}
      cases:
        - {when: A_net_v <= A_block_v, value: A_net_v}
        - value: A_block_v
          reading:
            kind: conservative
            printed: Eq. A.3 gives a wide, shallow plug more area than the block of the full depth that holds it
            encoded: The capacity in plug shear is not taken higher than that of the whole block
            why: Where the screws pierce the member the block tears out first, as in example C4 of the NTNU course TKT4211
  block_shear:
    F_bs_Rk:
      title: Block shear capacity
      unit: N
      source: {clause: Annex A, equation: A.1}
      greatest:
        tension: {title: Tension across the head of the block, value: 1.5 * member.A_net_t * member.f_t_0_k}
        shear: {title: Shear along its sides, value: 0.7 * member.A_counted_v * member.f_v_k}
    F_bs_Rd:
      title: Design block shear capacity
      unit: N
      mode_of: F_bs_Rk
      source: {clause: 2.4.3, equation: "2.17"}
      value: member.k_mod * F_bs_Rk / max(gamma_M, member.gamma_M_member)
    block_shear:
      title: Block and plug shear
      source: {clause: Annex A}
      demand: loads.F_v_Ed
      capacity: F_bs_Rd
    connection: {outside: "The screws and their spacings (application connection), and the member's net section"}
