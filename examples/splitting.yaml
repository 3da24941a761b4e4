# yaml-language-server: $schema=../schemas/design.schema.json
title: Load hung from the side of a glulam beam
application: splitting       # a Eurocode check: it needs no approval
service_class: 1
load_duration: medium
member:
  material: GL24h
  thickness: 140
  depth: 400
  h_e: 280                   # from the loaded edge to the farthest screw
loads:                       # the beam's shear force on each side of the joint
  V_1_Ed: 18 kN
  V_2_Ed: 12 kN
