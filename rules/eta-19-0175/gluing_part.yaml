# yaml-language-server: $schema=../../schemas/rules.schema.json
title: The panel or lamella that screws press onto a glue line
topic: Screw gluing
tables:
  - name: gluing
    group: glued_part
    title: Screws, spacings and pressure by glued part
    source: {clause: Annex B5.2, table: B5.2}
    reading:
      kind: restored
      printed: Thickness, diameter and pressure stand once for several rows
      encoded: Empty cells of Table B5.2 repeat the cell above, so 0.10 N/mm² holds in all five rows
      why: >-
        They were merged cells; with it, the rows agree with eq. 72 to 74. One row asks for a washer like that of
        Annex A8, which is 21 mm wide
    by: {kind: exact, thickness: range}
    gives:
      d_min: {title: Least screw diameter, unit: mm}
      d_h_min: {title: Least diameter of head or washer, unit: mm}
      a_0_table: {title: Tabulated spacing along the outer layer, unit: mm}
      a_90_table: {title: Tabulated spacing across the outer layer, unit: mm}
      k_thread: {title: Least threaded length in the base in diameters}
      p_cal_min: {title: Least calculated pressure, unit: N/mm^2}
    rows:
      - [layered, 12..<19, 5, 9.8, 100, 65, 6, 0.10]
      - [beech_lvl, 12..<19, 5, 9.8, 100, 100, 8, 0.10]
      - [lamella, 19..<27, 6, 10.8, 140, 65, 6, 0.10]
      - [layered, 19..<27, 6, 21, 140, 90, 6, 0.10]  # a washer like that of Annex A8
      - [beech_lvl, 19..<27, 6, 10.8, 140, 140, 8, 0.10]
