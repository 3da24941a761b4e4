# yaml-language-server: $schema=../../schemas/rules.schema.json
title: How reinforcing screws lie in a member
topic: Geometry
rules:
  reinforced_member:
    thickness: {source: {clause: 8.7.2}, value: depth}
    thread_start:
      title: Distance along the screw from the surface to the start of the thread
      symbol: s_start
      unit: mm
      source: {clause: 8.7.2}
      value: max(0, screw.reach - screw.thread_length)
    thread_end:
      title: Distance along the screw from the surface to the last thread in the member
      symbol: s_end
      unit: mm
      source: {clause: 8.7.2}
      value: min(screw.reach, path)
    l_thread:
      title: Whole threaded length in the member
      symbol: l_g_in
      unit: mm
      source: {clause: 8.7.2}
      value: max(0, thread_end - thread_start)
    rows: {title: Rows side by side, symbol: n_90, source: {clause: 8.7.2}, value: ceil(n / per_row)}
    row_count: {source: {clause: 8.7.2}, value: rows}
    row_length:
      title: Distance from the first to the last screw of a row
      symbol: l_row
      unit: mm
      source: {clause: 8.7.2}
      cases:
        - {when: several_in_row, value: (per_row - 1) * a1}
        - {value: 0}
    rows_width:
      title: Distance between the outer rows
      symbol: b_rows
      unit: mm
      source: {clause: 8.7.2}
      value: rows_span
    k_lean_1:
      replaces: EN 1995-1-1
      source: {clause: 8.7.2}
      cases:
        - when: 0 < axis_angle < 90
          value: sin(axis_angle)
          reading:
            kind: conservative
            printed: The drawings that show how a1 is measured between inclined screws are not available
            encoded: Inclined screws keep the least spacing perpendicular to their axes
            why: It asks for the wider spacing
        - {value: replaced}

    l_lean:
      title: Distance along the grain from the centre of the thread to the head
      unit: mm
      source: {clause: 8.7.2}
      value: (thread_start + thread_end) / 2 * cos(axis_angle)

    enough_for_a_row:
      title: A row cannot have more screws than there are
      possible: per_row <= n
      blame: per_row
    row_is_spaced:
      title: Several screws in a row need a spacing a1, not none
      possible: not several_in_row or a1 != none
      blame: a1
    rows_are_spaced:
      title: Several rows need a spacing a2, not none
      possible: not several_rows or a2 != none
      blame: a2
    has_sides:
      title: The member has sides, so the edge distance cannot be none
      possible: a2_CG != none
      blame: a2_CG
    l_ef_fits:
      title: The threaded length cannot exceed the length of screw in the member
      possible: l_ef <= min(screw.length, path)
      blame: l_ef
    parallel_screws:
      title: The screws are parallel, not crossed pairs
      topic: Spacing and distances
      source: {clause: 8.7.2}
      covers: a_cross == none
    equal_rows:
      title: All rows have the same number of screws
      topic: Spacing and distances
      source: {clause: 8.7.2}
      covers: n == rows * per_row
    rows_fit:
      title: The rows and their edge distances fit into the width
      topic: Spacing and distances
      source: {clause: 8.7.2}
      provided: width
      at_least: rows_width + 2 * a2_CG
    inclined_spacing:
      title: Spacing of inclined screws, perpendicular to their axes
      when: axis_angle < 90 and several_in_row
      topic: Spacing and distances
      source: {clause: 8.7.2}
      provided: a1 * k_lean_1
      at_least: a1_min * k_lean_1
    inside_the_end:
      title: Inclined screws stay inside the member's end
      when: axis_angle < 90
      topic: Spacing and distances
      source: {clause: 8.7.2}
      provided: a1_CG
      at_least: l_lean
    off_centre:
      when: (width - rows_width) / 2 - a2_CG > width / 6
      warning: With this a2_CG the screws stand to one side of the member, but the check takes them to share the force evenly
    point_protrudes:
      when: screw.reach > path
      warning: The point comes out of the far side; only the length inside the member is counted
    # A threaded rod has no head, and goes into a drilled hole.
    head_counts_as_thread:
      when: screw.thread_length == screw.length and thread_start == 0 and (known(screw.d_h) or not predrilled)
      warning: The thread is as long as the screw, so the sunk head counts as thread; give screw.thread_length from the data sheet
    deep_for_a_face:
      when: family == 'lvl' and not in_edge and depth > width
      warning: >-
        In the face of LVL the screws cross the veneers, but this member is deeper than wide. In a beam with upright
        veneers they enter the edge

  sheared_member:
    inside_the_end:
      replaces: EN 1995-1-1
      title: Inclined screws stay inside the member's end, with their whole thickness
      topic: Spacing and distances
      source: {clause: 8.7.2}
      provided: a1_CG
      at_least: l_lean + screw.d / 2

  side_by_side:
    usual_per_row:
      title: Screws in a row where the design gives no spacing along the grain
      symbol: n_0
      type: integer
      source: {clause: 8.7.2}
      cases:
        - {when: not known(a1) or a1 == none, value: 1}
        - {not_covered: "With a spacing a1, the design must give `per_row`"}

  reinforcement:
    flush_heads:
      title: The heads are flush with the timber, without washers
      topic: Screw
      source: {clause: 8.7.2}
      covers: not screw.has_washer
