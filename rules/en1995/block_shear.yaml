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
    L_net_v:
      title: Net length of the two shear lines
      unit: mm
      settable: true
      source: {clause: Annex A, equation: A.4}
      cases:
        - {when: per_row == 1, value: 2 * (a3_t - screw.d / 2)}
        - {value: 2 * (a3_t - screw.d / 2 + (per_row - 1) * (a1 - screw.d))}
    L_net_t:
      title: Net width of the tension line
      unit: mm
      min: 0
      settable: true
      source: {clause: Annex A, equation: A.5}
      cases:
        - {when: rows == 1, value: 0}
        - {value: (rows - 1) * (a2 - screw.d)}
    t_ef:
      title: Depth of the plug
      unit: mm
      source: {clause: Annex A, equation: A.6 and A.7}
      least:
        a: {title: "Thin plate, no hinge", when: "failure_mode in ['a', 'interpolated']", value: 0.4 * penetration}
        b:
          title: Thin plate, one hinge
          when: failure_mode in ['b', 'interpolated']
          value: 1.4 * sqrt(screw.M_y_Rk / (f_h_k * screw.d))
        d:
          title: Thick plate, one hinge
          when: failure_mode in ['d', 'g', 'interpolated']
          value: penetration * (sqrt(2 + screw.M_y_Rk / (f_h_k * screw.d * penetration**2)) - 1)
          reading:
            kind: conservative
            printed: Sources differ on a factor 4 before the yield moment in eq. A.7
            encoded: The plug depth of modes d and g is taken without the factor 4
            why: It gives the lower capacity
        e:
          title: Thick plate, two hinges
          when: failure_mode in ['e', 'h', 'interpolated']
          value: 2 * sqrt(screw.M_y_Rk / (f_h_k * screw.d))
    plug_inside:
      title: The failure mode must fit the penetration, but its plug is deeper than the screw
      when: failure_mode in ['b', 'd', 'e', 'g', 'h']
      possible: t_ef <= penetration
      blame: failure_mode
    A_net_t: {title: Net area in tension, unit: mm^2, source: {clause: Annex A, equation: A.2}, value: L_net_t * penetration}
    A_net_v:
      title: Net area in shear
      unit: mm^2
      source: {clause: Annex A, equation: A.3}
      least:
        block:
          title: Block of the full depth
          when: failure_mode in ['c', 'f', 'j', 'k', 'l', 'm', 'interpolated']
          value: L_net_v * penetration
        plug:
          title: Plug
          when: failure_mode not in ['c', 'f', 'j', 'k', 'l', 'm']
          value: L_net_v / 2 * (L_net_t + 2 * t_ef)
  block_shear:
    F_bs_Rk:
      title: Block shear capacity
      unit: N
      source: {clause: Annex A, equation: A.1}
      greatest:
        tension: {title: Tension across the head of the block, value: 1.5 * member.A_net_t * member.f_t_0_k}
        shear: {title: Shear along its sides, value: 0.7 * member.A_net_v * member.f_v_k}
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
