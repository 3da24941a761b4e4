# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A screwed joint of timber members in a standard fire
topic: Fire
groups:
  fire: {title: A joint in fire, includes: [joint]}
  fire_member: {title: A member of a joint in fire, includes: [stated_layout]}
  fire_side_member: {title: An outer member of a joint in fire, includes: [fire_member]}
  fire_head_member: {title: The member under the heads in fire, includes: [fire_side_member]}
  fire_point_member: {title: The member that holds the points in fire, includes: [fire_side_member]}
  fire_protection: {title: What shields a joint from fire}
applications:
  fire:
    title: Connection in fire
    is: [fire]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side: {title: Head side, is: [head_member, fire_head_member]}
      middle: {title: Middle member, is: [middle_member, fire_member]}
      point_side: {title: Point side, is: [point_member, fire_point_member]}
      protection: {title: Protection, is: [fire_protection]}
    results: [t_fi, group.F_ax_fi_Rd]
    count: n
rules:
  fire:
    t_req: {input: true, title: Required fire resistance, unit: min}
    loading: {input: true, title: How the screws are loaded, type: text, options: [lateral, axial]}

    # Axially loaded screws
    shielded: {input: true, title: No part of the screws is directly exposed to the fire, type: boolean}
    cover.a_1: {input: true, title: Least timber cover of the screws, symbol: a_1, unit: mm}
    cover.a_2: {input: true, title: Distance a_2 of the approval's figure for axial load in fire, symbol: a_2, unit: mm}
    cover.a_3: {input: true, title: Distance a_3 of the approval's figure for axial load in fire, symbol: a_3, unit: mm}
    gamma_M_fi: {input: true, title: Partial factor for timber in fire, min: 1, max: 2}
    loads.F_ax_fi_Ed: {input: true, title: Design tension on the joint in fire, unit: N, min: 0}

    t_fi: {title: Fire resistance under lateral load, unit: min, when: loading == 'lateral'}
    F_ax_fi_Rd: {title: Design axial capacity of one screw in fire, unit: N, when: loading == 'axial'}
    group.F_ax_fi_Rd: {title: Design axial capacity of the joint in fire, symbol: F_ax_fi_ef_Rd, unit: N, when: loading == 'axial'}
  fire_side_member:
    thickness_cold: {input: true, title: Thickness that suffices at normal temperature, symbol: t_cold, unit: mm}
    width_cold: {input: true, title: Width that suffices at normal temperature, symbol: b_cold, unit: mm}
  fire_protection:
    kind:
      input: true
      title: Glued-in plugs, boards of wood or with an assessment, or plasterboard of type A, H or F
      type: text
      options: [none, plugs, boards, gypsum_A, gypsum_H, gypsum_F]
      default: none
    plug_length: {input: true, title: Length of the plugs, symbol: l_plug, unit: mm}
    t_ch: {input: true, title: Time until the timber behind the boards starts to char, unit: min}
    d: {input: true, title: Diameter of the screws that fix the boards, unit: mm}
    edge_spacing: {input: true, title: Spacing of the fixings along a board's edges, symbol: s_edge, unit: mm}
    field_spacing: {input: true, title: Spacing of the fixings within a board, symbol: s_field, unit: mm}
    edge_distance: {input: true, title: Edge distance of the fixings, symbol: a_4, unit: mm}
    penetration: {input: true, title: Penetration of the fixings, symbol: l_pen, unit: mm}
    unburnt_penetration: {input: true, title: Penetration of the fixings beyond the char line, symbol: l_a, unit: mm, min: 0}
