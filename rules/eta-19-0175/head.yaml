# yaml-language-server: $schema=../../schemas/rules.schema.json
title: What holds the head side in tension
topic: Axial capacity
adopts:
  head_pull_through:
    source: {clause: 3.7.5.1, equation: "20"}
    cites: {f_head_k: {clause: 3.7.5}, F_head_Rk: {clause: 3.7.5}}
tables:
  - name: pull_through
    group: head_bearing
    title: Head pull-through parameters in timber
    source: {clause: 3.7.5.1, table: "8"}
    by: {screw.head: exact}
    across: {screw.d: [3, 3.5, 4, 4.5, 5, 6]}
    gives: {f_head_timber: N/mm^2}
    rows:
      - [[countersunk, raised_countersunk], 19.0, 16.3, 15.0, 14.2, 13.4, 13.0]
      - [washer, "-", "-", "-", "-", 20.0, 15.5]
      - [step_countersunk, "-", "-", "-", "-", 19.5, 15.0]
      - [clamping, "-", 1220 N / screw.d_h_listed**2, 1485 N / screw.d_h_listed**2, 1750 N / screw.d_h_listed**2, "-", "-"]
rules:
  head_bearing:
    f_head_thick_panel: {replaces: head_pull_through, source: {clause: 3.7.5.2, equation: "21"}, value: 10}
    f_head_k:
      replaces: head_pull_through
      source: {clause: 3.7.5}
      cases:
        - when: family in ['gypsum_plasterboard', 'gypsum_fibreboard']
          source: {clause: 3.7.5.2}
          reading:
            kind: conservative
            printed: The parameters are for the wood-based panels of clause 2, yet Table 9 lists gypsum boards too
            encoded: Head pull-through in gypsum boards is not covered
            why: They are not among those panels
          not_covered: No pull-through parameter is given for gypsum boards
        - {when: is_timber and thickness < 20, not_covered: Pull-through in timber is given from 20 mm, source: {clause: 3.7.5.1}}
        - when: family == 'lvl'
          source: {clause: 3.7.5.2, equation: "21"}
          reading:
            kind: conservative
            printed: Table 8 names LVL, but its clause only beech LVL; clause 2 lists softwood LVL among the panels
            encoded: For head pull-through, softwood LVL counts as a panel
            why: It gives the lower capacity
          cases:
            - {when: thickness > 20 and not in_edge, value: f_head_thick_panel}
            - {not_covered: A head must bear on the face of softwood LVL thicker than 20 mm}
        - {when: is_timber and screw.head == 'pan', not_covered: Table 8 has no pan head, source: {clause: 3.7.5.1, table: "8"}}
        - {value: replaced}
    rho_head:
      replaces: head_pull_through
      source: {clause: 3.7.5.1, equation: "20"}
      cases:
        - when: is_panel or family == 'lvl'
          source: {clause: 3.7.5.2}
          reading:
            kind: conservative
            printed: No density is named for pull-through in panels
            encoded: Pull-through in a panel gains nothing from a density above 350 kg/m³
            why: It gives the lower capacity
          cases:
            - {when: "family in ['plywood', 'solid_wood_panel', 'lvl']", value: "min(rho_k, 350)"}
            - {value: 350}
        - {value: replaced}
    d_h_ef:
      replaces: head_pull_through
      source: {clause: 3.7.5.1, equation: "20"}
      cases:
        - when: screw.has_washer
          reading:
            kind: missing
            printed: Washers are allowed, but have no pull-through parameter
            encoded: A washer adds nothing to the pull-through capacity of the head
            why: The parameters of Table 8 belong to the head diameters beside them
          value: screw.d_h
        - {value: replaced}
    head_thread_allowed: {source: {clause: 3.7.4}, value: screw.is_fully_threaded}
  head_member:
    l_ef:
      replaces: EN 1995-1-1
      source: {clause: 3.7.4.1}
      cases:
        - when: >-
            is_timber and screw.is_fully_threaded and not screw.has_washer
            and screw.head in ['countersunk', 'raised_countersunk', 'step_countersunk']
          reading:
            kind: conservative
            printed: A full thread counts with the length of the head, which is not defined
            encoded: A full thread gains the height of a sunk head, not the shank below it
            why: It is the shorter length; a head on the surface or on a washer is not in the timber
          value: max(0, min(path, path + screw.thread_length + screw.h_sunk - screw.reach))
        - {value: replaced}
    is_anchored:
      replaces: EN 1995-1-1
      source: {clause: 3.7.4}
      value: replaced or (is_panel and as_sheet and l_ef >= l_ef_min)
    pull_through_given:
      title: The approval gives a pull-through capacity in this member
      type: boolean
      source: {clause: 3.7.5}
      cases:
        - {when: family == 'lvl', value: grain_angle >= 30 and not in_edge, source: &eurocode {document: EN 1995-1-1, clause: 8.7.2}}
        - {when: is_timber, value: grain_angle >= 30 and screw.head != 'pan', source: *eurocode}
        - {value: "not in_edge and family not in ['gypsum_plasterboard', 'gypsum_fibreboard']"}
    thread_holds:
      title: The thread under the head may hold the member
      type: boolean
      source: {clause: 3.7.4}
      value: head_thread_allowed and is_anchored and withdrawal_given
    F_hold_Rk:
      replaces: EN 1995-1-1
      source: {clause: 3.7.4}
      cases:
        - when: thread_holds
          greatest:
            pull_through: {title: Head pull-through, when: pull_through_given, value: F_head_Rk}
            thread: {title: Withdrawal of the thread under the head, value: F_w_Rk}
        - {value: F_head_Rk}
