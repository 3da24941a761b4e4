# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Laterally loaded joints in fire, unprotected and protected
topic: Fire
grants:
  fire: {source: {clause: Annex B4}}
rules:
  fire:
    no_lateral_load: {source: {clause: Annex B4.3}, value: loading == 'axial'}
    in_compression: {source: {clause: Annex B4.3}, value: false}
    t_d_fi: {title: Fire resistance of the unprotected joint, unit: min, source: {clause: Annex B4, equation: "62"}, value: 15}
    timber_only:
      title: All members are timber
      source: {clause: Annex B4}
      covers: head_side.is_timber and point_side.is_timber
    not_in_clt_edge:
      title: Under lateral load the screws do not enter the edge of CLT or LVL
      when: loading == 'lateral'
      source: {clause: Annex B4}
      covers: not head_side.in_edge and not point_side.in_edge
    least_diameter:
      title: The screws are at least 3.5 mm thick
      when: loading == 'lateral'
      source: {clause: Annex B4}
      covers: screw.d >= 3.5
    is_bare:
      title: The members of a laterally loaded joint are exposed
      type: boolean
      source: {clause: Annex B4}
      value: loading == 'lateral' and protection.kind in ['none', 'plugs']
    is_clad:
      title: Boards cover a laterally loaded joint
      type: boolean
      source: {clause: Annex B4.1}
      value: loading == 'lateral' and not is_bare
    is_enlarged:
      title: The members need extra timber
      type: boolean
      source: {clause: Annex B4}
      value: is_bare and t_req > t_d_fi
    longest_time:
      title: Without boards, the rules reach to 30 minutes
      when: is_bare
      source: {clause: Annex B4}
      covers: t_req <= 30
    heads_sunk:
      title: The heads do not protrude
      type: boolean
      source: {clause: Annex B4}
      value: >-
        protection.kind == 'plugs'
        or (screw.head in ['countersunk', 'step_countersunk', 'clamping'] and not screw.has_washer)
    t_extra:
      title: Time that the extra timber adds
      unit: min
      source: {clause: Annex B4, equation: "63"}
      least:
        head_side: {title: Head side, value: head_side.t_spare}
        middle: {title: Middle member, when: double_shear, value: middle.t_spare}
        point_side: {title: Point side, value: point_side.t_spare}
        plugs:
          title: Plugs
          when: protection.kind == 'plugs'
          source: {clause: Annex B4.2, equation: "66"}
          reading:
            kind: conservative
            printed: Plugs have a least length, and nothing is said of the members around them
            encoded: Plugs shield the heads only; the members still need the extra timber, up to 30 minutes
            why: The members are as exposed as without plugs
          value: protection.plug_length / (1.5 * head_side.beta_n)
    t_fi:
      source: {clause: Annex B4}
      cases:
        - {when: protection.kind == 'gypsum_F', value: protection.t_ch + 1.2 * t_d_fi, source: {clause: Annex B4.2, equation: "65"}}
        - {when: is_clad, value: protection.t_ch + 0.5 * t_d_fi, source: {clause: Annex B4.1, equation: "64"}}
        - when: not heads_sunk or not (is_enlarged or known(t_extra))
          source: {clause: Annex B4, equation: "62"}
          value: t_d_fi
        - {value: "min(30, t_d_fi + max(0, t_extra))", source: {clause: Annex B4, equation: "63"}}
    resistance:
      title: Fire resistance
      when: loading == 'lateral'
      topic: Verification
      source: {clause: Annex B4}
      source_of: t_fi
      demand: t_req
      capacity: t_fi
    long_fire: {when: t_req > 60, outside: Whether EN 1995-1-2 allows its simplified rules for so long a fire}
    cold_design: {outside: "The joint at normal temperature (application connection), and the members in fire"}

  fire_member:
    # The fire rules start from the distances of Eurocode 5, not from the approval's closer ones.
    own_distances: {replaces: ETA-19/0175, source: {clause: Annex B4}, value: loading == 'axial'}
    beta_n:
      title: Notional charring rate
      unit: mm/min
      source: {clause: Annex B4.1, table: B4.1}
      cases:
        - {when: rho_k < 290, not_covered: No charring rate is given below 290 kg/m³}
        - {when: family == 'glulam', value: 0.70}
        - {when: family == 'softwood' or (family == 'hardwood' and species == 'beech'), value: 0.80}
        - {when: family == 'hardwood' and rho_k >= 450, value: 0.55}
        - {when: "family == 'hardwood' or (family in ['lvl', 'beech_lvl'] and rho_k >= 480)", value: 0.70}
        - {not_covered: "No charring rate is given for CLT, or for LVL below 480 kg/m³"}
    a_fi:
      title: Extra timber for the required time
      unit: mm
      when: t_req > t_d_fi
      source: {clause: Annex B4, equation: "63"}
      value: 1.5 * beta_n * (t_req - t_d_fi)
    a_spare:
      title: Timber beyond what normal temperature needs
      unit: mm
      allow_none: true
      source: {clause: Annex B4}
      value: min(a3_t - a3_t_general, a3_c - a3_c_general, a4_t - a4_t_table, a4_c - a4_c_table)
    t_spare:
      title: Time that this member's extra timber adds
      unit: min
      allow_none: true
      source: {clause: Annex B4, equation: "63"}
      value: a_spare / (1.5 * beta_n)
    a4_c_general:
      replaces: reduced_edge_distance
      source: {clause: Annex B4}
      value: a4_c_table
    a3_t_fire:
      title: Distance to the loaded end in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: a3_t
      at_least: a3_t_general + a_fi
    a3_c_fire:
      title: Distance to the unloaded end in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: a3_c
      at_least: a3_c_general + a_fi
    a4_t_fire:
      title: Distance to the loaded edge in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: a4_t
      at_least: a4_t_table + a_fi
    a4_c_fire:
      title: Distance to the unloaded edge in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: a4_c
      at_least: a4_c_table + a_fi

  fire_side_member:
    t_timber_min:
      replaces: ETA-19/0175
      source: {clause: Annex B4}
      cases:
        - {when: loading == 'lateral' and not predrilled, value: "max(replaced, t_undrilled_min)"}
        - {value: replaced}
    t_base:
      title: Thickness to which the extra timber is added
      unit: mm
      source: {clause: Annex B4}
      value: max(thickness_cold, t_timber_min)
    a_spare:
      replaces: ETA-19/0175
      source: {clause: Annex B4}
      value: min(replaced, thickness - t_base, (width - width_cold) / 2)
    thickness_fire:
      title: Thickness in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: thickness
      at_least: t_base + a_fi
    width_fire:
      title: Width in fire
      when: is_timber and is_enlarged
      source: {clause: Annex B4}
      provided: width
      at_least: width_cold + 2 * a_fi
      reading:
        kind: conservative
        printed: The width grows by a_fi, and the figure that shows where is lost
        encoded: The width grows by a_fi on each side
        why: Both edge distances grow by a_fi

  fire_protection:
    plugs:
      title: Length of the plugs
      when: kind == 'plugs' and is_enlarged
      source: {clause: Annex B4.2, equation: "66"}
      provided: plug_length
      at_least: head_side.a_fi
    along_edges:
      title: Spacing of the fixings along the edges
      when: is_clad
      source: {clause: Annex B4.2}
      provided: edge_spacing
      at_most: 100
    within_boards:
      title: Spacing of the fixings within the boards
      when: is_clad
      source: {clause: Annex B4.2}
      provided: field_spacing
      at_most: 300
    a_fi:
      title: Least edge distance of the fixings
      unit: mm
      source: {clause: Annex B4.2, equation: "67"}
      greatest:
        head_side: {title: Head side, value: head_side.a_fi}
        middle: {title: Middle member, when: double_shear, value: middle.a_fi}
        point_side: {title: Point side, value: point_side.a_fi}
    from_edges:
      title: Edge distance of the fixings
      when: is_clad and t_req > t_d_fi
      source: {clause: Annex B4.2, equation: "67"}
      provided: edge_distance
      at_least: a_fi
    fixing_depth:
      title: Penetration of the fixings
      when: is_clad and kind != 'gypsum_F'
      source: {clause: Annex B4.2}
      provided: penetration
      at_least: 6 * d
    unburnt_depth:
      title: Penetration of the fixings into unburnt timber
      when: is_clad and kind == 'gypsum_F'
      source: {clause: Annex B4.2}
      provided: unburnt_penetration
      at_least: 10
    stays_on:
      when: is_clad
      source: {clause: Annex B4.2}
      note: The boards must stay on until charring starts; type F for the whole required time
    start_of_charring: {when: is_clad, outside: "The time t_ch, from EN 1995-1-2 or the board's assessment"}
