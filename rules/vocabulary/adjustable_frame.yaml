# yaml-language-server: $schema=../../schemas/rules.schema.json
title: A batten held clear of its support by screws with a clip
topic: Adjustable frame
groups:
  adjustable_frame: {title: A row of screws that hold a batten at a distance, includes: [fastening, buckling]}
  frame_batten: {title: The batten that holds the clips, includes: [member]}
  frame_support: {title: The timber that holds the points, includes: [holding_timber]}
applications:
  adjustable_frame:
    title: Adjustable frame on clip screws
    is: [adjustable_frame]
    parts:
      screw: {title: Screw, is: [screw]}
      head_side: {title: Batten, is: [frame_batten]}
      point_side: {title: Support, is: [frame_support]}
    results: [F_t_Rd, F_c_Rd]
rules:
  adjustable_frame:
    spacing: {input: true, title: Spacing of the screws along the batten, symbol: e, unit: mm}
    gap: {input: true, title: Clear distance between batten and support, symbol: l_d, unit: mm, min: 0}
    loads.q_t_Ed: {input: true, title: Design line load that pulls the batten away, unit: N/mm, display: kN/m, min: 0}
    loads.q_c_Ed: {input: true, title: Design line load that pushes the batten in, unit: N/mm, display: kN/m, min: 0}

    F_t_Rd: {title: Design capacity of one screw in tension, unit: N}
    F_c_Rd: {title: Design capacity of one screw in compression, unit: N}
  frame_batten:
    surface: {default: face}
    a1_CG: {input: true, title: Distance from the clip to the end, symbol: a_3, unit: mm, allow_none: true}
    a2_CG: {input: true, title: Distance from the clip to the nearer edge, symbol: a_4, unit: mm}
