# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A screwed connection
topic: Connection
groups:
  joined_member: {title: One of the members of a joint, includes: [screwed_member, embedment, spacing]}
  head_member: {title: The member under the heads, includes: [joined_member, head_bearing, thread, head_thread]}
  middle_member: {title: The middle member of a joint in double shear, includes: [joined_member]}
  point_member: {title: The member that holds the points, includes: [joined_member, point_thread]}
  stated_layout: {title: A member whose rows and spacings the design states, includes: [joined_member, spaced_heads]}
  joint: {title: The capacities of a joint, includes: [fastening]}
  connection: {title: A joint checked against its loads, includes: [joint, combined_load]}
applications:
  connection:
    title: Screwed connection
    is: [connection]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side: {title: Head side, is: [head_member, stated_layout]}
      middle: {title: Middle member, is: [middle_member, stated_layout]}
      point_side: {title: Point side, is: [point_member, stated_layout]}
    results: [group.F_v_Rd, group.F_ax_Rd, F_v_Rd, F_ax_Rd, F_v_Rk, F_ax_Rk]
    count: n
    pieces: n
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
  embedment:
    f_h_timber: {title: Embedment strength of timber, symbol: f_h_k, unit: N/mm^2, topic: Lateral capacity}
    f_h_panel: {title: Embedment strength of a panel, symbol: f_h_k, unit: N/mm^2, topic: Lateral capacity}
    f_h_clt_edge: {title: Embedment strength in the edge of CLT, symbol: f_h_k, unit: N/mm^2, topic: Lateral capacity}
  joined_member:
    penetration: {title: Length of screw in the member, symbol: l_pen, unit: mm, topic: Geometry}
    k_row: {title: Share of a row's screws that is effective, max: 1, topic: Group of screws}
  # The point side has no default surface: its edge is as usual as its face, and weaker.
  head_member:
    surface: {default_from: usual_surface}
    thread_hold_implied: {title: The application works only if the thread holds the head side, type: boolean}
  middle_member:
    surface: {default_from: usual_surface}
    material: {default: none}
  fastening:
    embedment_rule:
      input: true
      title: Eurocode rule for embedment above 6 mm, where the approval names none
      type: text
      options: [lower, nail, bolt]
      default: lower
  # The input has a group of its own, so that a pack can give it a value in `fastening`.
  thread_choice:
    thread_holds_both_sides:
      input: true
      title: A full or second thread holds the head side in tension, where the approval names only the head
      type: boolean
      default: false
  joint:
    n: {input: true, title: Number of screws, type: integer, min: 1}
    inclination:
      input: true
      title: Angle between screw axis and joint plane
      symbol: theta
      unit: deg
      max: 90
      default_from: usual_inclination
    fixes_rafter: {input: true, title: The screws fix a rafter, type: boolean}
    rope_effect: {input: true, title: The rope effect is counted, type: boolean, default: true}
    tight_holes: {input: true, title: Holes in steel are less than 0.1 d wider than the screw, type: boolean, default: false}
    K_ser: {title: Lateral slip modulus per screw and shear plane, unit: N/mm, show: true, topic: Slip}

    # Supplied by the group that brings the loads
    in_compression: {title: The screws are in compression, type: boolean}
    no_lateral_load: {title: There is no lateral load, type: boolean}
    no_axial_load: {title: There is no axial load, type: boolean}
  connection:
    loads.F_v_Ed: {input: true, title: Design load on the joint across the screws, unit: N, min: 0}
    loads.F_ax_Ed: {input: true, title: Design load on the joint along the screws (compression is negative), unit: N, signed: true}
