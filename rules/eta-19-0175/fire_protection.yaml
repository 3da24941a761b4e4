# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Plugs and boards that shield a joint from fire
topic: Fire
rules:
  fire_protection:
    plugs:
      title: Length of the plugs
      when: kind == 'plugs' and is_enlarged
      source: {clause: Annex B4.2, equation: "66"}
      provided: plug_length
      at_least: head_side.a_fi
    plugs_named:
      title: Only plugs have a plug_length; set protection.kind to plugs
      when: known(plug_length)
      possible: kind == 'plugs'
      blame: plug_length
    boards_named:
      title: Only boards delay the start of charring; set protection.kind
      when: known(t_ch)
      possible: kind not in ['none', 'plugs']
      blame: t_ch
    plug_fits:
      title: A plug must be shorter than the head side is thick
      when: kind == 'plugs' and known(plug_length) and known(head_side.thickness)
      possible: plug_length < head_side.thickness
      blame: plug_length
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
    unburnt_fits:
      title: The penetration beyond the char line cannot exceed the whole penetration
      when: known(unburnt_penetration) and known(penetration)
      possible: unburnt_penetration <= penetration
      blame: unburnt_penetration
    charring_counted:
      title: Charring starts before the required time, so the penetration beyond the char line is less than the whole
      when: is_clad and kind == 'gypsum_F' and known(unburnt_penetration) and known(penetration) and known(t_ch) and known(t_req)
      possible: t_ch >= t_req or unburnt_penetration != penetration
      blame: unburnt_penetration
    stays_on:
      when: is_clad
      source: {clause: Annex B4.2}
      note: The boards must stay on until charring starts; type F for the whole required time
    start_of_charring: {when: is_clad, outside: "The time t_ch, from EN 1995-1-2 or the board's assessment"}

  # A plug lies on top of the head, so the screw starts that much deeper in the head side.
  fire_head_member:
    path:
      replaces: EN 1995-1-1
      source: {clause: Annex B4.2}
      cases:
        - {when: protection.kind == 'plugs', value: replaced - protection.plug_length}
        - {value: replaced}
    t_under_plugs:
      title: Least thickness under the plugs
      unit: mm
      source: {clause: Annex B4.2}
      cases:
        - {when: is_enlarged, value: t_base}
        - {value: t_timber_min}
    under_plugs:
      title: Thickness with plugs
      when: is_timber and protection.kind == 'plugs'
      source: {clause: Annex B4.2}
      provided: thickness
      at_least: t_under_plugs + protection.plug_length
