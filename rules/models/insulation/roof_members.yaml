# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: roof
title: Batten, insulation and rafter
topic: Geometry
rules:
  roof:
    screw_allowed: {title: The approval allows this screw for insulation, type: boolean}
    screw_in_scope: {title: The screw is approved for fixing insulation, covers: screw_allowed}
    t_il: {title: Distance between batten and rafter, unit: mm, value: insulation.thickness + boarding_thickness}
    thick_boarding:
      when: boarding_thickness > 100
      warning: The boarding is over 100 mm thick; a further layer of insulation belongs in insulation.thickness
    battens_fit:
      title: The batten, or the strip of panel that acts as one, cannot be wider than the spacing of the rafters
      possible: batten.width <= rafter_spacing
      blame: batten.width
    rafters_fit:
      title: A rafter cannot be wider than the spacing of the rafters
      when: rafter.family != 'clt'
      possible: rafter.width <= rafter_spacing
      blame: rafter.width
    other_members: {outside: "The rafters, the tile battens and the covering; overhangs and joints of the battens"}
    insulation_product: {outside: Whether the insulation is approved for this use}

  bearing_insulation:
    modulus_fits:
      title: The modulus E of the insulation must exceed its stress at 10 % deformation
      possible: E > sigma_10
      blame: E

  batten:
    is_batten: {title: The material is one that battens may have, type: boolean, value: family == 'softwood'}
    panel_allowed: {title: The approval allows this panel in place of battens, type: boolean}
    t_cover_min: {title: Least thickness of a panel in place of battens, symbol: t_min, unit: mm}
    batten_material:
      title: The battens are of solid softwood, or a panel that the approval allows in their place
      topic: Materials
      covers: is_batten or (panel_allowed and not in_edge)
      withholds: [F_head_Rk, F_w_Rk, f_h_k, W_net, A_net]
    panel_thick_enough:
      title: A panel in place of battens is thick enough
      when: not is_batten and panel_allowed
      topic: Spacing and distances
      provided: thickness
      at_least: t_cover_min
    panel_strip:
      when: not is_batten
      note: A panel acts as a strip of batten.width; f_m_k, E_0_mean and rolling shear f_v_k are along the rafter
    panel_span:
      when: not is_batten
      outside: The panel's span from rafter to rafter
    panel_edges:
      title: A strip of panel leaves 3 d on each side of the screws
      when: is_panel
      topic: Spacing and distances
      source: {document: EN 1995-1-1, clause: 8.3.1.3}
      reading:
        kind: conservative
        printed: The edge distance of 3 d is given for plywood, and none for other panels
        encoded: Every panel in place of battens keeps the screws 3 d from its edges
        why: Otherwise a strip hardly wider than the screw would hold it in full
      provided: width
      at_least: 6 * screw.d
    wider_than_screw: {title: The batten must be wider than the screw, possible: width > screw.d, blame: width}
  rafter:
    rafter_allowed:
      title: The material is one that rafters may have
      type: boolean
      value: family in ['softwood', 'glulam', 'lvl'] or (family == 'clt' and not in_edge)
    rafter_material:
      title: The rafter is of a timber that the approval allows
      topic: Materials
      covers: rafter_allowed
      withholds: [F_w_Rk, f_h_k]
    rafter_upright:
      when: family in ['lvl', 'beech_lvl'] and not in_edge and thickness > width
      warning: A rafter of LVL that is deeper than it is wide takes the screws in its edge; check rafter.surface
