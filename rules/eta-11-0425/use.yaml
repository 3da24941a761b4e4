# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Where and how the screws may be used
topic: Materials
grants:
  connection: {source: {clause: "2"}}
adopts:
  rafter_fixing: {source: {clause: "3.9"}}
  two_screws: {source: {clause: "3.12"}}
  undrilled_species: {source: {clause: "3.12"}}
  predrill_dense_timber: {source: {clause: "3.12"}}
  drill_to_core: {source: {clause: "3.12"}}
  penetration_4d_to_20d: {source: {clause: "3.9"}}
  corrosion_by_zinc: {source: {clause: 3.11.1}, with: {zinc_microns: 5}}
declines:
  density_limit:
    source: {clause: "2"}
    why: It names no greatest density; the timber is limited by its kind, and solid timber to softwood
rules:
  screw:
    tip_suits_name:
      title: GoFix XB and SB have the drill tip B
      when: product in ['GoFix XB', 'GoFix SB']
      source: {clause: Annex A}
      reading:
        kind: conservative
        printed: One page shows the tips B, S and SSS2 for the whole family, and ties none to a name
        encoded: GoFix XB and SB are covered with tip B only
        why: Their names end in B, and tip B has the lower withdrawal parameter
      covers: tip == 'B'
    other_coatings:
      when: steel == 'carbon' and service_class > service_class_max
      note: Carbon steel is taken to have 5 µm of zinc; for a better coating put screw.zinc_microns under `given`
  screwed_member:
    material_covered:
      source: {clause: "2"}
      cases:
        - {when: "family in ['hardboard', 'medium_board']", value: rho_k >= 650}
        - {when: family == 'osb', value: material != 'OSB/2'}
        - when: family == 'solid_wood_panel'
          value: true
          reading:
            kind: conservative
            printed: Clause 2 exempts solid wood panels from the head-side rule for panels; clause 3.12 does not
            encoded: A solid wood panel lies on the head side only
            why: It is the narrower rule, and the formula for withdrawal does not name these panels
        - {value: "family in ['softwood', 'glulam', 'clt', 'lvl', 'plywood', 'particleboard', 'cement_board']"}
    drills_itself:
      replaces: undrilled_species
      source: {clause: "3.12"}
      cases:
        - when: screw.tip == 'SBS2' and known(species) and species not in ['spruce', 'pine', 'fir']
          value: false
          reading:
            kind: conservative
            printed: A drill tip lifts the limit on species; the text does not say which tips are drill tips
            encoded: Only tip B counts as a drill tip for the limit on species, not tip SBS2
            why: SBS2 shares the distances of tip B, but not its withdrawal parameter or least angle
        - {value: screw.tip == 'B'}
    own_approval:
      when: "family in ['clt', 'lvl']"
      outside: What the approval of the CLT or LVL itself says about screws
  axis:
    axis_angle_min:
      source: {clause: "3.12"}
      cases:
        - {when: screw.tip == 'B', value: 30}
        - {value: 0}
    l_ef_min:
      replaces: penetration_4d_to_20d
      source: {clause: "3.9"}
      cases:
        - {when: is_timber and grain_angle > 15, value: 4 * screw.d}
        - {value: replaced}
