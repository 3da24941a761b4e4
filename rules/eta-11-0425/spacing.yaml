# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Spacings, distances and thickness
topic: Spacing and distances
adopts:
  panel_thickness: {source: {clause: "3.12"}}
  undrilled_thickness: {source: {clause: "3.12"}}
  nail_spacing: {source: {clause: "3.12"}}
  clt_spacing: {source: {clause: "3.12"}}
  douglas_fir_spacing: {source: {clause: "3.12"}}
  thin_member_ends: {source: {clause: "3.12"}}
  reduced_edge_distance: {source: {clause: "3.12"}}
  axial_spacing_25d2: {source: {clause: "3.12"}}
  crossed_screws: {source: {clause: "3.12"}}
rules:
  screwed_member:
    t_timber_min:
      source: {clause: "3.12"}
      cases:
        - {when: screw.d < 8, value: 24}
        - {when: screw.d == 8, value: 30}
        - {when: screw.d == 10, value: 40}
        - when: screw.d == 9 or predrilled
          value: 40
          reading:
            kind: conservative
            printed: No least thickness is given for 9, 11.3 and 12 mm
            encoded: Screws of 9 mm, and thicker ones in pre-drilled holes, need the 40 mm given for 10 mm
            why: It is the greatest printed value, and Eurocode 5 asks for none with pre-drilling
        - value: t_undrilled_min
          reading:
            kind: missing
            printed: No least thickness is given for 11.3 and 12 mm
            encoded: Above 10 mm, undrilled timber needs the thickness of EN 1995-1-1, 8.3.1.2
            why: The approval refers to Eurocode 5 for all that it does not define
  layout:
    axial_rule_applies:
      source: {clause: "3.12"}
      value: family != 'clt' and thickness >= 10 * screw.d and known(width) and width >= max(8 * screw.d, 60)
    drilled_distances:
      title: The hole is pre-drilled or the tip drills it
      type: boolean
      source: {clause: "3.12"}
      cases:
        - when: not predrilled and screw.tip == 'S'
          value: false
          reading:
            kind: conservative
            printed: The closer distances are for tips B and SBS2; one of two figures in Annex B has S for B
            encoded: Tip S does not get the closer end and edge distances
            why: The clause and the other figure agree, and it asks for the larger distances
        - when: not predrilled and screw.product in ['L-BohrFix MB', 'GoFix ZB']
          value: false
          reading:
            kind: conservative
            printed: The closer distances are for tips B and SBS2; the letter of this screw's tip is lost
            encoded: L-BohrFix MB and GoFix ZB get the closer distances only with pre-drilling
            why: Tip B is only inferred for them, and so is used only where it is the safe side
        - {value: "predrilled or screw.tip in ['B', 'SBS2']"}
    a1_CG_axial:
      source: {clause: "3.12"}
      cases:
        - {when: drilled_distances, value: 5 * screw.d}
        - {value: 10 * screw.d}
    a2_CG_axial:
      source: {clause: "3.12"}
      cases:
        - {when: drilled_distances, value: 3 * screw.d}
        - {value: 4 * screw.d}
