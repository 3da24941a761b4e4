# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lateral load, by Eurocode 5 with the outer thread diameter
topic: Lateral capacity
adopts:
  clt_edge_shear_only: {source: {clause: "2.1"}}
  eurocode_embedment: {source: {clause: "2.1"}}
  eurocode_panel_embedment: {source: {clause: "2.1"}}
  solid_panel_as_timber: {source: {clause: "2.1"}}
  clt_edge_embedment: {source: {clause: "2.1"}}
  clt_face_force: {source: {clause: "2.1"}}
  rows_lower_rule: {source: {clause: "2.1"}}
  eurocode_slip: {source: {clause: "2.1"}}
rules:
  joined_member:
    clt_angle:
      title: Angle of the screw to the wide face, if the member is CLT
      symbol: alpha_CLT
      unit: deg
      source: {clause: "2.1"}
      cases:
        - {when: family == 'clt' and not in_edge, value: "min(axis_angle, inclination)"}
        - {value: 90}
  joint:
    clt_angle:
      title: Least angle of the screw to a wide face of CLT
      symbol: alpha_CLT
      unit: deg
      source: {clause: "2.1"}
      value: min(head_side.clt_angle, middle.clt_angle, point_side.clt_angle)
    # A screw inclined in CLT counts as a perpendicular one of the same depth, with two thirds of its capacity.
    t_1:
      replaces: EN 1995-1-1
      source: {clause: "2.1"}
      cases:
        - {when: clt_angle < 90, value: replaced * sin(clt_angle)}
        - {value: replaced}
    t_2:
      replaces: EN 1995-1-1
      source: {clause: "2.1"}
      cases:
        - {when: clt_angle < 90, value: replaced * sin(clt_angle)}
        - {value: replaced}
    F_rope:
      replaces: EN 1995-1-1
      source: {clause: "2.1"}
      cases:
        # No pull-through is given for these heads, but the Johansen part stands.
        - when: screw.head in ['cylinder', 'other'] and head_side.is_wood and not known(head_side.F_hold_Rk) and not head_side.is_anchored
          value: 0
        - {when: clt_angle < 90, value: replaced * sin(clt_angle)}
        - {value: replaced}
    F_v_Rk:
      replaces: EN 1995-1-1
      source: {clause: "2.1"}
      cases:
        - {when: clt_angle == 90, value: replaced}
        - when: 45 <= clt_angle < 90
          value: 2 / 3 * replaced
          reading:
            kind: restored
            printed: Two thirds apply from 45 degrees between force and grain, with the depth perpendicular to the face
            encoded: A screw inclined in the face of CLT has 2/3 of the lateral capacity of a perpendicular one
            why: Only the screw's angle changes the depth; the force's angle has its own rule just before
        - {not_covered: No lateral capacity is given below 45 degrees to the wide face of CLT}
