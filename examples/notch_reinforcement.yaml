# yaml-language-server: $schema=../schemas/design.schema.json
title: Glulam beam notched on its underside
approval: ETA-25/0034
application: notch_reinforcement
service_class: 1
load_duration: medium
n: 2                         # side by side, next to the notch
screw: {product: WBS VG, d: 8, length: 340, head: cylinder, thread_length: 330}

member:
  material: GL24h
  species: spruce
  width: 160
  depth: 560
  h_e: 400                   # depth that remains over the support
  driven_from: notched_edge  # or opposite_edge
  a2: 70                     # spacing across the grain
  a1_CG: 80                  # screws to the face of the notch
  a2_CG: 45                  # outer screw to the side

loads:
  V_Ed: 50 kN
