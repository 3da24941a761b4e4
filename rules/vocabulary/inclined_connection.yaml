# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A joint in single shear whose screws lean in the direction of the force
topic: Inclined screws
groups:
  inclined_connection: {title: A joint of inclined screws under a force in its plane, includes: [joint]}
  inclined_member: {title: A member of a joint of inclined screws, includes: [stated_layout]}
  inclined_head_member: {title: The member under the heads of inclined screws, includes: [inclined_member]}
applications:
  inclined_connection:
    title: Connection with inclined screws
    granted_with: connection
    implied_models: [axial_inclined_screws]
    is: [inclined_connection]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side: {title: Head side, is: [head_member, inclined_head_member]}
      middle: {title: Middle member, is: [middle_member, stated_layout]}
      point_side: {title: Point side, is: [point_member, inclined_member]}
    results: [group.F_s_Rd, F_s_Rd, F_s_Rk]
    count: n
    pieces: screws_to_order
    search:
      avoid: point_side.point_stands_out
      sizes:
        head_side.width: {step: 10}
        point_side.width: {step: 10}
        middle.width: {step: 10}
        point_side.thickness: {step: 10}
        middle.thickness: {step: 10}
        head_side.thickness: {step: 10}
rules:
  inclined_member:
    load_angle: {default_from: usual_load_angle}
    usual_load_angle:
      title: Load angle where the design gives none
      symbol: alpha
      unit: deg
      source: {document: EN 1995-1-1, clause: 8.7.2}
      cases:
        - {when: not is_timber or axis_angle == inclination, value: 0}
        - {not_covered: "The screws do not lean along the grain, so the force is not along it"}
  inclined_connection:
    arrangement:
      input: true
      title: Parallel screws in tension, or crossed pairs (n and per_row then count pairs)
      type: text
      options: [parallel, crossed]
      default: parallel
    screws_to_order:
      title: Number of single screws
      symbol: n_screws
      source: {document: EN 1995-1-1, clause: 8.7.2}
      type: integer
      topic: Group of screws
      cases:
        - {when: arrangement == 'crossed', value: 2 * n}
        - {value: n}
    friction: {input: true, title: The members stay pressed together for good, type: boolean, default: false}
    loads.F_s_Ed: {input: true, title: Design load in the joint plane, unit: N, min: 0}

    F_s_Rk: {title: Capacity of one screw in the joint plane, unit: N}
    F_s_Rd: {title: Design capacity of one screw in the joint plane, unit: N}
    group.F_s_Rd: {title: Design capacity of the joint in its plane, symbol: F_s_ef_Rd, unit: N}
    K_s_ser: {title: Slip modulus of one screw in the joint plane, unit: N/mm, show: true, topic: Slip}
    K_s_u: {title: Slip modulus in the joint plane for the ultimate limit state, unit: N/mm, show: true, topic: Slip}
