# yaml-language-server: $schema=../../schemas/rules.schema.json
title: How the screw lies in the members of a joint
topic: Geometry
rules:
  joint:
    no_axial_load: {source: {clause: 8.7.2}, value: false}
    double_shear: {title: The joint has a middle member, type: boolean, source: {clause: 8.2.2}, value: middle.form != 'absent'}
    joint_type:
      title: Kind of joint
      type: text
      source: {clause: "8.2"}
      cases:
        - {when: not double_shear and head_side.is_wood and point_side.is_wood, value: "'single'"}
        - {when: not double_shear and head_side.is_steel and point_side.is_wood, value: "'plate'"}
        - {when: head_side.is_wood and middle.is_wood and point_side.is_wood, value: "'double'"}
        - {when: head_side.is_wood and middle.is_steel and point_side.is_wood, value: "'middle_plate'"}
        - {when: head_side.is_steel and middle.is_wood and point_side.is_steel, value: "'outer_plates'"}
        - {not_covered: Eurocode 5 has no failure modes for this order of timber and steel}
    l_front:
      title: Length of screw before the point side
      unit: mm
      source: {clause: 8.2.2}
      cases:
        - {when: double_shear, value: head_side.path + middle.path}
        - {value: head_side.path}
    reaches_point_side:
      title: The screw must reach the point-side member
      possible: screw.reach > l_front
      blame: screw.length

  joined_member:
    path:
      title: Length of the screw's line through the member
      symbol: l_path
      unit: mm
      source: {clause: 8.2.2}
      cases:
        - {when: inclination == 90, value: thickness}
        - {value: thickness / sin(inclination)}
    axial_only: {source: {clause: 8.7.2}, value: no_lateral_load}
    usual_surface:
      title: Surface that follows from the member's size
      type: text
      source: {clause: 8.2.2}
      cases:
        # In CLT and LVL a flat shape proves little: a screw that leans into the foot of a wall passes less than the
        # wall's thickness. But none is made thicker than 500 mm, and in CLT only the face is at 90 degrees to every layer.
        - when: >-
            known(width) and width > thickness
            and (is_panel or width > 500 or (family == 'clt' and known(axis_angle) and axis_angle == 90))
          value: "'face'"
        # No panel is screwed through its edge as a strip this narrow.
        - {when: is_panel and not known(width) and thickness <= 60, value: "'face'"}
        - {not_covered: The size does not show whether the screw enters the face or the edge}
    face_too_deep:
      when: is_layered and known(thickness) and thickness > 500 and not in_edge
      warning: >-
        CLT, LVL and panels are hardly made thicker than 500 mm. If the screw enters the narrow side, as in the top of
        a wall, the surface is the edge

  head_thread:
    l_under_head:
      title: Threaded length in the member under the head
      symbol: l_ef
      unit: mm
      source: {clause: 8.7.2}
      cases:
        - when: screw.thread == 'double'
          value: min(screw.head_thread_length, path)
          reading:
            kind: missing
            printed: The drawings that show where the second thread starts are not available
            encoded: The second thread is taken to start at the head; otherwise set a shorter head_thread_length
            why: Only the lengths of the two threads are printed
        - {value: "max(0, min(path, path + screw.thread_length - screw.reach))"}

  point_thread:
    l_ef:
      source: {clause: 8.7.2}
      value: max(0, min(penetration, screw.thread_length - protrusion))

  head_member:
    thread_hold_implied: {source: {clause: 8.7.2}, value: false}
    penetration: {source: {clause: 8.2.2}, value: path}
    l_ef: {source: {clause: 8.7.2}, value: l_under_head}
    is_anchored:
      source: {clause: 8.7.2}
      value: is_timber and l_ef > 0 and grain_angle >= axis_angle_min and l_ef >= l_ef_min
    is_present: {title: The head side needs a material, possible: form != 'absent', blame: material}
    least_angle:
      title: The angle between screw axis and grain is large enough
      when: is_timber or (is_panel and inclination < 90)
      source: {clause: 8.7.2}
      source_of: axis_angle_min
      covers: grain_angle >= axis_angle_min
      withholds: [f_h_k, F_head_Rk]

  middle_member:
    penetration: {source: {clause: 8.2.2}, value: path}
    is_present:
      title: A middle member needs a material
      when: known(thickness)
      possible: form != 'absent'
      blame: thickness
    position:
      title: Panels and steel lie on the head side only
      when: double_shear
      source: {clause: 8.2.2}
      source_of: material_covered
      covers: is_timber
    least_angle:
      title: The angle between screw axis and grain is large enough
      when: is_timber
      source: {clause: 8.7.2}
      source_of: axis_angle_min
      covers: grain_angle >= axis_angle_min
      withholds: [f_h_k]
    holds_thread:
      title: Between two steel plates, the thread reaches far enough into the timber
      when: is_wood and point_side.is_steel
      source: {clause: 8.7.2}
      source_of: l_ef_min
      covers: min(path, l_front + screw.thread_length - screw.reach) >= l_ef_min

  point_member:
    protrusion:
      title: Length by which the point leaves the member
      symbol: l_out
      unit: mm
      source: {clause: 8.2.2}
      value: max(0, screw.reach - l_front - path)
    penetration:
      source: {clause: 8.2.2}
      value: min(screw.reach - l_front, path)
    shear_only:
      replaces: EN 1995-1-1
      source: {clause: 8.7.2}
      value: >-
        no_axial_load and is_wood and known(l_ef_lateral_min) and l_ef >= l_ef_lateral_min
        and (l_ef < l_ef_min or (is_timber and grain_angle < axis_angle_min))
    is_present: {title: The point side needs a material, possible: form != 'absent', blame: material}
    position:
      title: Panels and steel lie on the head side only
      source: {clause: 8.2.2}
      source_of: material_covered
      covers: is_timber
      withholds: [f_h_k, F_w_Rk, K_ax_ser]
    through_plate:
      title: The screw passes through the far steel plate by at least two diameters
      when: is_steel and double_shear
      source: {clause: 8.2.3}
      reading:
        kind: conservative
        printed: The modes for outer plates presume that the full section bears in both
        encoded: The point must stand 2 d clear of the far plate
        why: A tapered point cannot bear in the hole
      covers: protrusion >= 2 * screw.d
    point_stands_out: {title: The point comes out of the far side, type: boolean, source: {clause: 8.7.2}, value: is_wood and protrusion > 0}
    point_protrudes:
      when: point_stands_out
      note: The point comes out of the far side; only the length inside the member is counted
