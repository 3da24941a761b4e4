# yaml-language-server: $schema=../schemas/design.schema.json
title: Steel plate on the end of a glulam tie
application: block_shear     # a Eurocode check: it needs no approval
service_class: 1
load_duration: medium
# Check the joint as a connection first. Its result gives M_y_Rk, f_h_k and the mode of F_v_Rk.
failure_mode: e
screw: {d: 8, M_y_Rk: 20 Nm}
member:
  material: GL24h
  penetration: 110
  f_h_k: 16.9
  per_row: 4
  rows: 3
  a1: 100
  a2: 40
  a3_t: 120
loads: {F_v_Ed: 35 kN}       # along the grain, on this member
