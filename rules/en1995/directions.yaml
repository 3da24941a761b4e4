# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The direction of the screws, to the joint plane and to each grain
topic: Geometry
rules:
  axis:
    grain_angle: {source: {clause: 8.7.2}, value: axis_angle}

  joint:
    usual_inclination:
      title: Inclination that follows from the axis angles
      symbol: theta
      unit: deg
      source: {clause: 8.2.2}
      cases:
        - {when: head_side.at_right_angles and middle.at_right_angles and point_side.at_right_angles, value: 90}
        - {when: head_side.at_45 and point_side.at_45 and (not middle.is_timber or middle.at_45), value: 45}
        - {not_covered: These axis angles leave the inclination open}
    inclined:
      when: inclination < 90
      note: The screws are inclined; lateral values act across the screw axis and axial values along it

  joined_member:
    at_right_angles:
      title: The axis angle is 90 or 0 degrees, or the member has none
      type: boolean
      source: {clause: 8.2.2}
      value: >-
        form == 'absent' or (not is_timber and not known(axis_angle)) or axis_angle == 90 or axis_angle == 0
    at_45:
      title: The axis angle is 45 degrees
      type: boolean
      source: {clause: 8.2.2}
      value: (is_timber or known(axis_angle)) and axis_angle == 45
    in_face:
      title: The layers of the member are parallel to the joint plane
      type: boolean
      source: {clause: 8.2.2}
      value: is_layered and not in_edge
    face_angles_agree:
      title: In the face of CLT, LVL or a panel the grain lies in the joint plane, so the inclination cannot exceed the axis angle
      when: known(in_face) and in_face and known(axis_angle)
      possible: inclination <= axis_angle
      blame: inclination

    through_end_grain:
      title: The angles show that the joint plane cuts the grain of the member, or of some of its layers
      type: boolean
      source: {clause: 8.2.2}
      value: >-
        not in_face
        and (axis_angle < inclination or (axis_angle + inclination == 90 and axis_angle != 45) or family == 'clt')

    # A unit length of screw goes sin(inclination) into the member, cos(axis_angle) along the grain, and the rest across it.
    lean_across:
      title: Share of the screw's length that runs across the grain, in the joint plane
      symbol: s_90
      source: {clause: 8.2.2}
      cases:
        - {when: axis_angle <= inclination, value: 0}
        # The grain meets the joint plane at a right angle, as at the end of a joist.
        - {when: not in_face and axis_angle + inclination == 90, value: 0}
        - {value: sqrt(cos(inclination)**2 - cos(axis_angle)**2)}
    grain_angle:
      replaces: EN 1995-1-1
      source: {clause: 8.7.2}
      cases:
        - {when: is_panel and in_face, value: inclination}
        - when: family == 'clt' and in_face and lean_across > cos(axis_angle)
          value: acos(lean_across)
          reading:
            kind: conservative
            printed: The layers of CLT may count in proportion, each at its own angle
            encoded: A screw that leans across the outer grain of CLT takes its angle to the cross layers throughout
            why: The thicknesses of the layers are not known, and this is the smaller angle
        - {value: axis_angle}
    k_lean_1:
      replaces: EN 1995-1-1
      source: {clause: 8.7.2}
      cases:
        - {when: inclination == 90, value: 1}
        - value: sin(max(axis_angle, inclination))
          reading:
            kind: conservative
            printed: The drawings that show how a spacing is measured between inclined screws are not available
            encoded: Inclined screws keep the least spacings between their axes, so they stand wider apart on the surface
            why: The LVL Handbook Europe 2025, p. 201, measures them so, and it asks for the wider spacing
    k_lean_2:
      replaces: EN 1995-1-1
      source: {clause: 8.7.2}
      value: sqrt(1 - lean_across**2)
    clt_end_grain:
      when: family == 'clt' and in_edge and axis_angle > 90 - inclination
      warning: >-
        In the edge of CLT every second layer shows end grain. This axis_angle holds only if no screw lies in such a
        layer; otherwise give 90 degrees less the inclination
