# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Effective stiffness and stresses of a jointed beam
topic: Effective stiffness
rules:
  jointed_beam:
    three_parts: {title: The beam has three parts, type: boolean, source: {clause: B.1}, value: third.width != none}
    l_beam:
      title: Length for the slip factors
      symbol: l
      unit: mm
      source: {clause: B.1}
      cases:
        - {when: support == 'simple', value: span}
        - when: support == 'continuous'
          value: 0.8 * span
          reading: &length
            kind: missing
            printed: Our sources did not confirm the lengths for continuous beams and cantilevers
            encoded: The length is 0.8 of a continuous span, or twice a cantilever (unconfirmed); l_beam may be given
            why: They are the distances between the points of zero moment
        - {value: 2 * span, reading: *length}
    length_fits:
      title: The length for the slip factors is at most the span, or twice a cantilever
      source: {clause: B.1}
      covers: l_beam <= span or (support == 'cantilever' and l_beam <= 2 * span)
  beam_part:
    EA: {title: Axial stiffness, unit: N, when: exists, source: {clause: B.2}, value: E_0_mean * width * thickness}
  beam_section:
    gamma_1:
      title: Slip factor of part 1
      max: 1
      show: true
      source: {clause: B.2, equation: B.5}
      value: 1 / (1 + pi**2 * head_side.EA * s_screw / (K * l_beam**2))
    gamma_3:
      title: Slip factor of part 3
      max: 1
      when: three_parts
      show: true
      source: {clause: B.2, equation: B.5}
      value: 1 / (1 + pi**2 * third.EA * s_screw / (K * l_beam**2))
    EA_3_ef:
      title: Effective axial stiffness of part 3
      unit: N
      source: {clause: B.2}
      cases:
        - {when: three_parts, value: gamma_3 * third.EA}
        - {value: 0}
    a_2:
      title: Distance from the neutral axis to the centre of part 2
      unit: mm
      signed: true
      source: {clause: B.2, equation: B.6}
      value: >-
        (gamma_1 * head_side.EA - EA_3_ef) * (head_side.thickness + point_side.thickness)
        / (2 * (gamma_1 * head_side.EA + point_side.EA + EA_3_ef))
    a_1:
      title: Distance from the neutral axis to the centre of part 1
      unit: mm
      source: {clause: B.2}
      value: (head_side.thickness + point_side.thickness) / 2 - a_2
    a_3:
      title: Distance from the neutral axis to the centre of part 3
      unit: mm
      source: {clause: B.2}
      value: (head_side.thickness + point_side.thickness) / 2 + a_2
    EI_ef:
      title: Effective bending stiffness
      unit: Nmm^2
      show: true
      source: {clause: B.2, equation: B.1}
      cases:
        - when: three_parts
          value: >-
            head_side.EI + point_side.EI + third.EI
            + gamma_1 * head_side.EA * a_1**2 + point_side.EA * a_2**2 + EA_3_ef * a_3**2
        - value: head_side.EI + point_side.EI + gamma_1 * head_side.EA * a_1**2 + point_side.EA * a_2**2
