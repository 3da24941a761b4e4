# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The screws of a jointed beam
topic: Screws in the beam
rules:
  jointed_beam:
    is_inclined: {title: The screws are inclined, type: boolean, source: {clause: B.1}, value: inclination < 90}
    is_crossed: {title: The screws stand in crossed pairs, type: boolean, source: {clause: B.1}, value: a_cross != none}
    in_compression: {source: {clause: B.5}, value: is_crossed}
    no_lateral_load: {source: {clause: B.5}, value: is_inclined}
    no_axial_load: {replaces: EN 1995-1-1, source: {clause: B.5}, value: not is_inclined}
    n_along:
      title: Screws or pairs in a row, from zero to greatest moment
      symbol: n_0
      type: integer
      source: {clause: 8.1.2}
      value: ceil(l_beam / (2 * spacing))
    n: {source: {clause: 8.1.2}, value: rows * n_along}
    s_screw:
      title: Length of joint for each screw
      symbol: s_i
      unit: mm
      source: {clause: B.2}
      cases:
        - {when: is_crossed, value: spacing / (2 * rows)}
        - {value: spacing / rows}
    K_beam_ser:
      title: Slip modulus of one screw along the joint
      symbol: K_ser
      unit: N/mm
      show: true
      source: {clause: B.2}
      cases:
        - when: is_inclined
          value: K_ax_ser * cos(inclination)**2
          reading:
            kind: conservative
            printed: An axial slip modulus is given for one thread, and no model for a joint with inclined screws
            encoded: Inclined screws act along their axis only, both threads in series, without friction
            why: Bending of the screw and friction would add to the capacity
        - {value: K_ser}
    K_beam_u:
      title: Slip modulus along the joint for the ultimate limit state
      symbol: K_u
      unit: N/mm
      show: true
      source: {clause: 2.2.2, equation: "2.1"}
      cases:
        - {when: is_inclined, value: K_ax_u * cos(inclination)**2}
        - {value: K_u}
    F_screw_Ed:
      title: Force on one screw along the joint
      symbol: F_i_Ed
      unit: N
      show: true
      source: {clause: B.5, equation: B.10}
      greatest:
        part_1: {title: Joint with part 1, value: head_side.q_joint_d * s_screw}
        part_3: {title: Joint with part 3, when: three_parts, value: third.q_joint_d * s_screw}
    k_group:
      title: Share of the screws that is effective
      max: 1
      source: {clause: 8.1.2}
      reading:
        kind: conservative
        printed: Annex B does not say whether the screws of a beam have an effective number
        encoded: The screws from zero to greatest moment count as one group; k_group may be given
        why: It gives the lower capacity
      cases:
        - {when: is_inclined, value: n_ef_ax / n}
        - {value: n_ef_v / n}
    F_screw_Rd:
      title: Design capacity of one screw along the joint
      symbol: F_i_Rd
      unit: N
      show: true
      source: {clause: B.5}
      cases:
        - when: is_crossed
          least:
            tension: {title: The screw in tension, value: k_group * F_t_Rd * cos(inclination)}
            compression: {title: The screw in compression, value: k_group * F_c_Rd * cos(inclination)}
        - {when: is_inclined, value: k_group * F_t_Rd * cos(inclination), mode: tension}
        - {value: k_group * F_v_Rd, mode: lateral}
    screw_force:
      title: Force on the screws
      when: is_inclined or known(n_ef_v) or not (head_side.row_too_close or point_side.row_too_close)
      source: {clause: B.5}
      demand: F_screw_Ed
      capacity: F_screw_Rd

    beam_screw:
      title: The approval covers this screw in a jointed beam
      source: {clause: B.1}
      source_of: beam_screw_covered
      covers: beam_screw_covered
    beam_inclination:
      title: The screws are perpendicular to the joint, or inclined at 60 degrees or less
      source: {clause: B.1}
      covers: inclination == 90 or inclination <= 60
    screws_upright:
      when: not is_inclined
      note: The screws stand perpendicular to the joint; screws that lean need their inclination, and may carry less
    screws_lean:
      when: is_inclined and not is_crossed
      note: The screws must lean so that slip pulls them; where the shear can reverse, use crossed pairs
