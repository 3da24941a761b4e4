# yaml-language-server: $schema=../../schemas/rules.schema.json
title: Lateral load, by Eurocode 5 with the approval's embedment strength
topic: Lateral capacity
adopts:
  inclined_embedment: {source: {clause: "3.9"}}
  clt_edge_embedment: {source: {clause: "3.9"}}
  eurocode_panel_embedment: {source: {clause: "3.9"}}
  rows_lower_rule: {source: {clause: "3.9"}}
  eurocode_slip: {source: {clause: "3.9"}}
