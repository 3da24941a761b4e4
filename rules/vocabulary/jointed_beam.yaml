# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A beam of two or three parts joined by screws
topic: Jointed beam
# In Annex B's numbering the head side is part 1 and the point side part 2. A third part lies opposite the head side,
# with its material, thickness and screws.
groups:
  beam_part: {title: One part of a jointed beam, includes: [rectangular_section]}
  outer_beam_part: {title: A part that is screwed to the web, includes: [beam_part]}
  web_beam_part: {title: The part that holds the points, includes: [beam_part]}
  third_beam_part: {title: A second part that is screwed to the web, includes: [outer_beam_part]}
  beam_layout: {title: The screws in one part of a jointed beam}
  beam_head_layout: {title: The screws in the part under the heads, includes: [beam_layout]}
  beam_timber: {title: The material of a jointed beam's part, includes: [shear_strength]}
  no_middle_member: {title: The place of a middle member that a joint cannot have, includes: [middle_member, beam_layout]}
  beam_section: {title: The section of a jointed beam in one limit state}
  jointed_beam: {title: A jointed beam checked against its loads, includes: [joint]}
applications:
  jointed_beam:
    title: Mechanically jointed beam
    is: [jointed_beam]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side:
        title: Part 1 (head side)
        is: [head_member, beam_head_layout, beam_timber, outer_beam_part]
        with: {exists: true, lever: -uls.gamma_1 * uls.a_1, least_width: outer_width,
          a2: a2, a3_t: a3_t, a_cross: a_cross}
      middle:
        title: Middle member
        is: [no_middle_member]
        with: {material: "'none'", species: head_side.species, surface: "'face'", width: outer_width, least_width: outer_width,
          a2: a2, a3_t: a3_t, a_cross: a_cross}
      point_side:
        title: Part 2 (point side)
        is: [point_member, beam_layout, beam_timber, web_beam_part]
        with: {exists: true, lever: uls.a_2, least_width: point_side.width,
          a2: a2, a3_t: a3_t, a_cross: a_cross}
      third:
        title: Part 3
        within: head_side
        is: [third_beam_part]
        with: {exists: three_parts, lever: uls.gamma_3 * uls.a_3}
      uls: {title: Section for strength, is: [beam_section], with: {K: K_beam_u}}
      sls: {title: Section for deflection, is: [beam_section], with: {K: K_beam_ser}}
    results: [F_screw_Rd, uls.EI_ef, sls.EI_ef]
    count: rows
rules:
  jointed_beam:
    span: {input: true, title: "Span, or length of a cantilever", symbol: l, unit: mm}
    support:
      input: true
      title: Static system
      type: text
      options: [simple, continuous, cantilever]
    inclination: {default: 90}     # as in Annex B, whose fasteners are perpendicular to the joint
    spacing: {input: true, title: Spacing of the screws along the beam, symbol: s, unit: mm}
    rows: {input: true, title: "Screws, or crossed pairs, side by side", symbol: n_90, type: integer, min: 1}
    a2: {input: true, title: Spacing between the nearest screws of two rows, symbol: a_2, unit: mm}
    a_cross:
      input: true
      title: Spacing between the two screws of a crossed pair
      unit: mm
      allow_none: true
      default: none
    a3_t:
      input: true
      title: Least distance to an end of any part (for inclined screws from the centre of the thread)
      symbol: a_3_t
      unit: mm
      allow_none: true
    loads.M_Ed:
      input: true
      title: Design bending moment (positive puts the head side in compression)
      unit: Nmm
      display: kNm
      signed: true
    loads.V_Ed: {input: true, title: Greatest design shear force, unit: N, signed: true}

    # Supplied by the approval
    beam_screw_covered: {title: The approval covers this screw in a jointed beam, type: boolean}
  web_beam_part:
    surface: {default: edge}     # a web of LVL stands upright
  third_beam_part:
    width: {input: true, title: Width of a third part, symbol: b, unit: mm, allow_none: true, default: none}
  beam_timber:
    f_c_0_k: {title: Compressive strength along the grain, unit: N/mm^2, min: 1, max: 150, settable: true}

  # Supplied by the application's parts
  beam_part:
    exists: {title: The beam has this part, type: boolean}
    lever: {title: Effective distance from the neutral axis towards part 3, symbol: z_ef, unit: mm, signed: true}
  beam_layout:
    least_width: {title: Width that holds the rows, symbol: b_min, unit: mm}
  beam_section:
    K: {title: Slip modulus of one screw along the joint, unit: N/mm}
