# yaml-language-server: $schema=../schemas/design.schema.json
title: Glulam beam reinforced for shear near its support
approval: ETA-25/0034
application: shear_reinforcement
service_class: 1
load_duration: medium
n: 6                         # in one reinforced length
screw: {product: WBS VG, d: 8, length: 560, head: cylinder, thread_length: 550}

member:
  material: GL24h
  species: spruce
  width: 100
  depth: 400
  axis_angle: 45             # the screws lean so that the shear force pulls them
  per_row: 6                 # screws in a row along the grain
  a1: 100                    # spacing along the grain
  a1_CG: 250                 # centre of the first screw to the beam's end
  a2_CG: 50                  # screw to the side

loads:
  V_Ed: 41 kN                # the beam alone takes 40.0 kN
