# yaml-language-server: $schema=../schemas/design.schema.json
title: End bearing of a glulam beam
approval: ETA-25/0034
application: compression_reinforcement
service_class: 1
load_duration: medium
predrilled: true
n: 4                         # two rows of two
screw: {product: WBS VG, d: 8, length: 300, head: countersunk, thread_length: 290}

member:
  material: GL24h
  species: spruce
  width: 160
  depth: 600
  support: discrete          # a beam; a sill is continuous
  per_row: 2                 # screws in a row along the grain
  a1: 70                     # spacing along the grain
  a2: 70                     # spacing across the grain
  a1_CG: 80                  # first screw to the beam's end
  a2_CG: 45                  # outer screw to the side

bearing:
  position: end              # or intermediate
  length: 180
  width: 160
  overhang: 25               # the beam's end to the plate
  clear_distance: 5 m        # to the next bearing or concentrated load

loads:
  F_90_Ed: 100 kN
