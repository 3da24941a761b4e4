# yaml-language-server: $schema=../schemas/design.schema.json
title: Hanger on the lower half of a glulam beam
approval: ETA-25/0034
application: cross_connection_reinforcement
service_class: 1
load_duration: medium
n: 2                         # one on each side of the hanger
screw: {product: WBS VG, d: 8, length: 400, head: cylinder, thread_length: 390}

member:
  material: GL24h
  species: spruce
  width: 140
  depth: 480
  h_e: 200                   # loaded edge to the hanger's farthest fastener, where the crack would run
  driven_from: loaded_edge   # or unloaded_edge
  per_row: 2                 # screws in a row along the grain
  a1: 200                    # spacing along the grain
  a1_CG: none                # no end is near
  a2_CG: 70                  # screw to the side

loads:
  F_90_Ed: 25 kN             # the connection's force across the grain
