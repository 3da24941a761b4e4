# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Screws that press a glue line while it cures
topic: Screw gluing
groups:
  screw_gluing: {title: A glue line pressed by screws, includes: [fastening]}
  glued_part: {title: The panel or lamella that is glued on, includes: [member]}
  glued_base: {title: The rib or beam that holds the points, includes: [holding_timber]}
applications:
  screw_gluing:
    title: Screw gluing
    is: [screw_gluing]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side: {title: Glued part, is: [glued_part]}
      point_side: {title: Base, is: [glued_base]}
    results: [p_cal, F_ax_Rd]
rules:
  screw_gluing:
    spacing_method:
      input: true
      title: Greatest spacings from the approval's table, or from the glued part's stiffness
      type: text
      options: [table, stiffness]
      default: table
    recess: {input: true, title: Depth of the top of the head below the surface, unit: mm, min: 0}

    F_ax_Rd: {title: Design pressing force of one screw, unit: N}
    p_cal: {title: Calculated pressure in the glue line, unit: N/mm^2}
  glued_part:
    surface: {default: face}
    grain: {input: true, title: Direction of the outer layer to the base's grain, type: text, options: [along, across]}
    layers: {input: true, title: Layers of a solid wood panel, type: integer, min: 1}
    d_hole: {input: true, title: Diameter of the clearance hole for a full thread, unit: mm}
    E_m_0: {input: true, title: Mean bending modulus along the outer layer, unit: N/mm^2, max: 30000}
    E_m_90: {input: true, title: Mean bending modulus across the outer layer, unit: N/mm^2, max: 30000}