rules:
  glued_part:
    kind:
      title: Row of Table B5.2
      type: text
      source: {clause: Annex B5.2, table: B5.2}
      cases:
        - {when: family == 'beech_lvl', value: "'beech_lvl'"}
        - {when: "family in ['lvl', 'osb'] or (family == 'solid_wood_panel' and layers == 3)", value: "'layered'"}
        - {when: family == 'softwood' or (family == 'solid_wood_panel' and layers == 1), value: "'lamella'"}
        - {not_covered: "Only softwood lamellas, solid wood panels of one or three layers, OSB and LVL are glued on"}
    listed_thickness:
      title: The glued part is thinner than 27 mm
      source: {clause: Annex B5.2, table: B5.2}
      reading:
        kind: missing
        printed: The copy of Table B5.2 ends below 27 mm, and eq. 72 takes its pressure from that table
        encoded: Glued parts of 27 mm and more are not covered
        why: No least pressure is given for them
      covers: thickness < 27
    on_face: {title: The screws enter the face, source: {clause: Annex B5.2}, covers: not in_edge}
    greatest_density:
      title: Timber must be no denser than 730 kg/m³
      when: is_timber
      source: {clause: "2"}
      covers: rho_k <= 730
      withholds: [F_head_Rk]
    dry_board:
      title: OSB/2 is for service class 1 only
      when: material == 'OSB/2'
      source: {document: EN 1995-1-1, clause: 3.1.3, table: "3.1"}
      covers: service_class == 1
    holds_rows:
      title: The glued part is wide enough for the heads of all rows
      when: known(width) and grain == 'along'
      source: {clause: Annex B5.1}
      provided: width
      at_least: width_needed
    width_needed:
      title: Width that the heads of all rows need
      symbol: b_req
      unit: mm
      source: {clause: Annex B5.1}
      value: point_side.rows_span + screw.d_bearing
    width_unknown:
      when: not known(width) and grain == 'along' and known(width_needed)
      note: No width is given. The layout needs at least
      shows: [width_needed]
    stiffness_is_plausible:
      title: The two bending moduli suit the material
      when: spacing_method == 'stiffness'
      source: {clause: Annex B5.3, equation: "71"}
      reading:
        kind: conservative
        printed: Eq. 71 sets no bound on the moduli
        encoded: The two moduli together are at most 12 000 N/mm² in OSB, and 20 000 N/mm² otherwise
        why: Layers that stiffen one direction are lost to the other, and no usual product reaches these sums
      covers: E_m_0 + E_m_90 <= 12000 or (family != 'osb' and E_m_0 + E_m_90 <= 20000)
      withholds: [a_0_max, a_90_max]
    stiffness_fits:
      title: The bending modulus along the outer layer cannot exceed E_0_mean of the material
      when: known(E_m_0) and known(E_0_mean)
      possible: E_m_0 <= E_0_mean
      blame: E_m_0
    cross_stiffness_fits:
      title: Across its outer layer a part is no stiffer than along it, and a lamella less than a tenth as stiff
      when: known(E_m_0) and known(E_m_90) and known(kind)
      possible: E_m_90 <= E_m_0 and (kind != 'lamella' or 10 * E_m_90 < E_m_0)
      blame: E_m_90
    I_1: {title: Second moment of area of a strip 1 mm wide, unit: mm^4, source: {clause: Annex B5.3, equation: "71"}, value: 1 mm * thickness**3 / 12}
    a_0_max:
      title: Greatest spacing along the outer layer
      unit: mm
      source: {clause: Annex B5.2, table: B5.2}
      cases:
        - {when: spacing_method == 'table', value: a_0_table}
        - {value: 3.35 * (E_m_0 * I_1)**0.25, empirical: true, source: {clause: Annex B5.3, equation: "71"}}
    a_90_max:
      title: Greatest spacing across the outer layer
      unit: mm
      source: {clause: Annex B5.2, table: B5.2}
      cases:
        - {when: spacing_method == 'table', value: a_90_table}
        - {value: 3.35 * (E_m_90 * I_1)**0.25, empirical: true, source: {clause: Annex B5.3, equation: "71"}}
    f_head_k:
      title: Head pull-through parameter for gluing
      unit: N/mm^2
      max: 60
      empirical: true
      source: {clause: Annex B5.3, equation: "73"}
      cases:
        - {when: family == 'beech_lvl', value: 25, source: {clause: Annex B5.3, equation: "74"}}
        - reading:
            kind: conservative
            printed: Eq. 73 divides by a density rho_a that is not given
            encoded: In eq. 73 rho_a is the 350 kg/m³ of eq. 20, and no density above it counts
            why: A panel's own reference density may be higher
          value: 14 * screw.d_h**-0.14 * (min(rho_k, 350) / 350)**0.8
    F_head_Rk:
      title: Head pull-through capacity
      unit: N
      source: {clause: Annex B5.3}
      value: f_head_k * screw.d_h**2
    recess_fits: {title: The heads must lie within the glued part, possible: recess < thickness, blame: recess}
    under_heads:
      title: At least 10 mm of the glued part remain under the heads or washers
      source: {clause: Annex B5}
      reading:
        kind: missing
        printed: The recess has a least depth, but no greatest
        encoded: A recess must leave 10 mm of the glued part
        why: That is what the thinnest part of Table B5.2 keeps, and pull-through is not given for less
      covers: thickness - recess - (screw.length - screw.reach) >= 10
      withholds: [F_head_Rk]
    # Eq. 71 replaces only the table's spacings, so its screws and heads hold for both methods.
    least_diameter:
      title: The screws are thick enough
      source: {clause: Annex B5.2, table: B5.2}
      provided: screw.d
      at_least: d_min
    least_head:
      title: The heads or washers are wide enough
      source: {clause: Annex B5.2, table: B5.2}
      provided: screw.d_bearing
      at_least: d_h_min
    free_of_thread:
      title: A partial thread lies wholly in the base (length beyond the glue line)
      when: screw.thread == 'partial'
      source: {clause: Annex B5}
      provided: point_side.l_beyond
      at_least: screw.thread_length
    clearance_hole:
      title: A full thread passes through a clearance hole
      when: screw.thread == 'full'
      source: {clause: Annex B5}
      provided: d_hole
      at_least: screw.d + 1
    hole_fits:
      title: The clearance hole must be narrower than the head or washer
      when: known(d_hole)
      possible: d_hole < screw.d_bearing
      blame: d_hole
