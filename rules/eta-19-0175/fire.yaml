# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The fire resistance of a laterally loaded joint
topic: Fire
grants:
  fire: {source: {clause: Annex B4}}
rules:
  fire:
    no_lateral_load: {source: {clause: Annex B4.3}, value: loading == 'axial'}
    no_axial_load: {replaces: EN 1995-1-1, source: {clause: Annex B4}, value: loading == 'lateral'}
    in_compression: {source: {clause: Annex B4.3}, value: false}
    t_d_fi: {title: Fire resistance of the unprotected joint, unit: min, source: {clause: Annex B4, equation: "62"}, value: 15}
    timber_only:
      title: All members are timber
      source: {clause: Annex B4}
      covers: head_side.is_timber and point_side.is_timber
    not_in_clt_edge:
      title: Under lateral load the screws must not enter the edge of CLT or LVL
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
      title: Without boards, the rules cover at most 30 minutes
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
        under_plugs:
          title: Too little timber under the plugs
          when: protection.kind == 'plugs' and head_side.thickness - protection.plug_length < head_side.t_base
          value: 0
    t_fi:
      source: {clause: Annex B4}
      cases:
        - {when: protection.kind == 'gypsum_F', value: protection.t_ch + 1.2 * t_d_fi, source: {clause: Annex B4.2, equation: "65"}}
        - {when: is_clad, value: protection.t_ch + 0.5 * t_d_fi, source: {clause: Annex B4.1, equation: "64"}}
        - when: not heads_sunk or point_side.protrusion > 0 or not (is_enlarged or known(t_extra))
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
    one_loading:
      title: The fire rules are for lateral or for axial load, not both; a tension in fire needs loading axial
      when: loading == 'lateral' and known(loads.F_ax_fi_Ed)
      possible: loads.F_ax_fi_Ed == 0
      blame: loads.F_ax_fi_Ed
    long_fire:
      when: t_req > 60
      source: {clause: Annex B4}
      warning: The annex names no longest time; confirm that EN 1995-1-2 allows its simplified rules beyond 60 minutes
    cold_design: {outside: "The joint at normal temperature (application connection), and the members in fire"}
