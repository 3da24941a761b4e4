# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lateral load, by Eurocode 5 with the approval's embedment strength
topic: Lateral capacity
adopts:
  inclined_embedment: {source: {clause: "3.9"}}
  clt_edge_embedment: {source: {clause: "3.9"}}
  clt_face_force: {source: {clause: "3.9"}}
  eurocode_panel_embedment: {source: {clause: "3.9"}}
  rows_lower_rule: {source: {clause: "3.9"}}
  eurocode_slip: {source: {clause: "3.9"}}
  wood_panels_as_timber: {source: {clause: "3.9"}}
  clt_edge_shear_only: {source: {clause: "3.9"}}
rules:
  point_member:
    l_ef_lateral_min:
      replaces: clt_edge_shear_only
      source: {clause: "3.12"}
      cases:
        - {when: screw.tip == 'B', not_covered: Tip B keeps its least angle under any load}
        - {value: replaced}
