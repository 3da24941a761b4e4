# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A member reinforced with fully threaded screws
topic: Reinforcement
groups:
  reinforcement: {title: Screws that reinforce one member, includes: [fastening]}
  reinforced_member:
    title: A member with reinforcing screws
    includes: [screwed_member, anchorage, axial_spacing, spaced_heads]
  compression_reinforcement: {title: A reinforced bearing checked against its load, includes: [reinforcement]}
  bearing_member: {title: A reinforced member at a bearing, includes: [reinforced_member]}
  shear_reinforcement: {title: A beam reinforced for shear and checked against its load, includes: [reinforcement]}
  sheared_member: {title: A beam with inclined reinforcing screws, includes: [reinforced_member, sheared_section]}
applications:
  compression_reinforcement:
    title: Bearing reinforced for compression across the grain
    is: [compression_reinforcement]
    parts:
      screw: {title: Screw, is: [screw]}
      member: {title: Member, is: [bearing_member]}
    results: [F_90_Rd, F_90_Rk, F_ax_Rd]
    count: n
    pieces: n
    search: {sizes: {member.width: {step: 10}, member.depth: {step: 10}}}
  shear_reinforcement:
    title: Beam reinforced for shear
    is: [shear_reinforcement]
    parts:
      screw: {title: Screw, is: [screw]}
      member: {title: Beam, is: [sheared_member]}
    results: [tau_Rd, F_ax_Rd]
    count: n
    pieces: n
    search: {sizes: {member.width: {step: 10}, member.depth: {step: 10}}}
rules:
  reinforcement:
    n: {input: true, title: Number of screws, type: integer, min: 1}
  reinforced_member:
    depth: {input: true, title: Depth, symbol: h, unit: mm}
    per_row: {input: true, title: Screws in a row along the grain, symbol: n_0, type: integer, min: 1}
    surface: {default: edge}
    path: {title: Length of the screw's line through the member, symbol: l_path, unit: mm, topic: Geometry}

    # The count tells whether there is a spacing, so a1 and a2 may be left out where there is none.
    several_in_row: {replaces: EN 1995-1-1, source: {document: EN 1995-1-1, clause: 8.7.2}, value: per_row > 1}
    several_rows: {replaces: EN 1995-1-1, source: {document: EN 1995-1-1, clause: 8.7.2}, value: n > per_row}

  bearing_member:
    axis_angle: {default: 90}
    support:
      input: true
      title: The member rests on discrete supports (a beam) or on a continuous one (a sill)
      type: text
      options: [discrete, continuous]
  compression_reinforcement:
    bearing.position:
      input: true
      title: Position of the bearing along the member
      type: text
      options: [end, intermediate]
      aliases: {centre: intermediate, center: intermediate, middle: intermediate}
    bearing.length: {input: true, title: Contact length along the grain, symbol: l, unit: mm}
    bearing.width: {input: true, title: Width of the bearing plate, symbol: b_plate, unit: mm}
    bearing.overhang:
      input: true
      title: Distance from the bearing's edge to the member's end
      symbol: a
      unit: mm
      min: 0
      allow_none: true
      default_from: usual_overhang
    bearing.clear_distance:
      input: true
      title: Clear distance to the next bearing or concentrated load
      symbol: l_1
      unit: mm
      min: 0
      allow_none: true
    loads.F_90_Ed: {input: true, title: Design force on the bearing, unit: N, min: 0}

  sheared_member:
    axis_angle: {default: 45}
  shear_reinforcement:
    loads.V_Ed: {input: true, title: Design shear force, unit: N, signed: true}
