# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lateral load, by Eurocode 5 with the outer thread diameter
topic: Lateral capacity
adopts:
  inclined_embedment: {source: {clause: "3.4"}}
  clt_edge_embedment: {source: {clause: "3.4"}}
  eurocode_panel_embedment: {source: {clause: "3.4"}}
  rows_nail_rule: {source: {clause: "3.4"}}
  eurocode_slip: {source: {clause: "3.4"}}
  wood_panels_as_timber: {source: {clause: "3.4"}}
  clt_edge_shear_only: {source: {clause: "3.4"}}
  clt_face_force: {source: {clause: "3.4"}}
