# yaml-language-server: $schema=../../../schemas/rules.schema.json
model: parallel_screws
title: Wind suction on a roof with parallel inclined screws
topic: Loads
# Inclined screws alone cannot hold a batten down: it would lift and slide down the slope as they turn.
# So either the roof's weight holds it, or perpendicular screws are added.
rules:
  parallel_roof:
    has_added_screws: {value: known(suction_screw_spacing) and suction_screw_spacing != none}
    # Only a roof that says nothing at all about suction goes without this check.
    suction_counts:
      title: The wind suction is checked
      type: boolean
      cases:
        - {when: known(loads.w_suction_k) or known(suction_screw_spacing), value: true}
        - when: pitch > 75
          value: true
          reading:
            kind: conservative
            printed: Wind suction must be anchored, and the same rules hold for walls
            encoded: Above a pitch of 75 degrees, the design must state the wind suction
            why: On a wall no weight holds the battens. The angle is the project's own
        - {value: false}
    wind_suction:
      when: known(suction_counts) and not suction_counts
      warning: Wind suction must be anchored and is not checked; give loads.w_suction_k, or 0 if there is none
    g_hold:
      title: Design dead load that holds the batten down
      symbol: g_stb_d
      unit: N/mm
      display: kN/m
      source: {document: EN 1990, clause: A1.3.1, table: A1.2(A)}
      value: 0.9 * loads.g_k * rafter_spacing * cos(pitch)
    by_weight:
      title: The roof's weight alone must resist the suction
      type: boolean
      value: suction_counts and loads.w_suction_k > 0 and suction_screw_spacing == none
    held_by_weight:
      title: Without added screws (suction_screw_spacing), the roof's weight exceeds the wind suction
      when: by_weight
      demand: u_perp
      capacity: g_hold
    weight_counted:
      when: by_weight
      note: The weight holds the roof down, so all of loads.g_k must be there whenever the wind blows
    no_relief:
      replaces: roof
      when: has_added_screws
      note: The added screws take all the wind suction; the dead load is not subtracted from it

    # An added screw stands in the same row, so it must clear the whole length of the inclined ones.
    run_screw:
      title: Length of roof that an inclined screw takes up
      symbol: l_run
      unit: mm
      topic: Geometry
      value: (rafter.l_front + rafter.penetration) * cos(inclination)
    added_per_gap:
      title: Added screws between two inclined ones, at most
      symbol: n_w
      type: integer
      topic: Geometry
      value: ceil(screw_spacing / suction_screw_spacing)
    least_spacing:
      cases:
        - {when: has_added_screws, value: "max(0, (screw_spacing / added_per_gap - run_screw) / 2)"}
        - {value: screw_spacing}
    added_screws_fit:
      title: The added screws pass clear of the inclined ones
      when: has_added_screws
      topic: Spacing and distances
      provided: screw_spacing / added_per_gap
      at_least: run_screw + 2 * screw.d
    added_screws:
      when: has_added_screws
      note: The added screws are the same screw; they stand no further apart than given, centred between one inclined screw's point and the next one's head

  added_screw:
    takes_suction: {value: has_added_screws}
    e_suction: {value: suction_screw_spacing}
    k_soft:
      topic: Axial capacity
      reading:
        kind: conservative
        printed: The capacity of screws through insulation has k_1 and k_2; none is given for screws against suction
        encoded: The added screws also take k_1 and k_2 on withdrawal from the rafter
        why: It gives the lower capacity
      value: k_1 * k_2
    F_rafter_Rk: {replaces: roof, value: suction_rafter.F_w_Rk}
    F_batten_t_Rk: {replaces: roof, value: suction_batten.F_hold_Rk}
  # What an approval says of inclined screws in the batten holds for the added ones too.
  added_batten_hold:
    head_counts: {replaces: roof, value: batten.head_counts}
    k_head_thread: {replaces: roof, value: batten.k_head_thread}
