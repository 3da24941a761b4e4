# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Mechanically jointed beams
topic: Jointed beam
grants:
  jointed_beam: {source: {clause: Annex B}}
adopts:
  full_thread_beams: {source: {clause: Annex B}}
rules:
  beam_layout:
    axial_rule_applies:
      replaces: ETA-12/0114
      source: {clause: Annex B}
      value: family in ['softwood', 'glulam', 'lvl']
    crossing_angle: {source: {clause: Annex B}, not_covered: In a jointed beam crossed screws stand 2.5 d apart at any angle}
    suits_drill_tip:
      replaces: ETA-12/0114
      source: {clause: 4.2.4}
      value: replaced and thickness * least_width >= 40 * screw.d**2
